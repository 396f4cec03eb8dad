import type {Probe, Task, View} from '@filepeek/core';
import {type Batch, headerOf, readBatch, search, type Wanted} from './batch.js';
import {measureEntry} from './descriptor.js';
import {CENTRAL_HEADER, LOCAL_HEADER, type ZipEntry} from './entry.js';
import {askForMore, findCentralDirectory} from './trailer.js';

const WINDOW = 4096;
const MAX_EXACT_ENTRIES = 12;
const CENTRAL_WINDOW = 32 * 1024;

/** What may follow the last central header: a digital signature, or an end record (APPNOTE 4.3.13 to 4.3.16). */
const DIRECTORY_ENDS = ['PK\x05\x05', 'PK\x06\x06', 'PK\x05\x06'];

/** The entries of one zip, listed only as far as anyone has asked. */
class Listing {
  readonly batches: Batch[] = [];
  /** Where the next header is; `undefined` at the end. */
  next: number | undefined;
  private window: View;
  private hasFoundDirectory: boolean;

  constructor(head: View, start: number, hasFoundDirectory: boolean) {
    this.window = head;
    this.next = start;
    this.hasFoundDirectory = hasFoundDirectory;
  }

  /** Adds the next headers, up to the end of the window or of an entry that has to be measured. */
  *advance(probe: Probe, offset: number): Task<void> {
    this.next = undefined;
    const windowSize = this.batches.length > 1 && this.hasFoundDirectory ? CENTRAL_WINDOW : WINDOW;
    if (!this.holds(offset, 46)) this.window = yield* probe.view(offset, windowSize);
    const isCentral = this.has(offset, CENTRAL_HEADER);
    if (!isCentral && !this.has(offset, LOCAL_HEADER)) return yield* this.resumeAtDirectory(probe, offset);
    this.hasFoundDirectory ||= isCentral;
    const length = this.headerLength(offset, isCentral);
    if (!this.holds(offset, length)) this.window = yield* probe.view(offset, length + windowSize);
    if (!(length > 0) || this.window.lacks(offset - this.window.offset + length))
      return yield* this.noteCut(probe, offset);
    // What is looked for is mostly among the first few.
    const batch = readBatch(probe, this.window, offset - this.window.offset, this.batches.length > 0 ? Infinity : 2);
    if (!batch) return;
    this.batches.push(batch);
    const last = headerOf(batch, batch.marks.length - 1);
    const end = this.window.offset + batch.end;
    if (isCentral || !last.hasDescriptor) {
      this.next = end;
      return;
    }
    const measured = yield* measureEntry(probe, this.window, end);
    batch.measuredSize = measured?.size ?? (last.sizes()[1] || Infinity);
    this.next = measured?.next;
    this.window = measured?.window ?? this.window;
  }

  /** Something else lies behind the entries, such as an APK's signing block. */
  private *resumeAtDirectory(probe: Probe, offset: number): Task<void> {
    if (this.window.lacks(offset - this.window.offset + 4)) return yield* this.noteCut(probe, offset);
    if (this.hasFoundDirectory) {
      if (!DIRECTORY_ENDS.some(signature => this.has(offset, signature))) probe.giveUp();
      return;
    }
    this.hasFoundDirectory = true;
    this.next = yield* findCentralDirectory(probe);
    if (this.next !== undefined) return;
    const last = yield* probe.tail(1);
    if (last.length > 0) yield* askForMore(probe, last.offset + 1);
  }

  /** Asking for one header after the other would take a caller hundreds of rounds through a long list. */
  private *noteCut(probe: Probe, offset: number): Task<void> {
    const listed = this.batches.reduce((count, batch) => count + batch.marks.length, 0);
    if (listed > MAX_EXACT_ENTRIES) yield* askForMore(probe, offset);
  }

  private holds(offset: number, length: number): boolean {
    return offset >= this.window.offset && offset + length <= this.window.offset + this.window.length;
  }

  private has(offset: number, signature: string): boolean {
    return this.window.has(offset - this.window.offset, signature);
  }

  /** The fixed part, the name, the extra field and, in the directory, the comment. */
  private headerLength(offset: number, isCentral: boolean): number {
    const {window} = this;
    const at = offset - window.offset + (isCentral ? 28 : 26);
    return window.u16(at, true) + window.u16(at + 2, true) + (isCentral ? 46 + window.u16(at + 4, true) : 30);
  }
}

function* openZip(head: View, probe: Probe): Task<Listing> {
  const directory = probe.size === undefined ? undefined : yield* findCentralDirectory(probe);
  // The first part of a split archive starts with a marker.
  const firstLocal = head.has(0, 'PK\x07\x08') || head.has(0, 'PK00') ? 4 : 0;
  return new Listing(head, directory ?? firstLocal, directory !== undefined);
}

/**
 * The first entry that has one of these names (see `ZipEntry.is`) or passes this test. Reads the central directory where
 * the source can seek, and local headers where it cannot or the directory is lost; in both cases no further than needed,
 * and only once for all callers.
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
