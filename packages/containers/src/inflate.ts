import type {Probe, Task} from '@filepeek/core';
import {Inflate, inflateSync} from 'fflate';

/** Deflate expands at most 1,032 times, so one step of input bounds the work done past a limit. */
const STEP = 4096;

/** The longest stored block. Input that gives no output for longer is not deflate data. */
const MAX_INPUT_WITHOUT_OUTPUT = 65_535 + STEP;

/** fflate's code for input that ends too early. */
const UNEXPECTED_EOF = 0;

export interface DeflateRange {
  readonly offset: number;
  /** `Infinity` if unknown. */
  readonly compressedSize: number;
  /** The inflated size, where the container states it. */
  readonly size?: number | undefined;
}

function concatenate(parts: Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    if (at < length) whole.set(part.subarray(0, length - at), at);
    at += part.length;
  }
  return whole;
}

function* inflateInSteps(probe: Probe, {offset, compressedSize}: DeflateRange, maxLength: number): Task<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  let consumed = 0;
  let consumedAtLastOutput = 0;
  let isAllowed = true;
  const inflater = new Inflate(part => {
    if (part.length === 0) return;
    isAllowed = probe.spend('maxInflatedBytes', Math.min(part.length, maxLength - length));
    length += part.length;
    consumedAtLastOutput = consumed;
    parts.push(part);
  });
  while (isAllowed && length < maxLength && consumed < compressedSize) {
    if (consumed - consumedAtLastOutput > MAX_INPUT_WITHOUT_OUTPUT) break;
    // The start is often all that is wanted, and a little input gives it.
    const wanted = Math.min(consumed === 0 ? STEP / 8 : STEP, compressedSize - consumed);
    const input = yield* probe.view(offset + consumed, wanted);
    consumed += wanted;
    try {
      inflater.push(input.bytes());
      if (input.length === wanted) continue;
      if (length < maxLength) inflater.push(new Uint8Array(), true);
    } catch (error) {
      if ((error as {code?: number}).code === UNEXPECTED_EOF) input.lacks(wanted);
    }
    break;
  }
  return concatenate(parts, Math.min(length, maxLength, probe.limits.maxInflatedBytes));
}

/** Inflates up to `maxLength` bytes of raw deflate data. Damaged or cut data gives what could be had. */
export function* inflate(probe: Probe, range: DeflateRange, maxLength: number): Task<Uint8Array> {
  const {offset, compressedSize, size = Infinity} = range;
  if (compressedSize <= STEP && size <= Math.min(maxLength, probe.limits.maxInflatedBytes / 4)) {
    const input = yield* probe.view(offset, compressedSize);
    try {
      // The spare byte shows a stated size that is too small.
      const output = input.lacks(compressedSize) || inflateSync(input.bytes(), {out: new Uint8Array(size + 1)});
      if (output !== true && output.length === size) {
        return probe.spend('maxInflatedBytes', size) ? output : new Uint8Array();
      }
    } catch {
      // Inflating in steps keeps the part before the damage.
    }
  }
  return yield* inflateInSteps(probe, range, maxLength);
}
