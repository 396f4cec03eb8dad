// "Range Decoder" in lzma-specification.txt of the LZMA SDK.

const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;

/** The probability that every bit starts with. */
export const EVEN_ODDS = CERTAIN / 2;

export class RangeDecoder {
  /** The first byte is always 0. */
  private position = 1;
  // Both are unsigned, but held as signed 32-bit integers, which engines need not box.
  private range = -1;
  private code = 0;

  constructor(private readonly input: Uint8Array) {
    for (let i = 0; i < 4; i++) this.shiftIn();
  }

  /** Whether the input has run out, so that the last bits mean nothing. */
  get isPastEnd(): boolean {
    return this.position > this.input.length;
  }

  /** Decodes a bit with the probability at `index`, and updates that probability. */
  bit(probabilities: Uint16Array, index: number): number {
    const probability = probabilities[index] as number;
    const bound = Math.imul(this.range >>> PROBABILITY_BITS, probability);
    const isZero = this.code >>> 0 < bound >>> 0;
    if (isZero) {
      this.range = bound;
      probabilities[index] = probability + ((CERTAIN - probability) >> ADAPTATION_SHIFT);
    } else {
      this.range = (this.range - bound) | 0;
      this.code = (this.code - bound) | 0;
      probabilities[index] = probability - (probability >> ADAPTATION_SHIFT);
    }
    this.normalize();
    return isZero ? 0 : 1;
  }

  /**
   * A number, from its highest bit on, by the tree of probabilities at `start`. It does what `bit` does, but is
   * branchless: a processor cannot predict these bits, and most of the time goes here.
   */
  tree(probabilities: Uint16Array, start: number, bitCount: number): number {
    let node = 1;
    for (let i = 0; i < bitCount; i++) {
      const {range, code} = this;
      const probability = probabilities[start + node] as number;
      const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
      const bit = +(code >>> 0 >= bound >>> 0);
      const ifZero = bit - 1;
      const ifOne = ~ifZero;
      this.range = (bound & ifZero) | ((range - bound) & ifOne);
      this.code = (code - (bound & ifOne)) | 0;
      const rise = (CERTAIN - probability) >> ADAPTATION_SHIFT;
      const fall = probability >> ADAPTATION_SHIFT;
      probabilities[start + node] = probability + (rise & ifZero) - (fall & ifOne);
      this.normalize();
      node = (node << 1) | bit;
    }
    return node - (1 << bitCount);
  }

  /** The same, from its lowest bit on. */
  reverseTree(probabilities: Uint16Array, start: number, bitCount: number): number {
    const mirrored = this.tree(probabilities, start, bitCount);
    let value = 0;
    for (let i = 0; i < bitCount; i++) value = (value << 1) | ((mirrored >> i) & 1);
    return value;
  }

  /** A number whose bits all have even odds. */
  directBits(bitCount: number): number {
    let value = 0;
    for (let i = 0; i < bitCount; i++) {
      this.range >>>= 1;
      const isOne = this.code >>> 0 >= this.range;
      if (isOne) this.code = (this.code - this.range) | 0;
      value = (value << 1) | (isOne ? 1 : 0);
      this.normalize();
    }
    return value;
  }

  private normalize(): void {
    if (this.range >>> 24 !== 0) return;
    this.range <<= 8;
    this.shiftIn();
  }

  private shiftIn(): void {
    this.code = (this.code << 8) | (this.input[this.position++] ?? 0);
  }
}
