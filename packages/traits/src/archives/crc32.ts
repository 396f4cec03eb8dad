const TABLE = Int32Array.from({length: 256}, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

/** The CRC-32 of ISO 3309, from `start` up to `end`. `earlier` is that of the bytes before them. */
export function crc32(bytes: Uint8Array, start: number, end: number, earlier = 0): number {
  let crc = ~earlier;
  for (let at = start; at < end; at++) crc = (crc >>> 8) ^ (TABLE[(crc ^ (bytes[at] as number)) & 255] as number);
  return ~crc >>> 0;
}
