import type {Probe, Task} from '@filepeek/core';
import {decode} from './inflate/decoder.js';

export interface DeflateRange {
  readonly offset: number;
  /** `Infinity` if unknown. */
  readonly compressedSize: number;
}

/** Inflates up to `maxLength` bytes of raw deflate data. Damaged or cut data gives what could be had, and an `incomplete` result. */
export function* inflate(probe: Probe, {offset, compressedSize}: DeflateRange, maxLength: number): Task<Uint8Array> {
  // Each round starts over with more input, so that a stream is not read further than needed.
  for (let window = 4096; ; window *= 8) {
    const wanted = Math.min(window, compressedSize);
    const input = yield* probe.view(offset, wanted);
    const {output, isCut, hasFailed} = decode(input.bytes(), Math.min(maxLength, probe.limits.maxInflatedBytes + 1));
    // Input that gives no output counts too, or it could go on for ever.
    const isAllowed = probe.spend('maxInflatedBytes', isCut ? Math.max(output.length, wanted) : output.length);
    if (hasFailed) probe.giveUp();
    if (!isCut || !isAllowed || input.lacks(wanted)) return output;
    if (wanted === compressedSize) {
      // An empty entry may have no data at all.
      if (compressedSize > 0) probe.giveUp();
      return output;
    }
  }
}
