// Deflate (RFC 1951). Detection needs only the start of a stream that may be truncated or endless, with little start-up
// time and code. General inflaters allocate and decode whole blocks, and cannot stop at a given length.

import {Output} from './output.js';

/** The order in which the code lengths' own code lengths are stored. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;
const FIXED_LITERAL_MASK = 511;
const FIXED_DISTANCE_MASK = 31;
/** The longest match, and the few bytes that word-wise copying may write past it. */
const MATCH_ROOM = 266;

/** A stream of empty blocks gives no output, so the work of building their tables is bounded too. */
const MAX_TABLE_WORK = 2 ** 23;
/** The cost of any block, and of one that needs new tables, in table entries. */
const BLOCK_WORK = 32;
const HEADER_WORK = 2048;

// Reused, since decoding never pauses. A table maps the next bits to `symbol << 4 | code length`.
const literalTable = new Uint16Array(32_768);
const distanceTable = new Uint16Array(32_768);
const lengths = new Uint8Array(512);
const firstOfLength = new Int16Array(16);
const nextOfLength = new Int16Array(512);

/**
 * Fills a table with the canonical codes of `lengths` from `start` to `end`. Gives the mask for looking one up, or
 * -1 if there are more codes than their lengths allow.
 */
function buildTable(table: Uint16Array, start: number, end: number): number {
  firstOfLength.fill(-1);
  let longest = 0;
  for (let i = end - 1; i >= start; i--) {
    const length = lengths[i] as number;
    if (length === 0) continue;
    nextOfLength[i] = firstOfLength[length] as number;
    firstOfLength[length] = i;
    if (length > longest) longest = length;
  }
  table[0] = 0;
  let unusedCodes = 1;
  for (let length = 1, code = 0, half = 1; length <= longest; length++, half *= 2) {
    unusedCodes *= 2;
    // A shorter code matches whichever bit follows it, so the table so far is duplicated.
    if (half > 32) table.copyWithin(half, 0, half);
    else for (let i = 0; i < half; i++) table[half + i] = table[i] as number;
    for (let i = firstOfLength[length] as number; i >= 0; i = nextOfLength[i] as number) {
      if (--unusedCodes < 0) return -1;
      table[code] = ((i - start) << 4) | length;
      // Codes are stored bit-reversed, so they are incremented in reverse: the highest 0 becomes 1, and the ones above
      // it become 0.
      const highestZero = 0x80000000 >>> Math.clz32((code ^ (2 * half - 1)) | 1);
      code = (code & (highestZero - 1)) | highestZero;
    }
  }
  return (1 << longest) - 1;
}

let fixedTables: readonly [literals: Uint16Array, distances: Uint16Array] | undefined;

/** Short streams mostly use the fixed codes (3.2.6), and building their tables would take longer than decoding. */
function loadFixedTables(): void {
  if (!fixedTables) {
    lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
    fixedTables = [new Uint16Array(FIXED_LITERAL_MASK + 1), new Uint16Array(FIXED_DISTANCE_MASK + 1)];
    buildTable(fixedTables[0], 0, 288);
    buildTable(fixedTables[1], 288, 318);
  }
  literalTable.set(fixedTables[0]);
  distanceTable.set(fixedTables[1]);
}

/** At least 25 bits from a position on; zeros past the end. */
function bitsAt(input: DataView, inputLength: number, position: number): number {
  const at = position >> 3;
  if (at + 4 <= inputLength) return input.getInt32(at, true) >> (position & 7);
  let word = 0;
  for (let last = inputLength - 1; last >= at; last--) word = (word << 8) | input.getUint8(last);
  return word >> (position & 7);
}

export interface Decoded {
  readonly output: Uint8Array;
  /** Whether the input ended before the stream did, and before `maxLength` bytes. */
  readonly isCut: boolean;
  /** Whether it stopped early for another reason: the stream is damaged, or takes too much work. */
  readonly hasFailed: boolean;
}

class Decoder {
  /** In bits. */
  position = 0;
  readonly output = new Output();
  tableWork = 0;
  private hasFixedTables = false;
  private literalMask = 0;
  private distanceMask = 0;
  private readonly words: DataView;

  constructor(private readonly input: Uint8Array) {
    this.words = new DataView(input.buffer, input.byteOffset, input.length);
  }

  get isPastEnd(): boolean {
    return this.position > this.input.length * 8;
  }

