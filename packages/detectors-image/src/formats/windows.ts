import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** The sizes of the versions of the bitmap header, from OS/2's to BITMAPV5HEADER. */
const BITMAP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];

export const bmp = defineFormat({
  ext: 'bmp',
  mime: 'image/bmp',
  name: 'Windows bitmap',
  kind: 'image',
  aliases: ['dib', 'image/x-ms-bmp', 'image/x-bmp'],
  magic: 'BM',
  check: head => BITMAP_HEADER_SIZES.includes(head.u32(14, true)),
});

/** The first entry of the directory has a picture, and that lies behind the directory. */
function hasIconDirectory(head: View): boolean {
  const count = head.u16(4, true);
  const size = head.u32(14, true);
  const offset = head.u32(18, true);
  const hasReservedByte = head.u8(9) === 0 || head.u8(9) === 255;
  return (
    count > 0 &&
    count < 1024 &&
    hasReservedByte &&
    size >= 16 &&
    size < 2 ** 26 &&
    offset >= 6 + 16 * count &&
    offset < 2 ** 26
  );
}

export const ico = defineFormat({
  ext: 'ico',
  mime: 'image/x-icon',
  name: 'Windows icon',
  kind: 'image',
  aliases: ['image/vnd.microsoft.icon', 'image/ico'],
  magic: '\0\0\x01\0',
  check: head => hasIconDirectory(head) && head.u16(10, true) <= 1,
});

export const cur = defineFormat({
  ext: 'cur',
  mime: 'image/x-icon',
  name: 'Windows cursor',
  kind: 'image',
  aliases: ['image/x-win-bitmap'],
  magic: '\0\0\x02\0',
  check: hasIconDirectory,
});

export const emf = defineFormat({
  ext: 'emf',
  mime: 'image/emf',
  name: 'Enhanced metafile',
  kind: 'image',
  aliases: ['image/x-emf'],
  magic: '\x01\0\0\0',
  check: head => head.has(40, ' EMF'),
});

/** A placeable header, or a bare one: memory or disk, nine words, version 1 or 3 ([MS-WMF] 2.3.2). */
export const wmf = defineFormat({
  ext: 'wmf',
  mime: 'image/wmf',
  name: 'Windows metafile',
  kind: 'image',
  aliases: ['image/x-wmf'],
  magic: ['\xd7\xcd\xc6\x9a', '\x01\0\t\0\0\x03', '\x01\0\t\0\0\x01', '\x02\0\t\0\0\x03', '\x02\0\t\0\0\x01'],
});

export const dds = defineFormat({
  ext: 'dds',
  mime: 'image/vnd.ms-dds',
  name: 'DirectDraw surface',
  kind: 'image',
  aliases: ['image/x-dds', 'image/vnd-ms.dds'],
  magic: 'DDS |\0\0\0',
  check: hasBinaryHeader,
});

export const pcx = defineFormat({
  ext: 'pcx',
  mime: 'image/vnd.zbrush.pcx',
  name: 'PC Paintbrush image',
  kind: 'image',
  aliases: ['image/x-pcx'],
  magic: {bytes: '\n\0\0', mask: '\xff\xf8\xfe'},
  check(head) {
    const width = head.u16(8, true) - head.u16(4, true) + 1;
    const height = head.u16(10, true) - head.u16(6, true) + 1;
    const depth = head.u8(3);
    const planes = head.u8(65);
    // Each line holds the width, with little padding.
    const padding = head.u16(66, true) - (width * depth) / 8;
    return (
      [1, 2, 4, 8].includes(depth) &&
      width > 0 &&
      height > 0 &&
      planes >= 1 &&
      planes <= 4 &&
      padding >= 0 &&
      padding < 16
    );
  },
});
