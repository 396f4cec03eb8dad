// TIFF 6.0, section 2, and BigTIFF.
import type {View} from '@filepeek/core';
import {uintAt} from '../integers.js';

/** Bytes for each value, by field type. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** A real directory has dozens of fields, and libtiff takes no more than this. */
export const MAX_TIFF_FIELDS = 4096;

export interface TiffField {
  readonly type: number;
  readonly count: number;
  /** The bytes of each value; 0 for an unknown type. */
  readonly size: number;
  /** Where the values are in the file. */
  readonly offset: number;
  /** Values that fit are stored in the field itself. */
  readonly isInline: boolean;
  /** The first value as an integer, if it is inline. */
  readonly value: number | undefined;
}

/** How one TIFF structure stores its numbers. A directory is a count, the fields, and the offset of the next one. */
export class TiffLayout {
  /** Where the header is in the file. Stated offsets count from there. */
  readonly origin: number;
  /** The size of an offset, in bytes. The header is a word, and then the offset of the first directory. */
  readonly word: number;
  readonly countSize: number;
  /** A field is a tag, a type, a count, and the values or their offset. The last two take a word each. */
  readonly fieldSize: number;
  private readonly isLittleEndian: boolean;

  /** @param header A window that starts with the structure's header. */
  constructor(header: View) {
    this.origin = header.offset;
    this.isLittleEndian = header.has(0, 'II');
    const isBig = this.integer(header, 2, 2) === 43;
    this.word = isBig ? 8 : 4;
    this.countSize = isBig ? 8 : 2;
    this.fieldSize = 4 + 2 * this.word;
  }

  integer(view: View, at: number, size: number): number {
    return uintAt(view, at, size, this.isLittleEndian);
  }

  tagAt(view: View, at: number): number {
    return view.u16(at, this.isLittleEndian);
  }

  fieldAt(view: View, at: number): TiffField {
    const {word} = this;
    const type = this.integer(view, at + 2, 2);
    const size = TYPE_SIZES[type] ?? 0;
    const count = this.integer(view, at + 4, word);
    const last = at + 4 + word;
    const isInline = size <= word && count * size <= word;
    const offset = isInline ? view.offset + last : this.origin + this.integer(view, last, word);
    return {type, count, size, offset, isInline, value: isInline ? this.integer(view, last, size) : undefined};
  }
}
