// ISO/IEC 14496-12, section 4.2.
import type {Probe, View} from '@filepeek/core';
import {uintAt} from '../integers.js';

export const BOX_HEADER = 8;

/** Keeping a box costs more than skipping an entry, so it counts as this many against `maxEntries`. */
const ENTRIES_PER_BOX = 4;

/** A box type as a number, which is faster to compare than text. */
export function fourCc(type: string): number {
  return (
    ((type.charCodeAt(0) << 24) | (type.charCodeAt(1) << 16) | (type.charCodeAt(2) << 8) | type.charCodeAt(3)) >>> 0
  );
}

export const boxHeaderLength = (view: View, at: number): number => (view.u32(at) === 1 ? 16 : BOX_HEADER);

/** Includes the header. `Infinity` for a box that runs to the end. */
export function boxLength(view: View, at: number): number {
  const stated = view.u32(at);
  return stated === 1 ? view.u64(at + 8) : stated || Infinity;
}

/** The content of a box that is in a window, to be read from front to back. */
export class BoxReader {
  at: number;

  constructor(
    private readonly view: View,
    private readonly probe: Probe,
    readonly type: number,
    start: number,
    readonly end: number,
  ) {
    this.at = start;
  }

  /** Where the next field is in the file. */
  get offset(): number {
    return this.view.offset + this.at;
  }

  /** A big-endian integer of `size` bytes; `NaN` past the end. */
  read(size: number): number {
    this.at += size;
    return this.at <= this.end ? uintAt(this.view, this.at - size, size) : NaN;
  }

  skip(length: number): this {
    this.at += length;
    return this;
  }

  /** Reads the version of a full box, and skips its flags. */
  version(): number {
    return this.read(4) >>> 24;
  }

  /** Whether the box goes on, and the limits allow this many more entries of a list. */
  hasMore(entries = 1): boolean {
    return this.at < this.end && this.probe.spend('maxEntries', entries);
  }

  /** The boxes from here on, repeated ones too. */
  children(): BoxReader[] {
    const {view, end} = this;
    const children: BoxReader[] = [];
    while (this.at + BOX_HEADER <= end && this.hasMore(ENTRIES_PER_BOX)) {
      const {at} = this;
      const header = boxHeaderLength(view, at);
      const length = at + header <= end ? boxLength(view, at) : 0;
      if (length < header) break;
      this.at = Math.min(at + length, end);
      children.push(new BoxReader(view, this.probe, view.u32(at + 4), at + header, this.at));
    }
    return children;
  }
}

export function firstBox(boxes: readonly BoxReader[] | undefined, type: number): BoxReader | undefined {
  if (boxes) for (const box of boxes) if (box.type === type) return box;
  return undefined;
}
