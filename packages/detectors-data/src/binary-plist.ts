import {uintAt} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';

// The layout is that of CoreFoundation's CFBinaryPList.c: objects, a table of their offsets, and a trailer.
const SIGNATURE_SIZE = 8;
const TRAILER_SIZE = 32;
const TYPE = {ascii: 5, utf16: 6, dictionary: 13};
/** A marker, and a count of up to 16 bytes with its own marker. */
const LONGEST_OBJECT_HEADER = 18;
const WINDOW_SIZE = 1024;

/** A count from 15 on follows the marker, as an integer object. */
function objectAt(view: View, at: number): {type: number; count: number; body: number} {
  const marker = view.u8(at);
  if ((marker & 15) < 15) return {type: marker >> 4, count: marker & 15, body: at + 1};
  const size = Math.min(2 ** (view.u8(at + 1) & 15), 16);
  return {type: marker >> 4, count: uintAt(view, at + 2, size), body: at + 2 + size};
}

function isStringAt(view: View, at: number, text: string): boolean {
  const {type, count, body} = objectAt(view, at);
  if (count !== text.length) return false;
  return type === TYPE.ascii ? view.has(body, text) : type === TYPE.utf16 && view.has(body, text.replace(/./g, '\0$&'));
}

/** Gives views that hold a range before `end`. Neighbours share one, so that thousands of keys take few peeks. */
class SlidingWindow {
  private view: View | undefined = undefined;

  constructor(
    private readonly probe: Probe,
    private readonly end: number,
  ) {}

  *over(offset: number, length: number): Task<View> {
    const {view, end} = this;
    if (view && offset >= view.offset && Math.min(offset + length, end) <= view.offset + view.length) return view;
    this.view = yield* this.probe.view(offset, Math.max(0, Math.min(WINDOW_SIZE, end - offset)));
    return this.view;
  }
}

interface ObjectTable {
  readonly start: number;
  readonly offsetSize: number;
  readonly offsets: SlidingWindow;
  readonly objects: SlidingWindow;
}

/** Finds an object, with `length` bytes of its body. */
function* locate(table: ObjectTable, reference: number, length: number): Task<{view: View; at: number}> {
  const entry = table.start + reference * table.offsetSize;
  const entries = yield* table.offsets.over(entry, table.offsetSize);
  const offset = uintAt(entries, entry - entries.offset, table.offsetSize);
  const view = yield* table.objects.over(offset, LONGEST_OBJECT_HEADER + length);
  return {view, at: offset - view.offset};
}

/** Whether the top object is a dictionary with this ASCII key. `undefined` if the trailer is lost or out of reach. */
export function* hasTopLevelKey(probe: Probe, key: string): Task<boolean | undefined> {
  const trailer = yield* probe.tail(TRAILER_SIZE);
  if (trailer.length < TRAILER_SIZE) return undefined;
  const [offsetSize, referenceSize] = [trailer.u8(6), trailer.u8(7)];
  const [objectCount, top, start] = [trailer.u64(8), trailer.u64(16), trailer.u64(24)];
  const tableFits = start > SIGNATURE_SIZE && start + objectCount * offsetSize <= trailer.offset;
  if (!(offsetSize > 0 && referenceSize > 0 && top < objectCount && tableFits)) return undefined;

  const offsets = new SlidingWindow(probe, trailer.offset);
  const objects = new SlidingWindow(probe, trailer.offset);
  const table = {start, offsetSize, offsets, objects};
  const root = yield* locate(table, top, 0);
  const {type, count, body} = objectAt(root.view, root.at);
  if (type !== TYPE.dictionary) return false;
  const keys = yield* probe.view(root.view.offset + body, count * referenceSize);
  for (let next = 0; next < keys.length && probe.spend('maxEntries', 1); next += referenceSize) {
    const {view, at} = yield* locate(table, uintAt(keys, next, referenceSize), 2 * key.length);
    if (isStringAt(view, at, key)) return true;
  }
  return false;
}
