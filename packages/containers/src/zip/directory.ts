import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {type Batch, headerOf, search} from './batch.js';
import type {Header, ZipEntry} from './entry.js';
import {CENTRAL, END, LOCAL, ZIP64_END, ZIP64_LOCATOR} from './layout.js';
import {directoryEnds, Listing, openZip} from './listing.js';
import {hasOneReading} from './one-reading.js';
import {findCentralDirectory} from './trailer.js';

export interface ZipDirectory {
  /** The first entry that has one of these names (see `ZipEntry.is`) or passes this test. */
  find(wanted: readonly string[] | ((entry: ZipEntry) => boolean)): ZipEntry | undefined;
}

/** Whether the listing reaches the directory's end. An earlier caller may have hit truncation, so that is rechecked. */
function* listToEnd(probe: Probe, listing: Listing): Task<boolean> {
  while (listing.next !== undefined) yield* listing.advance(probe, listing.next);
  const last = listing.batches[listing.batches.length - 1];
  if (last && last.layout !== CENTRAL) return false;
  const end = yield* probe.view(last ? last.window.offset + last.end : 0, 4);
  const zip64Length = end.has(0, ZIP64_END.signature) ? ZIP64_END.length + ZIP64_LOCATOR.length : 0;
  noteCutShort(probe, end.offset + zip64Length + END.length);
  return directoryEnds().some(signature => end.has(0, signature));
}

function* listAll(head: View, probe: Probe): Task<readonly Batch[]> {
  const start = probe.size === undefined ? yield* findCentralDirectory(probe) : undefined;
  let listing = start === undefined ? yield* probe.once(openZip) : new Listing(head, start, true);
  if (!(yield* listToEnd(probe, listing))) {
    probe.giveUp();
    if (listing.batches.length === 0) {
      listing = new Listing(head, 0, true);
      yield* listToEnd(probe, listing);
    }
  }
  return listing.batches;
}

/**
 * All entries, from the central directory even on a stream, so that all sources agree. If it is lost, encrypted or
 * beyond the look-ahead, they come from the local headers and the result is `incomplete`. Use with `probe.once`.
 */
export function* readZipDirectory(_head: View, probe: Probe): Task<ZipDirectory> {
  const batches = yield* probe.once(listAll);
  return {find: wanted => search(batches, 0, wanted)};
}

/** The entries as an array. Also `incomplete` if another program could find other entries. Use with `probe.once`. */
export function* listZipEntries(_head: View, probe: Probe): Task<readonly Header[]> {
  const batches = yield* probe.once(listAll);
  const entries: Header[] = [];
  for (const batch of batches) for (let i = 0; i < batch.positions.length; i++) entries.push(headerOf(batch, i));
  const [first] = batches;
  const last = batches[batches.length - 1];
  const start = first ? first.window.offset + (first.positions[0] as number) : 0;
  const end = last ? last.window.offset + last.end : 0;
  const isListed = first?.layout !== LOCAL && probe.spend('maxEntries', 0);
  if (!isListed || !(yield* hasOneReading(probe, entries, {start, end}))) probe.giveUp();
  return entries;
}
