import type {Task} from '@filepeek/core';
import type {PdfFile} from './file.js';

/** Viewers look for the marker this far from the end. */
const SEARCHED_LENGTH = 1024;
/** The last marker (ISO 32000-1, 7.5.5), unless an update's first object follows it, or the `endstream` of an attached PDF. */
const LAST_MARKER = /%%EOF(?!\s*[\de])/;
/** A linearized file has a marker after its first page too, but states its length (F.2). */
const STATED_LENGTH = /\/Linearized[^>]{0,256}?\/L\s+(\d+)/;

export function* lacksEnd(file: PdfFile): Task<boolean> {
  const tail = yield* file.probe.tail(SEARCHED_LENGTH);
  const text = tail.text(0, tail.length);
  if (tail.length === 0) return false;
  if (!LAST_MARKER.test(text.slice(Math.max(0, text.lastIndexOf('%%EOF'))))) return true;
  return Number(STATED_LENGTH.exec(file.headText())?.[1]) > file.size;
}
