import type {Probe, View} from '@filepeek/core';
import {fold, Header, type ZipEntry} from './entry.js';

/** Names, or a test. */
export type Wanted = readonly string[] | ((entry: ZipEntry) => boolean);

/** Headers that follow each other in one window. */
export interface Batch {
  readonly window: View;
  /**
   * For each, its place in the window, and five bits each of its name's first and last character. That rules out
   * most entries at a glance, and makes no object for the garbage collector to keep.
   */
  readonly marks: number[];
  /** Of the last entry, if it has a data descriptor. */
  measuredSize?: number;
  /** In the window: where the next header is, or else the data of an entry whose size is not known yet. */
  readonly end: number;
}

const glance = (code: number): number => fold(code) & 31;

/** One bit for each glance that fits the names at this end. */
function maskOf(wanted: Wanted, end: 0 | -1): number {
  if (typeof wanted === 'function') return -1;
  let mask = 0;
  for (const name of wanted) {
    const code = name.charCodeAt(end ? name.length - 1 : 0);
    mask |= code === 42 ? -1 : 1 << glance(code);
  }
  return mask;
}

/** Lists up to `maxCount` whole headers of one kind, straight from memory. `undefined` at the limit of entries. */
export function readBatch(probe: Probe, window: View, start: number, maxCount: number): Batch | undefined {
  const bytes = window.bytes();
  const u16 = (at: number): number => (bytes[at] as number) | ((bytes[at + 1] as number) << 8);
  const kind = u16(start + 2);
  const isCentral = bytes[start + 2] === 1;
  const fixedLength = isCentral ? 46 : 30;
  const lengths = isCentral ? 28 : 26;
  const marks: number[] = [];
  let at = start;
  while (marks.length < maxCount && at + fixedLength <= bytes.length && u16(at) === 0x4b50 && u16(at + 2) === kind) {
    const nameEnd = at + fixedLength + u16(at + lengths);
    const end = nameEnd + u16(at + lengths + 2) + (isCentral ? u16(at + 32) : 0);
    if (end > bytes.length) break;
    marks.push((at << 10) | (glance(bytes[at + fixedLength] as number) << 5) | glance(bytes[nameEnd - 1] as number));
    const local = isCentral ? undefined : new Header(window, at);
    at = end;
    if (local?.hasDescriptor) break;
    if (local) at += local.sizes()[1];
  }
  return probe.spend('maxEntries', marks.length) ? {window, marks, end: at} : undefined;
}

export function headerOf({window, marks, measuredSize}: Batch, index: number): Header {
  return new Header(window, (marks[index] as number) >> 10, index === marks.length - 1 ? measuredSize : undefined);
}

/** The first wanted entry in the batches from `from` on. */
export function search(batches: readonly Batch[], from: number, wanted: Wanted): Header | undefined {
  const firsts = maskOf(wanted, 0);
  const lasts = maskOf(wanted, -1);
  for (let i = from; i < batches.length; i++) {
    const batch = batches[i] as Batch;
    const {marks} = batch;
    for (let index = 0; index < marks.length; index++) {
      const mark = marks[index] as number;
      // A shift uses the lowest five bits of its count.
      if (!((lasts >> mark) & (firsts >> (mark >> 5)) & 1)) continue;
      const entry = headerOf(batch, index);
      if (typeof wanted === 'function') {
        if (wanted(entry)) return entry;
      } else {
        for (const name of wanted) if (entry.is(name)) return entry;
      }
    }
  }
  return undefined;
}
