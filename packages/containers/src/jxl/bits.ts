// The field types of JPEG XL, ISO/IEC 18181-1.
import type {View} from '@filepeek/core';

/** One of the four codings of a U32 field: a constant, or an offset and the number of bits to add to it. */
type Coding = number | readonly [offset: number, bits: number];

type Codestream = Pick<View, 'u8' | 'length'>;

/** Reads the fields after a codestream's signature, low bit first. Past the end, a number is `NaN` and a flag false. */
export class JxlBits {
  private position = 16;

  constructor(private readonly data: Codestream) {}

  get isPastEnd(): boolean {
    return !(this.position <= this.data.length * 8);
  }

  read(count: number): number {
    let value = 0;
    for (let left = count, weight = 1; left > 0; ) {
      const byte = this.data.u8(this.position >> 3);
      const shift = this.position & 7;
      const taken = Math.min(8 - shift, left);
      value += byte >= 0 ? ((byte >> shift) & ((1 << taken) - 1)) * weight : NaN;
      weight *= 1 << taken;
      left -= taken;
      this.position += taken;
    }
    return value;
  }

  flag(): boolean {
    return this.read(1) === 1;
  }

  skip(count: number): void {
    this.position += count;
  }

  /** Skips a U32 field whose four codings have these numbers of bits. */
  skipU32(...counts: number[]): void {
    this.skip(counts[this.read(2)] ?? 0);
  }

  u32(...codings: Coding[]): number {
    const coding = codings[this.read(2)] ?? NaN;
    return typeof coding === 'number' ? coding : coding[0] + this.read(coding[1]);
  }

  /** No field that we read is valid above 28 bits, so a longer one is `NaN`. */
  u64(): number {
    const selector = this.read(2);
    if (selector < 3) return selector && (selector === 1 ? 1 + this.read(4) : 17 + this.read(8));
    let value = this.read(12);
    for (let shift = 12; this.flag(); shift += 8) {
      if (shift === 28) return NaN;
      value += this.read(8) * 2 ** shift;
    }
    return value;
  }

  enum(): number {
    return this.u32(0, 1, [2, 4], [18, 6]);
  }

  isZeroToByteEnd(): boolean {
    return this.read(-this.position & 7) === 0;
  }
}
