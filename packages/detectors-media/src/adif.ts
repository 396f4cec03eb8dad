import {hasBinaryHeader} from '@filepeek/containers/header';
import type {View} from '@filepeek/core';

const LAST_SAMPLE_RATE_INDEX = 12;

/** AAC with one header for the whole file. Its first program must have a defined sample rate (ISO/IEC 13818-7, 6.1). */
export function hasAdifHeader(head: View): boolean {
  const bitsAt = (bit: number, count: number): number => (head.u16(bit >> 3) >> (16 - count - (bit & 7))) % 2 ** count;
  const hasCopyrightId = bitsAt(32, 1);
  const streamType = 35 + (hasCopyrightId ? 72 : 0);
  // The bit rate and the number of programs follow, and at a constant rate the buffer fullness.
  const program = streamType + 1 + 23 + 4 + (bitsAt(streamType, 1) ? 0 : 20);
  return !head.lacks((program >> 3) + 4) && bitsAt(program + 6, 4) <= LAST_SAMPLE_RATE_INDEX && hasBinaryHeader(head);
}
