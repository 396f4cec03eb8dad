import type {Probe, Task} from '@filepeek/core';
import {END, LETTER_P, ZIP64_END, ZIP64_LOCATOR} from './layout.js';

export const MAX_COMMENT = 65_535;

/**
 * Where the central directory starts, by the end record (APPNOTE 4.3.14 to 4.3.16).
 * The directory must end where the record starts, which rules out the record of a zip stored inside this one.
 */
export function* findCentralDirectory(probe: Probe): Task<number | undefined> {
  for (const commentRoom of [0, MAX_COMMENT]) {
    const tail = yield* probe.tail(ZIP64_LOCATOR.length + END.length + commentRoom);
    for (let at = tail.length - END.length; at >= 0; at--) {
      if (tail.u8(at) !== LETTER_P || !tail.has(at, END.signature)) continue;
      const start = tail.u32(at + END.directoryOffset, true);
      if (start + tail.u32(at + END.directorySize, true) === tail.offset + at) return start;
      const locator = at - ZIP64_LOCATOR.length;
      if (!tail.has(locator, ZIP64_LOCATOR.signature)) continue;
      const recordOffset = tail.u64(locator + ZIP64_LOCATOR.recordOffset, true);
      if (recordOffset + ZIP64_END.length > tail.offset + at) continue;
      const record = yield* probe.view(recordOffset, ZIP64_END.length);
      if (record.has(0, ZIP64_END.signature)) return record.u64(ZIP64_END.directoryOffset, true);
    }
  }
  return undefined;
}

/** Records truncation at `end`. The missing length is unknown, so it asks for double, which takes few retries. */
export function* askForMore(probe: Probe, end: number): Task<void> {
  const more = Math.max(end, 4096);
  (yield* probe.view(end, more)).lacks(more);
}
