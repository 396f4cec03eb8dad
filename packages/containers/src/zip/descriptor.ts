import type {Probe, Task, View} from '@filepeek/core';
import {NodeBuffer} from '../latin1.js';
import {CENTRAL, LETTER_K, LETTER_P, LOCAL} from './layout.js';
import {askForMore, findCentralDirectory} from './trailer.js';

/** The longest data descriptor, and the signature after it. */
const OVERLAP = 32;
/** A CRC and two sizes of 4 bytes. ZIP64's sizes have 8 bytes each. */
const SHORTEST_DESCRIPTOR = 12;
const MAX_WINDOW = 32 * 1024;

/** Each "PK" that has to be checked counts as this many entries, since it takes that much longer. */
const CANDIDATE_COST = 5;

export interface Measurement {
  /** `undefined` if there is no descriptor. Then the listing goes on at the central directory. */
  readonly size: number | undefined;
  /** Where the next header is, and the window that it was found in. */
  readonly next: number;
  readonly window: View;
}

const PK = Uint8Array.of(LETTER_P, LETTER_K);

/** Node's search is faster than a loop on compressed data, but far slower in a run of "P". This bounds that cost. */
const NATIVE_SEARCH_END = 2 * 1024 * 1024;

/** The index that this byte would have in a local (`PK\x03\x04`) or central (`PK\x01\x02`) header's signature. */
function placeInSignature(byte: number): number {
  if (byte > 4) return byte === LETTER_K ? 1 : 0;
  return byte % 2 === 1 ? 2 : 3;
}

function findPk(bytes: Uint8Array, from: number, windowOffset: number): number {
  if (NodeBuffer && windowOffset < NATIVE_SEARCH_END) return NodeBuffer.prototype.indexOf.call(bytes, PK, from);
  // A signature has four bytes, so testing every fourth byte finds it, and that byte tells where it starts.
  for (let at = from + 3; at < bytes.length; at += 4) {
    const start = at - placeInSignature(bytes[at] as number);
    if (bytes[start] === LETTER_P && start + 1 < bytes.length && bytes[start + 1] === LETTER_K) return start;
  }
  return -1;
}

/**
 * A header counts as the next one only if the descriptor before it states the exact distance. That rules out the
 * headers of a zip stored inside the entry.
 */
function search(probe: Probe, window: View, dataStart: number): Measurement | undefined {
  const start = dataStart - window.offset;
  const bytes = window.bytes();
  for (let at = Math.max(start, 0) + SHORTEST_DESCRIPTOR; ; at++) {
    at = findPk(bytes, at, window.offset);
    if (at < 0 || at + 4 > bytes.length) return undefined;
    if (!probe.spend('maxEntries', CANDIDATE_COST)) return undefined;
    if (!window.has(at, LOCAL.signature) && !window.has(at, CENTRAL.signature)) continue;
    for (let sizesLength = 8; sizesLength <= 16; sizesLength += 8) {
      const size = window.u32(at - sizesLength, true);
      const rest = at - start - size - sizesLength;
      // What is left is the CRC, with or without the optional signature.
      if (rest === 4 || rest === 8) return {size, next: window.offset + at, window};
    }
  }
}

/** Finds the end of an entry whose size is only in the data descriptor after it (APPNOTE 4.3.9). */
export function* measureEntry(probe: Probe, first: View, dataStart: number): Task<Measurement | undefined> {
  for (let window = first, length = 4096, isLast = false; ; length = Math.min(length * 2, MAX_WINDOW)) {
    const found = search(probe, window, dataStart);
    if (found || !probe.spend('maxEntries', 0)) return found;
    const end = window.offset + window.length;
    if (isLast) {
      const directory = yield* findCentralDirectory(probe);
      if (directory !== undefined) return {size: undefined, next: directory, window};
      yield* askForMore(probe, end);
      return undefined;
    }
    window = yield* probe.view(Math.max(dataStart, end - OVERLAP), length);
    isLast = window.length < length;
  }
}
