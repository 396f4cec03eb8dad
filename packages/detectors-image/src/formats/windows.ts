import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';

/** The sizes of the versions of the bitmap header, from OS/2's to BITMAPV5HEADER. */
const BITMAP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];

export const bmp = defineFormat({
  ext: 'bmp',
  mime: 'image/bmp',
  name: 'Windows bitmap',
  kind: 'image',
  aliases: ['dib', 'image/x-ms-bmp', 'image/x-bmp'],
  magic: 'BM',
  // A truncated file is judged by its two reserved fields.
  check: head => BITMAP_HEADER_SIZES.includes(head.u32(14, true)) || (head.lacks(18) && head.has(6, '\0\0\0\0')),
});

const CORE_HEADER_SIZE = 12;
const MAX_SIDE = 65_535;

/** The bit depths of each compression: none, RLE8, RLE4, bit fields, JPEG, PNG and alpha bit fields ([MS-WMF] 2.1.1.7). */
const DEPTHS_BY_COMPRESSION = [[1, 2, 4, 8, 16, 24, 32], [8], [4], [16, 32], [0], [0], [16, 32]];

/** With no file header there is no signature, so the fields must agree ([MS-WMF] 2.2.2.2 and 2.2.2.3). */
function isBareBitmap(head: View): boolean {
  const isCore = head.u8(0) === CORE_HEADER_SIZE;
  const width = isCore ? head.u16(4, true) : head.u32(4, true);
  // A negative height means that the top row comes first.
  const height = isCore ? head.u16(6, true) : Math.abs(head.u32(8, true) | 0);
  const planes = head.u16(isCore ? 8 : 12, true);
  const depth = head.u16(isCore ? 10 : 14, true);
  const hasSize = width > 0 && width <= MAX_SIDE && height > 0 && height <= MAX_SIDE;
  if (!hasSize || planes !== 1) return false;
  if (isCore) return [1, 4, 8, 16, 24, 32].includes(depth);
  const coloursUsed = head.u32(32, true);
  return (DEPTHS_BY_COMPRESSION[head.u32(16, true)] ?? []).includes(depth) && coloursUsed <= 2 ** (depth || 8);
}

/** A bitmap as the clipboard and resources hold it. */
export const dib = defineFormat({
  id: 'dib',
  ext: 'bmp',
  mime: 'image/bmp',
  name: 'Windows bitmap without file header',
  kind: 'image',
  aliases: ['dib', 'image/x-ms-bmp', 'image/x-bmp'],
  weak: true,
  magic: ['\x0c\0\0\0', '(\0\0\0', '4\0\0\0', '8\0\0\0', 'l\0\0\0', '|\0\0\0'],
  check: isBareBitmap,
});

const MAX_ICONS = 1024;
const MAX_ICON_OFFSET = 0x400_0000;

function* hasPictureAt(probe: Probe, offset: number): Task<boolean> {
  const picture = yield* probe.view(offset, 16);
  return (
    picture.has(0, '\x89PNG') || (BITMAP_HEADER_SIZES.includes(picture.u32(0, true)) && picture.u16(12, true) === 1)
  );
}

/**
 * Any list of small numbers can start like an icon, and real icons state wrong sizes, planes and depths. So only the
 * first entry's offset counts: it points right after the directory, or else at a picture. A file that is truncated
 * before that needs a square first picture.
 */
function hasIconDirectory(head: View, probe: Probe): boolean | Task<boolean> {
  const count = head.u16(4, true);
  const directoryEnd = 6 + 16 * count;
  const offset = head.u32(18, true);
  const hasReservedByte = head.u8(9) === 0 || head.u8(9) === 255;
  if (!(count > 0 && count < MAX_ICONS)) return false;
  if (head.lacks(22)) return hasReservedByte && head.u8(6) === head.u8(7);
  if (!(offset >= directoryEnd && offset < MAX_ICON_OFFSET)) return false;
  return (offset === directoryEnd && hasReservedByte) || hasPictureAt(probe, offset);
}

export const ico = defineFormat({
  ext: 'ico',
  mime: 'image/x-icon',
  name: 'Windows icon',
  kind: 'image',
  aliases: ['image/vnd.microsoft.icon', 'image/ico'],
  magic: '\0\0\x01\0',
  check: hasIconDirectory,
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
  drawing: true,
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
  drawing: true,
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
