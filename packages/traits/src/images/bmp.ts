// [MS-WMF] 2.2.2.2 to 2.2.2.5, and the OS/2 headers.
import type {View} from '@filepeek/core';
import {JpegWalk} from './jpeg.js';
import {PngWalk} from './png.js';
import {NO_SIZE, type Size} from './size.js';
import {Walk} from './walk.js';

const FILE_HEADER = 14;
const CORE_HEADER = 12;
const SHORTEST_OS2_HEADER = 16;
const INFO_HEADER = 40;
const V5_HEADER = 124;
/** In this header, compression 4 is a run-length coding. */
const OS2_HEADER = 64;
const BI_JPEG = 4;
const BI_PNG = 5;

function statedSize(view: View, at: number): Size {
  const headerLength = view.u32(at, true);
  if (headerLength === CORE_HEADER) return {width: view.u16(at + 4, true), height: view.u16(at + 6, true)};
  const width = view.u32(at + 4, true) | 0;
  if (headerLength < SHORTEST_OS2_HEADER || headerLength > V5_HEADER || width < 0) return NO_SIZE;
  // A negative height means that the top row comes first.
  return {width, height: Math.abs(view.u32(at + 8, true) | 0)};
}

class BitmapWalk extends Walk {
  step(view: View, at: number): number {
    this.size = statedSize(view, at);
    return this.finish();
  }
}

/** With or without a file header. A JPEG or PNG inside is decoded at its own size, so that counts too. */
export function startBitmap(head: View): Walk {
  const start = head.has(0, 'B') ? FILE_HEADER : 0;
  const headerLength = head.length >= start + 20 ? head.u32(start, true) : 0;
  const compression = headerLength >= INFO_HEADER && headerLength !== OS2_HEADER ? head.u32(start + 16, true) : 0;
  if (compression !== BI_JPEG && compression !== BI_PNG) return new BitmapWalk(head, start, CORE_HEADER);
  const pixels = start + headerLength;
  const walk = compression === BI_JPEG ? new JpegWalk(head, pixels) : new PngWalk(head, pixels);
  walk.size = statedSize(head, start);
  // Some decoders look for the picture right after the header, and some where the file header points.
  if (walk.size === NO_SIZE || (start > 0 && head.u32(10, true) !== pixels)) walk.fail();
  return walk;
}
