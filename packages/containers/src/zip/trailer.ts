import type {Probe, Task} from '@filepeek/core';

const END_RECORD = 22;
const ZIP64_LOCATOR = 20;
const MAX_COMMENT = 65_535;

/**
 * Where the central directory starts, by the end record (APPNOTE 4.3.14 to 4.3.16).
 * The directory must end where the record starts, which rules out the record of a zip stored inside this one.
 */
export function* findCentralDirectory(probe: Probe): Task<number | undefined> {
  for (const commentRoom of [0, MAX_COMMENT]) {
    const tail = yield* probe.tail(ZIP64_LOCATOR + END_RECORD + commentRoom);
    for (let at = tail.length - END_RECORD; at >= 0; at--) {
      if (tail.u8(at) !== 0x50 || !tail.has(at, 'PK\x05\x06')) continue;
      const start = tail.u32(at + 16, true);
      if (start + tail.u32(at + 12, true) === tail.offset + at) return start;
      if (!tail.has(at - ZIP64_LOCATOR, 'PK\x06\x07')) continue;
      const recordOffset = tail.u64(at - 12, true);
      if (recordOffset + 56 > tail.offset + at) continue;
      const record = yield* probe.view(recordOffset, 56);
      if (record.has(0, 'PK\x06\x06')) return record.u64(48, true);
    }
  }
  return undefined;
}

/** Notes that the data ends too early at `end`. By how much is unknown: asking for as much again takes few rounds. */
export function* askForMore(probe: Probe, end: number): Task<void> {
  const more = Math.max(end, 4096);
  (yield* probe.view(end, more)).lacks(more);
}
