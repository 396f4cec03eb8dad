import type {Probe, View} from '@filepeek/core';
import {Header, type ZipEntry} from './entry.js';
import {CENTRAL, CENTRAL_ONLY, type HeaderLayout} from './layout.js';
import {fingerprintOf, NameFilter} from './name-filter.js';

/** Names, or a test. */
export type Wanted = readonly string[] | ((entry: ZipEntry) => boolean);

/** Headers of one kind that follow each other in one window. They are kept as numbers, since there may be 150,000. */
export interface Batch {
  readonly window: View;
  readonly layout: HeaderLayout;
  /** Where each header starts in the window. */
  readonly positions: number[];
  readonly fingerprints: number[];
  /** Of the last entry, if it has a data descriptor. */
  measuredSize?: number;
  /** In the window: where the next header is, or else the data of an entry whose size is not known yet. */
  readonly end: number;
}

/** Lists up to `maxCount` whole headers, straight from memory. `undefined` at the limit of entries. */
export function readBatch(
  probe: Probe,
  window: View,
  layout: HeaderLayout,
  start: number,
  maxCount: number,
): Batch | undefined {
  const bytes = window.bytes();
  const u16 = (at: number): number => (bytes[at] as number) | ((bytes[at + 1] as number) << 8);
  const hasSignatureOfFirst = (at: number): boolean => u16(at) === u16(start) && u16(at + 2) === u16(start + 2);
  const positions: number[] = [];
  const fingerprints: number[] = [];
  let at = start;
  while (positions.length < maxCount && at + layout.name <= bytes.length && hasSignatureOfFirst(at)) {
    const nameEnd = at + layout.name + u16(at + layout.nameLength);
    const end =
      nameEnd + u16(at + layout.extraLength) + (layout === CENTRAL ? u16(at + CENTRAL_ONLY.commentLength) : 0);
    if (end > bytes.length) break;
    positions.push(at);
    fingerprints.push(fingerprintOf(bytes[at + layout.name] as number, bytes[nameEnd - 1] as number));
    const local = layout === CENTRAL ? undefined : new Header(window, layout, at);
    at = end;
    if (local?.hasDescriptor) break;
    if (local) at += local.extent().compressedSize;
  }
  return probe.spend('maxEntries', positions.length) ? {window, layout, positions, fingerprints, end: at} : undefined;
}

export function headerOf({window, layout, positions, measuredSize}: Batch, index: number): Header {
  const isLast = index === positions.length - 1;
  return new Header(window, layout, positions[index] as number, isLast ? measuredSize : undefined);
}

function isWanted(entry: Header, wanted: Wanted): boolean {
  if (typeof wanted === 'function') return wanted(entry);
  for (const name of wanted) if (entry.is(name)) return true;
  return false;
}

/** The first wanted entry in the batches from `from` on. */
export function search(batches: readonly Batch[], from: number, wanted: Wanted): Header | undefined {
  const filter = new NameFilter(typeof wanted === 'function' ? ['*'] : wanted);
  for (let i = from; i < batches.length; i++) {
    const batch = batches[i] as Batch;
    const {fingerprints} = batch;
    for (let index = 0; index < fingerprints.length; index++) {
      if (!filter.mayMatch(fingerprints[index] as number)) continue;
      const entry = headerOf(batch, index);
      if (isWanted(entry, wanted)) return entry;
    }
  }
  return undefined;
}
