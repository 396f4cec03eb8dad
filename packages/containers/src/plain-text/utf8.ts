/** Whether the bytes are well-formed UTF-8 (Unicode 15, table 3-7). Unless they are whole, the last character may be cut. */
export function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++] as number;
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    // The second byte's range rules out overlong forms, surrogates and what lies beyond U+10FFFF.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (const end = at + (lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3); at < end; at++) {
      if (at === bytes.length) return !isWhole;
      const byte = bytes[at] as number;
      if (byte < lowest || byte > highest) return false;
      lowest = 0x80;
      highest = 0xbf;
    }
  }
  return true;
}
