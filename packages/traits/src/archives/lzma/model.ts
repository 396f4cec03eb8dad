// "LZMA Decoding" in lzma-specification.txt of the LZMA SDK.

import type {Output} from './output.js';
import {EVEN_ODDS, type RangeDecoder} from './range-decoder.js';

const STATES = 12;
/** In the states below this one, the last symbol was a literal. */
const FIRST_STATE_AFTER_MATCH = 7;
const POSITION_STATES = 16;
const SHORTEST_MATCH = 2;
/** From this slot on, the middle bits of a distance have no probabilities. */
const FIRST_DIRECT_SLOT = 14;
const ALIGN_BITS = 4;

// Where the probabilities of a length start, from its first choice.
const LOW_LENGTHS = 2;
const MIDDLE_LENGTHS = LOW_LENGTHS + POSITION_STATES * 8;
const HIGH_LENGTHS = MIDDLE_LENGTHS + POSITION_STATES * 8;
const LENGTH_SIZE = HIGH_LENGTHS + 256;

// Where each table of probabilities starts.
const IS_MATCH = 0;
const IS_REPEAT = IS_MATCH + STATES * POSITION_STATES;
const IS_OLDER_REPEAT = IS_REPEAT + STATES;
const IS_LONG_REPEAT = IS_OLDER_REPEAT + 3 * STATES;
const MATCH_LENGTH = IS_LONG_REPEAT + STATES * POSITION_STATES;
const REPEAT_LENGTH = MATCH_LENGTH + LENGTH_SIZE;
const DISTANCE_SLOTS = REPEAT_LENGTH + LENGTH_SIZE;
const SHORT_DISTANCES = DISTANCE_SLOTS + 4 * 64;
const ALIGNMENT = SHORT_DISTANCES + 128;
const LITERALS = ALIGNMENT + (1 << ALIGN_BITS);
const LITERAL_SIZE = 0x300;

/** Each symbol takes time and gives 1 to 273 bytes, so a limit on bytes alone bounds the time poorly. */
export interface Budget {
  symbols: number;
}

/** All that a decoder has learned from the symbols so far. */
export class Model {
  private readonly contextBits: number;
  private readonly literalPositionMask: number;
  private readonly positionMask: number;
  private readonly probabilities: Uint16Array;
  private state = 0;
  /** The last four, the latest first. */
  private readonly distances = new Uint32Array(4);

  /** `properties` is the byte that holds lc, lp and pb. */
  static for(properties: number | undefined): Model | undefined {
    return properties !== undefined && properties < 9 * 5 * 5 ? new Model(properties) : undefined;
  }

  private constructor(properties: number) {
    const literalPositionBits = Math.floor(properties / 9) % 5;
    this.contextBits = properties % 9;
    this.literalPositionMask = (1 << literalPositionBits) - 1;
    this.positionMask = (1 << Math.floor(properties / 45)) - 1;
    const size = LITERALS + (LITERAL_SIZE << (this.contextBits + literalPositionBits));
    this.probabilities = new Uint16Array(size).fill(EVEN_ODDS);
  }

  /** Decodes until the output has `length` bytes, or up to a match more. False if the data or the budget fails. */
  decode(input: RangeDecoder, output: Output, length: number, budget: Budget): boolean {
    while (output.length < length) {
      if (--budget.symbols < 0) return false;
      const positionState = output.dictionaryLength & this.positionMask;
      if (input.bit(this.probabilities, IS_MATCH + this.state * POSITION_STATES + positionState) === 0) {
        const byte = this.literal(input, output);
        if (input.isPastEnd) return false;
        output.push(byte);
      } else {
        const isRepeat = input.bit(this.probabilities, IS_REPEAT + this.state) === 1;
        const count = isRepeat ? this.repeatedMatch(input, positionState) : this.newMatch(input, positionState);
        const distance = this.distances[0] as number;
        // The end marker is such a distance too.
        if (input.isPastEnd || distance >= output.dictionaryLength) return false;
        output.repeat(distance, count);
      }
    }
    return true;
  }

  private literal(input: RangeDecoder, output: Output): number {
    const {probabilities, contextBits, state} = this;
    const position = output.dictionaryLength;
    const previous = position > 0 ? output.byteAt(0) : 0;
    const context = ((position & this.literalPositionMask) << contextBits) + (previous >> (8 - contextBits));
    const start = LITERALS + context * LITERAL_SIZE;
    this.state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
    if (state < FIRST_STATE_AFTER_MATCH) return input.tree(probabilities, start, 8);
    // The byte that would have continued the match predicts the bits, until one differs.
    const predicted = output.byteAt(this.distances[0] as number);
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const predictedBit = (predicted >> shift) & 1;
      node = (node << 1) | input.bit(probabilities, start + ((1 + predictedBit) << 8) + node);
      if ((node & 1) !== predictedBit) break;
    }
    while (node < 0x100) node = (node << 1) | input.bit(probabilities, start + node);
    return node & 0xff;
  }

  /** Gives the length, and leaves the distance first in `distances`. */
  private newMatch(input: RangeDecoder, positionState: number): number {
    const length = this.length(input, MATCH_LENGTH, positionState);
    this.putFirst(this.distance(input, length), 3);
    this.state = this.state < FIRST_STATE_AFTER_MATCH ? 7 : 10;
    return length;
  }

  /** The same, for a match at one of the last four distances. */
  private repeatedMatch(input: RangeDecoder, positionState: number): number {
    const {probabilities, state} = this;
    let age = 0;
    while (age < 3 && input.bit(probabilities, IS_OLDER_REPEAT + age * STATES + state) === 1) age++;
    if (age === 0 && input.bit(probabilities, IS_LONG_REPEAT + state * POSITION_STATES + positionState) === 0) {
      this.state = state < FIRST_STATE_AFTER_MATCH ? 9 : 11;
      return 1;
    }
    this.putFirst(this.distances[age] as number, age);
    this.state = state < FIRST_STATE_AFTER_MATCH ? 8 : 11;
    return this.length(input, REPEAT_LENGTH, positionState);
  }

  private putFirst(distance: number, droppedAge: number): void {
    const {distances} = this;
    for (let age = droppedAge; age > 0; age--) distances[age] = distances[age - 1] as number;
    distances[0] = distance;
  }

  private length(input: RangeDecoder, start: number, positionState: number): number {
    const {probabilities} = this;
    if (input.bit(probabilities, start) === 0)
      return SHORTEST_MATCH + input.tree(probabilities, start + LOW_LENGTHS + positionState * 8, 3);
    if (input.bit(probabilities, start + 1) === 0)
      return SHORTEST_MATCH + 8 + input.tree(probabilities, start + MIDDLE_LENGTHS + positionState * 8, 3);
    return SHORTEST_MATCH + 16 + input.tree(probabilities, start + HIGH_LENGTHS, 8);
  }

  private distance(input: RangeDecoder, length: number): number {
    const {probabilities} = this;
    const slot = input.tree(probabilities, DISTANCE_SLOTS + Math.min(length - SHORTEST_MATCH, 3) * 64, 6);
    if (slot < 4) return slot;
    const lowBitCount = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << lowBitCount;
    if (slot < FIRST_DIRECT_SLOT)
      return base | input.reverseTree(probabilities, SHORT_DISTANCES + base - slot, lowBitCount);
    const middle = input.directBits(lowBitCount - ALIGN_BITS) << ALIGN_BITS;
    return base | middle | input.reverseTree(probabilities, ALIGNMENT, ALIGN_BITS);
  }
}
