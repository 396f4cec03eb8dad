import type {Probe, Task} from '@filepeek/core';
import {CENTRAL_HEADER, LOCAL_HEADER} from './entry.js';
import {askForMore} from './trailer.js';

/** The longest data descriptor: signature, CRC and two 64-bit sizes. */
const LONGEST = 24;
const MAX_WINDOW = 256 * 1024;

/**
 * Finds the end of an entry whose size is only in the data descriptor behind it (APPNOTE 4.3.9).
 * A header counts as the next one only if the descriptor before it states the very distance, so the headers of a zip
 * stored inside the entry do not.
 */
export function* measureEntry(probe: Probe, dataStart: number): Task<{size: number; next: number} | undefined> {
  for (let from = dataStart, length = 4096; ; length = Math.min(length * 2, MAX_WINDOW)) {
    const view = yield* probe.view(from, length);
    const bytes = view.bytes();
    // Every other byte is enough to meet one of "PK".
    for (let i = 12; i < bytes.length - 2; i += 2) {
      const at = bytes[i] === 0x50 ? i : bytes[i] === 0x4b ? i - 1 : -1;
      if (at < 0 || at + 4 > bytes.length || !(view.has(at, LOCAL_HEADER) || view.has(at, CENTRAL_HEADER))) continue;
      const distance = from + at - dataStart;
      for (const sizesLength of [8, 16]) {
        const size = view.u32(at - sizesLength, true);
        const rest = distance - size - sizesLength;
        // What is left is the CRC, with or without the optional signature.
        if (rest === 4 || rest === 8) return {size, next: from + at};
      }
    }
    if (view.length < length) {
      yield* askForMore(probe, from + view.length);
      return undefined;
    }
    from += length - LONGEST - 8;
  }
}
