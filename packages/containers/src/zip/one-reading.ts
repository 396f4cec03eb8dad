// Whether all programs that use a zip's directory find the entries that we do (APPNOTE 6.3.10, section 4.3).
import type {Probe, Task, View} from '@filepeek/core';
import {toLatin1} from '../latin1.js';
import {type Header, headerLength} from './entry.js';
import {DIGITAL_SIGNATURE, END, LOCAL, ZIP64_END, ZIP64_EXTRA, ZIP64_LOCATOR} from './layout.js';
import {MAX_COMMENT} from './trailer.js';

const COUNT_PLACEHOLDER = 0xffff;
/** What a data descriptor and the longer extra fields of a local header usually add to an entry. */
const USUAL_SLACK = 40;
const MAX_GAP = 256 * 1024;
/**
 * The start of a directory, an end record or an encrypted entry (whatever flag bits 1 to 3 are). Other unlisted entries
 * are tolerated: they are left by tools that update a zip in place.
 */
const RECORD = /PK(?:\x01\x02|\x05\x06|\x03\x04..[\x01\x03\x05\x07\x09\x0b\x0d\x0f])/s;

/** Where the central directory is, as it was listed. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
}

/** The last end record and what follows it, with room for a ZIP64 locator before it. */
function* findLastEnd(probe: Probe): Task<{tail: View; at: number} | undefined> {
  for (const commentRoom of [0, MAX_COMMENT]) {
    const tail = yield* probe.tail(ZIP64_LOCATOR.length + END.length + commentRoom);
    const text = toLatin1(tail.bytes());
    const at = text.lastIndexOf(END.signature);
    if (at >= 0) return RECORD.test(text.slice(at + END.length)) ? undefined : {tail, at};
  }
  return undefined;
}

/** Programs find the directory by its offset or by its size, and read it up to its count or to its end. All must agree. */
function* endRecordAgrees(probe: Probe, {start, end}: Bounds, count: number): Task<boolean> {
  const last = yield* findLastEnd(probe);
  if (!last) return false;
  const {tail, at} = last;
  const locator = at - ZIP64_LOCATOR.length;
  const isZip64 = locator >= 0 && tail.has(locator, ZIP64_LOCATOR.signature);
  const behind = yield* probe.view(end, ZIP64_END.length);
  const recordOffset = behind.has(0, DIGITAL_SIGNATURE) ? end + 6 + behind.u16(4, true) : end;
  const states = (field: number, value: number): boolean =>
    [value, isZip64 ? ZIP64_EXTRA.placeholder : value].includes(tail.u32(at + field, true));
  // Without ZIP64, writers let a large count wrap around or stay at its maximum.
  const counts = [count & COUNT_PLACEHOLDER, isZip64 ? COUNT_PLACEHOLDER : Math.min(count, COUNT_PLACEHOLDER)];
  if (!counts.includes(tail.u16(at + END.count, true))) return false;
  if (!states(END.directoryOffset, start) || !states(END.directorySize, recordOffset - start)) return false;
  if (!isZip64) return recordOffset === tail.offset + at;
  const record = yield* probe.view(recordOffset, ZIP64_END.length);
  return (
    recordOffset + ZIP64_END.length === tail.offset + locator &&
    tail.u64(locator + ZIP64_LOCATOR.recordOffset, true) === recordOffset &&
    record.u64(ZIP64_END.count, true) === count &&
    record.u64(ZIP64_END.directorySize, true) === recordOffset - start &&
    record.u64(ZIP64_END.directoryOffset, true) === start
  );
}

/** Padding and an APK's signing block are harmless. */
function* holdsNoRecord(probe: Probe, start: number, end: number): Task<boolean> {
  for (let offset = start; end - offset >= END.length; offset += MAX_GAP - LOCAL.name) {
    const gap = yield* probe.view(offset, Math.min(end - offset, MAX_GAP));
    if (gap.length === 0 || RECORD.test(toLatin1(gap.bytes()))) return false;
  }
  return true;
}

/** Local headers are read only where the directory leaves an unexplained gap, since each could take a request. */
function* entriesFillFile(probe: Probe, entries: readonly Header[], directoryStart: number): Task<boolean> {
  const extents = entries.map(entry => {
    const {localHeaderOffset, compressedSize} = entry.extent();
    return {entry, localHeaderOffset, compressedSize};
  });
  extents.sort((a, b) => a.localHeaderOffset - b.localHeaderOffset);
  if (!(yield* holdsNoRecord(probe, 0, extents[0]?.localHeaderOffset ?? directoryStart))) return false;
  for (const [index, {entry, localHeaderOffset, compressedSize}] of extents.entries()) {
    const next = extents[index + 1]?.localHeaderOffset ?? directoryStart;
    const room = next - localHeaderOffset - compressedSize;
    if (!(room >= LOCAL.name) || entry.hasTwoSizes) return false;
    if (room <= entry.likelyLocalLength + USUAL_SLACK) continue;
    const local = yield* probe.view(localHeaderOffset, LOCAL.name);
    const end = localHeaderOffset + headerLength(local, LOCAL, 0) + compressedSize;
    if (!local.has(0, LOCAL.signature) || !(yield* holdsNoRecord(probe, end, next))) return false;
  }
  return true;
}

export function* hasOneReading(probe: Probe, entries: readonly Header[], bounds: Bounds): Task<boolean> {
  return (
    (yield* endRecordAgrees(probe, bounds, entries.length)) && (yield* entriesFillFile(probe, entries, bounds.start))
  );
}
