import type {KeyFinder, Probe, Task, View} from '@filepeek/core';
import {NameIndex} from '../name-index.js';
import {type Batch, headerOf, patternsIn, readBatch, search, type Wanted} from './batch.js';
import {measureEntry} from './descriptor.js';
import {headerLength, type ZipEntry} from './entry.js';
import {CENTRAL, DIGITAL_SIGNATURE, END, LOCAL, ZIP64_END} from './layout.js';
import {askForMore, findCentralDirectory} from './trailer.js';

const WINDOW = 4096;
/** What is looked for is mostly among the first entries, so the first batch is short. */
const FIRST_BATCH = 2;
/** Up to this many entries, a truncated zip's `minimumRequiredBytes` covers just the next header. */
const MAX_EXACT_ENTRIES = 12;
const CENTRAL_WINDOW = 32 * 1024;

/** What may follow the last central header. A function, since a bundler would keep a constant that reads properties. */
export const directoryEnds = (): string[] => [DIGITAL_SIGNATURE, ZIP64_END.signature, END.signature];

/** The entries of one zip, listed only as far as anyone has asked. */
export class Listing {
  readonly batches: Batch[] = [];

  /** @param next Where the next header is; `undefined` at the end. */
  constructor(
    private window: View,
    public next: number | undefined,
    private hasFoundDirectory: boolean,
  ) {}

  /** Adds the next headers, up to the end of the window or of an entry that has to be measured. */
  *advance(probe: Probe, offset: number): Task<void> {
    this.next = undefined;
    const windowSize = this.batches.length > 1 && this.hasFoundDirectory ? CENTRAL_WINDOW : WINDOW;
    if (!this.holds(offset, CENTRAL.name)) this.window = yield* probe.view(offset, windowSize);
    const isCentral = this.has(offset, CENTRAL.signature);
    if (!isCentral && !this.has(offset, LOCAL.signature)) return yield* this.resumeAtDirectory(probe, offset);
    this.hasFoundDirectory ||= isCentral;
    const layout = isCentral ? CENTRAL : LOCAL;
    const length = headerLength(this.window, layout, offset - this.window.offset);
    if (!this.holds(offset, length)) this.window = yield* probe.view(offset, length + windowSize);
    if (!(length > 0) || this.window.lacks(offset - this.window.offset + length))
      return yield* this.noteCut(probe, offset);
    const maxCount = this.batches.length > 0 ? Infinity : FIRST_BATCH;
    const batch = readBatch(probe, this.window, layout, offset - this.window.offset, maxCount);
    if (!batch) return;
    this.batches.push(batch);
    const last = headerOf(batch, batch.positions.length - 1);
    const end = this.window.offset + batch.end;
    if (isCentral || !last.hasDescriptor) {
      const isLast = isCentral && this.holds(end, END.length) && this.has(end, END.signature);
      this.next = isLast ? undefined : end;
      return;
    }
    // Where the directory should be, a local header could lead back to itself.
    if (this.hasFoundDirectory) return probe.giveUp();
    const measured = yield* measureEntry(probe, this.window, end);
    if (measured && measured.size === undefined) {
      // The directory lists this entry again, with its size.
      batch.positions.pop();
      this.hasFoundDirectory = true;
    } else batch.measuredSize = measured?.size ?? (last.extent().compressedSize || Infinity);
    this.next = measured?.next;
    this.window = measured?.window ?? this.window;
  }

  /** Something else follows the entries, such as an APK's signing block. */
  private *resumeAtDirectory(probe: Probe, offset: number): Task<void> {
    if (this.window.lacks(offset - this.window.offset + 4)) return yield* this.noteCut(probe, offset);
    if (this.hasFoundDirectory) {
      if (!directoryEnds().some(signature => this.has(offset, signature))) probe.giveUp();
      return;
    }
    this.hasFoundDirectory = true;
    this.next = yield* findCentralDirectory(probe);
    if (this.next !== undefined) return;
    const last = yield* probe.tail(1);
    if (last.length > 0) yield* askForMore(probe, last.offset + 1);
  }

  /** Asks for much more data: one header at a time, a long list would take the caller hundreds of retries. */
  private *noteCut(probe: Probe, offset: number): Task<void> {
    const listed = this.batches.reduce((count, batch) => count + batch.positions.length, 0);
    if (listed > MAX_EXACT_ENTRIES) yield* askForMore(probe, offset);
  }

  private holds(offset: number, length: number): boolean {
    return offset >= this.window.offset && offset + length <= this.window.offset + this.window.length;
  }

  private has(offset: number, signature: string): boolean {
    return this.window.has(offset - this.window.offset, signature);
  }
}

export function* openZip(head: View, probe: Probe): Task<Listing> {
  const directory = probe.size === undefined ? undefined : yield* findCentralDirectory(probe);
  // The first part of a split archive starts with a marker.
  const firstLocal = head.has(0, 'PK\x07\x08') || head.has(0, 'PK00') ? 4 : 0;
  return new Listing(head, directory ?? firstLocal, directory !== undefined);
}

/**
 * The first entry that has one of these names (see `ZipEntry.is`) or passes this test. Reads the central directory where
 * the source can seek, and local headers where it cannot or the directory is lost; in both cases no further than needed,
 * and only once for all callers. ZIP64, archive comments and data descriptors are understood.
 */
export function* findZipEntry(probe: Probe, wanted: Wanted): Task<ZipEntry | undefined> {
  const listing = probe.known(openZip)?.value ?? (yield* probe.once(openZip));
  for (let from = 0; ; ) {
    const found = search(listing.batches, from, wanted);
    if (found || listing.next === undefined) return found;
    from = listing.batches.length;
    yield* listing.advance(probe, listing.next);
  }
}

/** Like `findZipEntry`, but `null` if more entries would have to be listed. Most checks thus need no generator. */
export function findListedEntry(probe: Probe, wanted: Wanted): ZipEntry | undefined | null {
  const listing = probe.known(openZip)?.value;
  if (!listing) return null;
  return search(listing.batches, 0, wanted) ?? (listing.next === undefined ? undefined : null);
}

/** Answers once all entries are listed. Until then each check extends the listing, reading no further than it needs. */
export const byEntryNames: KeyFinder = patterns => {
  const index = new NameIndex(patterns);
  return (_head, probe) => {
    const listing = probe.known(openZip)?.value;
    return listing && listing.next === undefined ? patternsIn(listing.batches, index) : undefined;
  };
};
