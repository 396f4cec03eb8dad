import type {Block} from './source.js';

/** The parts of a file that are in memory. They are sorted, do not overlap, and are never overwritten. */
export class Blocks {
  readonly list: Block[] = [];

  /** Replaces the blocks that it covers. It must not overlap one only in part. */
  add(block: Block): void {
    const first = this.indexOf(block.start);
    this.list.splice(first, this.indexOf(block.end) - first, block);
  }

  remove(block: Block): void {
    if (this.at(block.start) === block) this.list.splice(this.indexOf(block.start), 1);
  }

  /** The first range from `position` on that is not in memory. It may start before `position`. */
  gapFrom(position: number): {readonly start: number; readonly end: number} {
    const {list} = this;
    let index = this.indexOf(position);
    for (let at = position; (list[index]?.start ?? Infinity) <= at; index++) at = (list[index] as Block).end;
    return {start: list[index - 1]?.end ?? 0, end: list[index]?.start ?? Infinity};
  }

  /** The block with the byte at `position`, if that is held. */
  at(position: number): Block | undefined {
    const block = this.list[this.indexOf(position)];
    return block && block.start <= position ? block : undefined;
  }

  /** A block with all of this range, if that is held. Only a range that spans blocks is copied. */
  spanning(start: number, end: number): Block | undefined {
    if (start >= end) return {bytes: new Uint8Array(), start, end: start};
    const parts: Block[] = [];
    for (let at = start; at < end; ) {
      const part = this.at(at);
      if (!part) return undefined;
      parts.push(part);
      at = part.end;
    }
    if (parts.length === 1) return parts[0];
    const bytes = new Uint8Array(end - start);
    for (const part of parts) {
      const from = Math.max(start, part.start);
      bytes.set(part.bytes.subarray(from - part.start, Math.min(end, part.end) - part.start), from - start);
    }
    return {bytes, start, end};
  }

  /** The index of the first block that ends after `position`. */
  private indexOf(position: number): number {
    let low = 0;
    for (let high = this.list.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.list[middle] as Block).end <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
