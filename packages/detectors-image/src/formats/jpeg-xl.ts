import {defineFormat, type View} from '@filepeek/core';

/** The widths that SizeHeader's `ratio` stands for, as multiples of the height. */
const RATIOS = [0, 1, 1.2, 1.33, 1.5, 1.78, 1.25, 2];

/**
 * A bare codestream has a two-byte signature, so its SizeHeader and the start of its ImageMetadata (ISO/IEC 18181-1)
 * must describe a picture that could exist.
 */
function hasPlausibleHeader(head: View): boolean {
  let position = 16;
  function bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++, position++) value += ((head.u8(position >> 3) >> (position & 7)) & 1) * 2 ** i;
    return value;
  }
  const isSmall = bits(1);
  // An encoder picks the shortest field that holds the value.
  function dimension(): number {
    if (isSmall) return (bits(5) + 1) * 8;
    const selector = bits(2);
    const value = bits([9, 13, 18, 30][selector] as number);
    return value >= ([0, 2 ** 9, 2 ** 13, 2 ** 18][selector] as number) ? value + 1 : NaN;
  }
  const height = dimension();
  const ratio = RATIOS[bits(3)] as number;
  const width = ratio ? height * ratio : dimension();
  // Level 5, the level of a codestream outside a container, allows 2^28 pixels.
  if (!(width * height <= 2 ** 28) || head.length < 12) return false;
  // Unless the metadata is all default, or has extra fields first. Then floats have two depths, and integers up to 32.
  const hasBitDepthNext = !bits(1) && !bits(1);
  if (hasBitDepthNext && (bits(1) ? bits(2) > 1 : bits(2) === 3 && bits(6) > 31)) return false;
  // The frame header and table of contents behind it are mostly defaults and padding.
  return head.indexOf(0, 2, 32) >= 0;
}

export const jxl = defineFormat({
  ext: 'jxl',
  mime: 'image/jxl',
  name: 'JPEG XL image',
  kind: 'image',
  magic: ['\0\0\0\x0cJXL \r\n\x87\n', '\xff\n'],
  check: head => head.u8(0) === 0 || hasPlausibleHeader(head),
});
