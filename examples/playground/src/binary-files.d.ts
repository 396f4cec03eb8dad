declare module '*.heic' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module '*.svg' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module '*.docm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module '*.xls' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
