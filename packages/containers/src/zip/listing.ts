import type {Probe, Task, View} from '@filepeek/core';
import {measureEntry} from './descriptor.js';
import {CENTRAL_HEADER, Header, LOCAL_HEADER, type ZipEntry} from './entry.js';
import {askForMore, findCentralDirectory} from './trailer.js';

const LOCAL_WINDOW = 4096;
const CENTRAL_WINDOW = 32 * 1024;

/** The entries of one zip, listed only as far as anyone has asked. */
class Listing {
  readonly entries: ZipEntry[] = [];
  /** Where the next header is; `undefined` at the end. */
  next: number | undefined;
  private window: View;
  private hasFoundDirectory: boolean;

  constructor(head: View, start: number, hasFoundDirectory: boolean) {
    this.window = head;
    this.next = start;
    this.hasFoundDirectory = hasFoundDirectory;
  }

  /** Adds one local header, or as many central ones as a window holds. */
  *advance(probe: Probe, offset: number): Task<void> {
    this.next = undefined;
    if (!this.holds(offset, 46)) this.window = yield* probe.view(offset, LOCAL_WINDOW);
    const at = offset - this.window.offset;
    if (this.window.has(at, CENTRAL_HEADER)) yield* this.readCentral(probe, offset);
    else if (this.window.has(at, LOCAL_HEADER)) yield* this.readLocal(probe, offset);
    else if (!this.hasFoundDirectory && !this.window.lacks(at + 4)) {
      // Something lies between the entries, such as an APK's signing block.
      this.hasFoundDirectory = true;
      this.next = yield* findCentralDirectory(probe);
      const last = yield* probe.tail(1);
      if (this.next === undefined && last.length > 0) yield* askForMore(probe, last.offset + 1);
    }
  }

  private holds(offset: number, length: number): boolean {
    return offset >= this.window.offset && offset + length <= this.window.offset + this.window.length;
  }

  private *readLocal(probe: Probe, offset: number): Task<void> {
    let at = offset - this.window.offset;
    const length = 30 + this.window.u16(at + 26, true) + this.window.u16(at + 28, true);
    if (!this.holds(offset, length)) {
      this.window = yield* probe.view(offset, length + LOCAL_WINDOW);
      at = 0;
    }
    if (this.window.lacks(at + length) || !probe.spend('maxEntries', 1)) return;
    const header = new Header(this.window, at, false);
    this.entries.push(header);
    const [, compressedSize] = header.sizes();
    if (header.hasDescriptor) {
      const measured = yield* measureEntry(probe, offset + length);
      header.measuredSize = measured?.size ?? (compressedSize || Infinity);
      this.next = measured?.next;
    } else {
      this.next = offset + length + compressedSize;
    }
  }

  private *readCentral(probe: Probe, offset: number): Task<void> {
    const {window} = this;
    const lengthAt = (view: View, at: number): number =>
      46 + view.u16(at + 28, true) + view.u16(at + 30, true) + view.u16(at + 32, true);
    const first = lengthAt(window, offset - window.offset);
    const view = yield* probe.view(offset, Math.max(first, CENTRAL_WINDOW));
    if (view.lacks(first)) return;
    let at = 0;
    // What is looked for is mostly among the first few.
    for (
      let count = 2 + this.entries.length * 16;
      count > 0 && at + 46 <= view.length && view.has(at, CENTRAL_HEADER);
      count--
    ) {
      const end = at + lengthAt(view, at);
      if (end > view.length) break;
      if (!probe.spend('maxEntries', 1)) return;
      this.entries.push(new Header(view, at, true));
      at = end;
    }
    this.window = view;
    this.hasFoundDirectory = true;
    this.next = offset + at;
  }
}

function* openZip(head: View, probe: Probe): Task<Listing> {
  const directory = probe.size === undefined ? undefined : yield* findCentralDirectory(probe);
  // The first part of a split archive starts with a marker.
  const firstLocal = head.has(0, 'PK\x07\x08') || head.has(0, 'PK00') ? 4 : 0;
  return new Listing(head, directory ?? firstLocal, directory !== undefined);
}

/**
 * The first entry that passes the test. Reads the central directory where the source can seek, and local headers where
 * it cannot or the directory is lost; in both cases no further than needed, and only once for all callers.
 */
export function* findZipEntry(probe: Probe, test: (entry: ZipEntry) => boolean): Task<ZipEntry | undefined> {
  const listing = probe.known(openZip)?.value ?? (yield* probe.once(openZip));
  const {entries} = listing;
  for (let i = 0; ; ) {
    for (; i < entries.length; i++) if (test(entries[i] as ZipEntry)) return entries[i];
    if (listing.next === undefined) return undefined;
    yield* listing.advance(probe, listing.next);
  }
}
