// The Orientation field of a TIFF structure's first directory: TIFF 6.0, section 8, and Exif 2.32, section 4.6.4.
import {MAX_TIFF_FIELDS, TiffLayout} from '@filepeek/containers/internal';
import type {Probe, Task} from '@filepeek/core';

export const UPRIGHT = 1;
const LAST_ORIENTATION = 8;

export const EXIF_PREFIX = 'Exif\0\0';
const LONGEST_HEADER = 16;
const ORIENTATION = 274;
/** BYTE, SHORT and LONG, and their signed forms. */
const INTEGER_TYPES = [1, 3, 4, 6, 8, 9];

/** Where a TIFF structure is in the file. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export function* readExifOrientation(probe: Probe, {start, end}: Extent): Task<number | null> {
  let header = yield* probe.view(start, LONGEST_HEADER);
  // JPEG has this prefix, and some programs copy it into PNG and WebP.
  if (header.has(0, EXIF_PREFIX)) header = yield* probe.view(start + EXIF_PREFIX.length, LONGEST_HEADER);
  if (header.offset === end) return UPRIGHT;
  if (!header.has(0, 'II') && !header.has(0, 'MM')) return null;
  const layout = new TiffLayout(header);
  const {word, countSize, fieldSize} = layout;
  const directory = layout.origin + layout.integer(header, word, word);
  if (!(directory >= layout.origin + 2 * word && directory + countSize <= end)) return null;

  const count = layout.integer(yield* probe.view(directory, countSize), 0, countSize);
  const length = count * fieldSize;
  if (!(count <= MAX_TIFF_FIELDS && directory + countSize + length <= end)) return null;
  const fields = yield* probe.view(directory + countSize, length);
  if (fields.lacks(length) || !probe.spend('maxEntries', count)) return null;

  let stated: number | undefined;
  for (let at = 0; at < length; at += fieldSize) {
    if (layout.tagAt(fields, at) !== ORIENTATION) continue;
    const {type, value} = layout.fieldAt(fields, at);
    if (value === undefined || value > LAST_ORIENTATION || !INTEGER_TYPES.includes(type)) return null;
    if (stated !== undefined && stated !== value) return null;
    stated = value;
  }
  // Some cameras write 0 for "not known".
  return stated || UPRIGHT;
}
