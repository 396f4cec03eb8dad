/**
 * A read-only window on the file. Positions count from the window's start, and each character of a string is one byte.
 *
 * A number read from outside the window is `NaN`, so every comparison with it fails. When that is because the data
 * ended, the engine takes note and marks the result `incomplete`: detectors need no length checks.
 */
export interface View {
  /** Where the window starts in the file. */
  readonly offset: number;
  /** Less than was asked for if the data ends first. */
  readonly length: number;
  u8(at: number): number;
  /** Big-endian unless told otherwise, as in `DataView`. */
  u16(at: number, littleEndian?: boolean): number;
  u32(at: number, littleEndian?: boolean): number;
  /** Exact up to 2^53. */
  u64(at: number, littleEndian?: boolean): number;
  has(at: number, bytes: string): boolean;
  /** The first position of `byte` in `[from, to)`, or -1. */
  indexOf(byte: number, from?: number, to?: number): number;
  /**
   * Decodes as Latin-1. The text is shorter than `length` if the window ends first. That counts as missing data only if
   * `length` is at most 32 and the check then fails.
   */
  text(at: number, length: number): string;
  /** Whether the data ends before `length`. A check that accepts a file for that reason gives an `incomplete` result. */
  lacks(length: number): boolean;
  /** The window's memory, for scanning. It may be the caller's own: never write to it. */
  bytes(): Uint8Array;
}

export interface ShortageLog {
  /** Records that a read needed the file up to `end`, which was not available. */
  missed(end: number): void;
  /** The same for a text field, whose start alone may have been enough. */
  missedText(end: number): void;
}

/** Longer text is read to be searched, so a short read of it does not count as missing data. */
const LONGEST_FIELD = 32;

/** Up to this length, joining characters is faster than calling a decoder. */
const SHORT_TEXT = 8;

const MAX_OVERRUN = 16_384;

/** Where available, Buffer searches and decodes many times as fast as plain JavaScript. */
const NodeBuffer: BufferConstructor | undefined = globalThis.Buffer;
const search = (NodeBuffer ?? Uint8Array).prototype.indexOf as Uint8Array['indexOf'];

export class ByteView implements View {
  /** `data`, or the start of it that the last search used. */
  private searched: Uint8Array;
  private memory: Uint8Array | undefined = undefined;

  constructor(
    private readonly log: ShortageLog,
    readonly data: Uint8Array,
    private readonly start: number,
    readonly offset: number,
    readonly length: number,
    private readonly wanted: number,
  ) {
    this.searched = data;
  }

  lacks(length: number): boolean {
    if (length <= this.length) return false;
    if (length <= this.wanted) this.log.missed(this.offset + length);
    return true;
  }

  u8(at: number): number {
    if (at >= 0 && at < this.length) return this.data[this.start + at] as number;
    this.lacks(at + 1);
    return NaN;
  }

  u16(at: number, littleEndian?: boolean): number {
    if (!(at >= 0) || this.lacks(at + 2)) return NaN;
    const first = this.data[this.start + at] as number;
    const second = this.data[this.start + at + 1] as number;
    return littleEndian ? first | (second << 8) : (first << 8) | second;
  }

  u32(at: number, littleEndian?: boolean): number {
    if (!(at >= 0) || this.lacks(at + 4)) return NaN;
    const {data} = this;
    const index = this.start + at;
    const a = data[index] as number;
    const b = data[index + 1] as number;
    const c = data[index + 2] as number;
    const d = data[index + 3] as number;
    return (littleEndian ? a | (b << 8) | (c << 16) | (d << 24) : (a << 24) | (b << 16) | (c << 8) | d) >>> 0;
  }

  u64(at: number, littleEndian?: boolean): number {
    const first = this.u32(at, littleEndian);
    const second = this.u32(at + 4, littleEndian);
    return littleEndian ? first + second * 2 ** 32 : first * 2 ** 32 + second;
  }

  has(at: number, bytes: string): boolean {
    if (!(at >= 0)) return false;
    const visible = Math.min(bytes.length, this.length - at);
    for (let i = 0; i < visible; i++) {
      if (this.data[this.start + at + i] !== bytes.charCodeAt(i)) return false;
    }
    return !this.lacks(at + bytes.length);
  }

  indexOf(byte: number, from = 0, to = this.length): number {
    const {data, start} = this;
    const end = start + Math.min(to, this.length);
    // Fast path for a run of this byte, where a native call for each would cost far more.
    if (from >= 0 && start + from < end && data[start + from] === byte) return from;
    const at = search.call(this.searchedUpTo(end), byte, start + from);
    return at >= start && at < end ? at - start : -1;
  }

  /** `indexOf` takes no end position, and a new subarray costs more than searching a little too far. */
  private searchedUpTo(end: number): Uint8Array {
    const {data, searched} = this;
    if (searched.length >= end && searched.length - end <= MAX_OVERRUN) return searched;
    this.searched = data.subarray(0, end + MAX_OVERRUN / 4);
    return this.searched;
  }

  text(at: number, length: number): string {
    if (!(at >= 0 && length > 0)) return '';
    const start = this.start + at;
    const end = this.start + Math.min(at + length, this.length);
    const isCutField = at + length > this.length && at + length <= this.wanted && length <= LONGEST_FIELD;
    if (isCutField) this.log.missedText(this.offset + at + length);
    const {data} = this;
    if (NodeBuffer && end - start > SHORT_TEXT) {
      const buffer = data instanceof NodeBuffer ? data : NodeBuffer.from(data.buffer, data.byteOffset, data.length);
      return buffer.toString('latin1', start, end);
    }
    // The commonest length: that of a box type, a chunk id or a brand.
    if (end - start === 4) return String.fromCharCode(this.u8(at), this.u8(at + 1), this.u8(at + 2), this.u8(at + 3));
    let text = '';
    for (let i = start; i < end; i++) text += String.fromCharCode(data[i] as number);
    return text;
  }

  bytes(): Uint8Array {
    this.memory ??= new Uint8Array(this.data.buffer, this.data.byteOffset + this.start, this.length);
    return this.memory;
  }
}
