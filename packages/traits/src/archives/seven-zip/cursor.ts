import type {Decoder} from '../lzma/decoders.js';

/** How far the decoder may run ahead of what is read. */
const STEP = 256;

/** Reads a header's fields in order, decoding only as much of it as needed. */
export class Cursor {
  /** Whether a read went beyond the data. Such a read gives -1. */
  isPastEnd = false;
  private position = 0;
  private bytes: Uint8Array = new Uint8Array();

  constructor(private readonly decode: Decoder) {}

  byte(): number {
    return this.position < this.bytes.length || this.decodeMore() ? (this.bytes[this.position++] as number) : -1;
  }

  /** 7zFormat.txt's UINT64: each leading 1 of the first byte stands for another byte. Exact up to 2^53. */
  number(): number {
    const first = this.byte();
    return first < 0x80 ? first : this.longNumber(first);
  }

  private longNumber(first: number): number {
    let value = 0;
    let weight = 1;
    let marker = 0x80;
    for (; first & marker; marker >>= 1, weight *= 256) value += this.byte() * weight;
    if (marker > 0) value += (first & (marker - 1)) * weight;
    return this.isPastEnd ? -1 : value;
  }

  skip(count: number): void {
    if (count > 0) this.position += count;
  }

  skipNumbers(count: number): void {
    for (let i = 0; i < count && !this.isPastEnd; i++) this.number();
  }

  private decodeMore(): boolean {
    if (this.isPastEnd) return false;
    this.bytes = this.decode(this.position + STEP);
    this.isPastEnd = this.position >= this.bytes.length;
    return !this.isPastEnd;
  }
}
