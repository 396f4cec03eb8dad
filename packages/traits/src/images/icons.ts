// Files of several pictures, of which a decoder picks one. The largest counts, so every one must be readable.
import type {Probe, Task, View} from '@filepeek/core';
import {CODESTREAM_START, Jpeg2000Walk} from './jpeg2000.js';
import {PngWalk} from './png.js';
import {larger, NO_SIZE, type Size} from './size.js';
import {follow, type Question, type Walk} from './walk.js';

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const JP2_SIGNATURE = '\0\0\0\fjP  ';
/** Enough for the headers of most pictures. */
const WINDOW = 256;

const SIZE: Question<Walk, Size> = {isOpen: walk => !walk.isSizeFinal, answer: walk => walk.size};

const hasPixels = ({width, height}: Size): boolean => width > 0 && height > 0;

const ICO_HEADER = 6;
const ICO_ENTRY = 16;
/** BITMAPINFOHEADER and its later versions. */
const BITMAP_HEADERS = [40, 52, 56, 108, 124];
const BI_JPEG = 4;
const BI_PNG = 5;

/** Its height counts the rows of the mask too. */
function iconBitmapSize(bitmap: View): Size {
  const compression = bitmap.u32(16, true);
  if (!BITMAP_HEADERS.includes(bitmap.u32(0, true))) return NO_SIZE;
  if (Number.isNaN(compression) || compression === BI_JPEG || compression === BI_PNG) return NO_SIZE;
  return {width: Math.abs(bitmap.u32(4, true) | 0), height: Math.ceil(Math.abs(bitmap.u32(8, true) | 0) / 2)};
}

/** ICO and CUR. The sizes in the directory end at 256 and may be wrong, so each picture's own header is read. */
export function* readIcoSize(head: View, probe: Probe): Task<Size> {
  const count = head.u16(4, true);
  if (!(count > 0 && probe.spend('maxEntries', count))) return NO_SIZE;
  const directory = yield* probe.view(ICO_HEADER, count * ICO_ENTRY);
  if (directory.lacks(count * ICO_ENTRY)) return NO_SIZE;
  let largest = NO_SIZE;
  for (let entry = 0; entry < count; entry++) {
    const offset = directory.u32(entry * ICO_ENTRY + 12, true);
    const picture = yield* probe.view(offset, WINDOW);
    const size = picture.has(0, PNG_SIGNATURE)
      ? yield* follow(new PngWalk(picture, offset), probe, SIZE)
      : iconBitmapSize(picture);
    if (!hasPixels(size)) return NO_SIZE;
    largest = larger(largest, size);
  }
  return largest;
}

const ICNS_HEADER = 8;
/** The types of element that hold bare pixels, and the size that each implies. */
const ICNS_BITMAPS: readonly (readonly [types: RegExp, width: number, height: number])[] = [
  [/icm[#48]/, 16, 12],
  [/ics[#48]|is32|s8mk|icp4|ic04/, 16, 16],
  [/icsb/, 18, 18],
  [/ICON|ICN#|icl[48]|il32|l8mk|icp5|ic05/, 32, 32],
  [/ich[#48]|ih32|h8mk/, 48, 48],
  [/it32|t8mk/, 128, 128],
];
const ICNS_METADATA = /TOC |icnV|name|info/;
/** These hold more elements: the icon's variants, such as the selected and the dark one. */
const ICNS_FAMILIES = /icns|tile|over|drop|open|odrp|sbtp|slct|\xfd\xd9\x2f\xa8/;

function* icnsPictureSize(probe: Probe, type: string, offset: number): Task<Size> {
  const picture = yield* probe.view(offset, WINDOW);
  if (picture.lacks(PNG_SIGNATURE.length)) return NO_SIZE;
  if (picture.has(0, PNG_SIGNATURE)) return yield* follow(new PngWalk(picture, offset), probe, SIZE);
  if (picture.has(0, JP2_SIGNATURE) || picture.has(0, CODESTREAM_START))
    return yield* follow(new Jpeg2000Walk(picture), probe, SIZE);
  const bitmap = ICNS_BITMAPS.find(([types]) => types.test(type));
  return bitmap ? {width: bitmap[1], height: bitmap[2]} : NO_SIZE;
}

/** An element takes as long to read as this many entries of a list. */
const ELEMENT_COST = 16;

function* icnsFamilySize(probe: Probe, start: number, end: number, depth: number): Task<Size> {
  if (!probe.canNest(depth)) return NO_SIZE;
  let largest = NO_SIZE;
  for (let offset = start; offset < end; ) {
    if (!probe.spend('maxEntries', ELEMENT_COST)) return NO_SIZE;
    const header = yield* probe.view(offset, ICNS_HEADER);
    const type = header.text(0, 4);
    const content = offset + ICNS_HEADER;
    offset += header.u32(4);
    if (!(offset >= content && offset <= end)) return NO_SIZE;
    if (offset === content || ICNS_METADATA.test(type)) continue;
    const size = ICNS_FAMILIES.test(type)
      ? yield* icnsFamilySize(probe, content, offset, depth + 1)
      : yield* icnsPictureSize(probe, type, content);
    if (!hasPixels(size)) return NO_SIZE;
    largest = larger(largest, size);
  }
  return largest;
}

/** Apple's icon family: elements of a type and a length. A PNG or JPEG 2000 is decoded at its own size, whatever the type. */
export function* readIcnsSize(head: View, probe: Probe): Task<Size> {
  return yield* icnsFamilySize(probe, ICNS_HEADER, head.u32(4), 0);
}
