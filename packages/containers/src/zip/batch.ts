import type {Probe, View} from '@filepeek/core';
import {classOf, type NameIndex} from '../name-index.js';
import {Header, isNamed, type ZipEntry} from './entry.js';
import {CENTRAL, CENTRAL_ONLY, type HeaderLayout} from './layout.js';

/** Names, or a test. */
export type Wanted = readonly string[] | ((entry: ZipEntry) => boolean);

/** Headers of one kind that follow each other in one window. They are kept as numbers, since there may be 150,000. */
export interface Batch {
  readonly window: View;
  readonly layout: HeaderLayout;
  /** Where each header starts in the window. */
  readonly positions: number[];
  /** One bit for each length, first letter and last letter of the names, which spares most searches the whole batch. */
  readonly lengths: number;
  readonly initials: number;
  readonly finals: number;
  /** Of the last entry, if it has a data descriptor. */
  measuredSize?: number;
  /** In the window: where the next header is, or else the data of an entry whose size is not known yet. */
  readonly end: number;
}

const ANY = -1;

const u16 = (bytes: Uint8Array, at: number): number => (bytes[at] as number) | ((bytes[at + 1] as number) << 8);

/** An empty name has no letters, and rules nothing out. */
const letterAt = (bytes: Uint8Array, at: number, nameLength: number): number =>
  nameLength > 0 ? 1 << classOf(bytes[at] as number) : ANY;

/** Lists up to `maxCount` whole headers, straight from memory. `undefined` at the limit of entries. */
export function readBatch(
  probe: Probe,
  window: View,
  layout: HeaderLayout,
  start: number,
  maxCount: number,
): Batch | undefined {
  const bytes = window.bytes();
  const hasSignatureOfFirst = (at: number): boolean =>
    u16(bytes, at) === u16(bytes, start) && u16(bytes, at + 2) === u16(bytes, start + 2);
  let lengths = 0;
  let initials = 0;
  let finals = 0;
  const positions: number[] = [];
  let at = start;
  while (positions.length < maxCount && at + layout.name <= bytes.length && hasSignatureOfFirst(at)) {
    const nameLength = u16(bytes, at + layout.nameLength);
    const commentLength = layout === CENTRAL ? u16(bytes, at + CENTRAL_ONLY.commentLength) : 0;
    const end = at + layout.name + nameLength + u16(bytes, at + layout.extraLength) + commentLength;
    if (end > bytes.length) break;
    lengths |= 1 << nameLength;
    initials |= letterAt(bytes, at + layout.name, nameLength);
    finals |= letterAt(bytes, at + layout.name + nameLength - 1, nameLength);
    positions.push(at);
    const local = layout === CENTRAL ? undefined : new Header(window, layout, at);
    at = end;
    if (local?.hasDescriptor) break;
    if (local) at += local.extent().compressedSize;
  }
  return probe.spend('maxEntries', positions.length)
    ? {window, layout, positions, lengths, initials, finals, end: at}
    : undefined;
}

export function headerOf({window, layout, positions, measuredSize}: Batch, index: number): Header {
  const isLast = index === positions.length - 1;
  return new Header(window, layout, positions[index] as number, isLast ? measuredSize : undefined);
}

function searchByName(batches: readonly Batch[], from: number, patterns: readonly string[]): Header | undefined {
  let lengths = 0;
  let initials = 0;
  let finals = 0;
  for (const pattern of patterns) {
    const star = pattern.lastIndexOf('*');
    lengths |= star < 0 ? 1 << pattern.length : ANY;
    initials |= star === 0 ? ANY : 1 << classOf(pattern.charCodeAt(0));
    finals |= star === pattern.length - 1 ? ANY : 1 << classOf(pattern.charCodeAt(pattern.length - 1));
  }
  for (let i = from; i < batches.length; i++) {
    const batch = batches[i] as Batch;
    if (!(batch.lengths & lengths && batch.initials & initials && batch.finals & finals)) continue;
    const {layout, positions} = batch;
    const bytes = batch.window.bytes();
    for (let index = 0; index < positions.length; index++) {
      const at = positions[index] as number;
      const length = u16(bytes, at + layout.nameLength);
      if (!(lengths & (1 << length) && initials & letterAt(bytes, at + layout.name, length))) continue;
      for (const pattern of patterns)
        if (isNamed(bytes, at + layout.name, length, pattern)) return headerOf(batch, index);
    }
  }
  return undefined;
}

function searchByTest(batch: Batch, test: (entry: ZipEntry) => boolean): Header | undefined {
  for (let index = 0; index < batch.positions.length; index++) {
    const entry = headerOf(batch, index);
    if (test(entry)) return entry;
  }
  return undefined;
}

/** The first wanted entry in the batches from `from` on. */
export function search(batches: readonly Batch[], from: number, wanted: Wanted): Header | undefined {
  if (from === batches.length) return undefined;
  if (typeof wanted !== 'function') return searchByName(batches, from, wanted);
  for (let i = from; i < batches.length; i++) {
    const found = searchByTest(batches[i] as Batch, wanted);
    if (found) return found;
  }
  return undefined;
}

/** The patterns of the index that some entry may match, in one pass over the names. */
export function patternsIn(batches: readonly Batch[], index: NameIndex): string[] {
  const found: string[] = [];
  for (const {window, layout, positions} of batches) {
    const bytes = window.bytes();
    for (const at of positions) index.collect(window, at + layout.name, u16(bytes, at + layout.nameLength), 1, found);
  }
  return found;
}