  bits(count: number): number {
    const value = bitsAt(this.words, this.input.length, this.position) & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  storedBlock(): boolean {
    this.position = (this.position + 7) & ~7;
    const count = this.bits(16);
    if ((count ^ this.bits(16)) !== 0xffff) return false;
    if (count > 0) this.output.append(this.input.subarray(this.position >> 3, (this.position >> 3) + count));
    this.position += count * 8;
    return true;
  }

  private readCodeLengths(total: number): boolean {
    const count = this.bits(4) + 4;
    for (let i = 0; i < 19; i++) lengths[LENGTH_ORDER[i] as number] = i < count ? this.bits(3) : 0;
    const mask = buildTable(literalTable, 0, 19);
    if (mask < 0) return false;
    lengths.fill(0, 0, total);
    for (let i = 0; i < total; ) {
      const entry = literalTable[bitsAt(this.words, this.input.length, this.position) & mask] as number;
      this.position += entry & 15 || 15;
      if (entry === 0) return false;
      const code = entry >> 4;
      if (code < 16) lengths[i++] = code;
      else if (code > 16) i += code === 18 ? 11 + this.bits(7) : 3 + this.bits(3);
      else for (let repeats = 3 + this.bits(2); repeats > 0; repeats--, i++) lengths[i] = lengths[i - 1] as number;
    }
    return true;
  }

  /** Decodes a block, starting at its type field. Returns whether it was valid. */
  block(maxLength: number): boolean {
    const type = this.bits(2);
    this.tableWork += BLOCK_WORK;
    if (this.tableWork >= MAX_TABLE_WORK) return false;
    return type === 0 ? this.storedBlock() : type < 3 && this.codedBlock(type === 1, maxLength);
  }

  private codedBlock(isFixed: boolean, maxLength: number): boolean {
    // An encoder that flushes often writes many small blocks, all with the fixed codes.
    if (!(isFixed && this.hasFixedTables) && !this.buildTables(isFixed)) return false;
    this.hasFixedTables = isFixed;
    return this.symbols(this.literalMask, this.distanceMask, maxLength);
  }

  private buildTables(isFixed: boolean): boolean {
    if (isFixed) {
      loadFixedTables();
      this.literalMask = FIXED_LITERAL_MASK;
      this.distanceMask = FIXED_DISTANCE_MASK;
    } else {
      const literals = this.bits(5) + 257;
      const total = literals + this.bits(5) + 1;
      if (!this.readCodeLengths(total)) return false;
      this.literalMask = buildTable(literalTable, 0, literals);
      this.distanceMask = buildTable(distanceTable, literals, total);
    }
    this.tableWork += this.literalMask + this.distanceMask + HEADER_WORK;
    return this.literalMask >= 0 && this.distanceMask >= 0;
  }

  /** The hot loop, which keeps its state in local variables. Returns whether the block was valid. */
  private symbols(literalMask: number, distanceMask: number, maxLength: number): boolean {
    const {words, output} = this;
    const inputLength = this.input.length;
    const end = inputLength * 8;
    let {position} = this;
    let {memory, start, at} = output;
    let roomEnd = memory.byteLength - MATCH_ROOM;
    let isSound = true;
    while (at - start < maxLength) {
      let bits = bitsAt(words, inputLength, position);
      let entry = literalTable[bits & literalMask] as number;
      position += entry & 15 || 15;
      isSound = entry > 0 && position <= end;
      const code = entry >> 4;
      if (!isSound || code === END_OF_BLOCK) break;
      if (at > roomEnd) {
        output.at = at;
        output.makeRoom(MATCH_ROOM);
        ({memory, start, at} = output);
        roomEnd = memory.byteLength - MATCH_ROOM;
      }
      if (code < END_OF_BLOCK) {
        memory.setUint8(at++, code);
        continue;
      }
      // Lengths and distances are a base and extra bits (3.2.5).
      bits >>= entry & 15;
      let extra = code < 265 || code === 285 ? 0 : (code - 261) >> 2;
      const count = code === 285 ? 258 : 3 + ((code - 257 - extra * 4) << extra) + (bits & ((1 << extra) - 1));
      position += extra;
      entry = distanceTable[bitsAt(words, inputLength, position) & distanceMask] as number;
      position += entry & 15 || 15;
      extra = entry < 64 ? 0 : (entry >> 5) - 1;
      let from =
        at - 1 - (((entry >> 4) - extra * 2) << extra) - (bitsAt(words, inputLength, position) & ((1 << extra) - 1));
      position += extra;
      isSound = entry > 0 && code <= 285 && from >= start && position <= end;
      if (!isSound) break;
      const stop = at + count;
      // A match that overlaps itself within a word has to be copied byte by byte.
      if (at - from >= 4) for (; at < stop; at += 4, from += 4) memory.setInt32(at, memory.getInt32(from, true), true);
      else while (at < stop) memory.setUint8(at++, memory.getUint8(from++));
      at = stop;
    }
    this.position = position;
    output.at = at;
    return isSound;
  }
}

/** Decodes until the stream ends, is damaged or truncated, or has given `maxLength` bytes. */
export function decode(input: Uint8Array, maxLength: number): Decoded {
  const decoder = new Decoder(input);
  let isSound = true;
  for (let isLast = 0; isSound && !isLast && decoder.output.length < maxLength; ) {
    isLast = decoder.bits(1);
    isSound = decoder.block(maxLength);
  }
  const {output, isPastEnd} = decoder;
  const isShort = output.length < maxLength;
  return {
    output: output.take(maxLength),
    isCut: isShort && isPastEnd,
    hasFailed: isShort && !isPastEnd && !isSound,
  };
}

interface Blocks {
  /** The history, followed by the output of the complete blocks. */
  readonly output: Uint8Array;
  /** How much input the complete blocks consumed. */
  readonly bits: number;
  readonly isLast: boolean;
  /** The total work done, measured in bytes of output. */
  readonly work: number;
}

/** Decodes whole blocks from the middle of a stream, until there are `enough` bytes or a block cannot be finished. */
export function decodeBlocks(
  input: Uint8Array,
  firstBit: number,
  history: Uint8Array,
  enough: number,
  maxLength: number,
): Blocks {
  const decoder = new Decoder(input);
  const {output} = decoder;
  decoder.position = firstBit;
  output.append(history);
  let whole = {length: history.length, bits: 0, isLast: false};
  while (!whole.isLast && whole.length < enough) {
    const isLast = decoder.bits(1) === 1;
    if (!decoder.block(maxLength) || decoder.isPastEnd || output.length >= maxLength) break;
    whole = {length: output.length, bits: decoder.position - firstBit, isLast};
  }
  const work = output.length + decoder.tableWork + decoder.position / 8;
  return {output: output.take(whole.length), bits: whole.bits, isLast: whole.isLast, work};
}
