// Inflates data that is too large to hold, a few deflate blocks at a time.
import type {Probe, Task} from '@filepeek/core';
import type {DeflateRange} from '../inflate.js';
import {decodeBlocks} from './decoder.js';

/** Receives the next piece of content, and returns whether to go on. The bytes are valid only during the call. */
export type PieceReader = (piece: Uint8Array) => boolean;

export const PIECE_LENGTH = 256 * 1024;
/** Bytes that are searched and dropped take no memory, so this many count as one against `maxInflatedBytes`. */
const BYTES_PER_UNIT = 32;
/** How far back a match can reach (RFC 1951, 2). */
const HISTORY = 32_768;
/** The most that one of zlib's blocks can hold is 32,767 matches of 258 bytes. */
const MAX_OUTPUT = 9 * 2 ** 20;
const FIRST_WINDOW = 32 * 1024;

export const spendOnPiece = (probe: Probe, length: number): boolean =>
  probe.spend('maxInflatedBytes', Math.ceil(length / BYTES_PER_UNIT));

export function* inflatePieces(probe: Probe, {offset, compressedSize}: DeflateRange, take: PieceReader): Task<void> {
  let history = new Uint8Array();
  let window = FIRST_WINDOW;
  for (let bit = 0; bit < compressedSize * 8; ) {
    const at = Math.floor(bit / 8);
    const input = yield* probe.view(offset + at, Math.min(window, compressedSize - at));
    const maxLength = Math.min(MAX_OUTPUT, probe.limits.maxInflatedBytes * BYTES_PER_UNIT);
    const {output, bits, isLast, work} = decodeBlocks(input.bytes(), bit % 8, history, PIECE_LENGTH, maxLength);
    if (!spendOnPiece(probe, work)) return;
    for (let from = history.length; from < output.length; from += PIECE_LENGTH)
      if (!take(output.subarray(from, from + PIECE_LENGTH))) return;
    if (isLast) return;
    if (bits === 0 && (window === PIECE_LENGTH || input.length < window)) break;
    if (bits === 0) window *= 2;
    history = output.slice(-HISTORY);
    bit += bits;
  }
  // An empty entry may have no data at all.
  if (compressedSize > 0) probe.giveUp();
}
