import type {Block} from './source.js';

/** A chunk below this length is copied to its neighbours, as a list of tiny chunks would take more memory than they hold. */
const SMALL_CHUNK = 4096;
const MAX_SHARED_BLOCK = 64 * 1024;

interface GrowingBlock extends Block {
  end: number;
}

/** The start of a stream, as a list of blocks. A large chunk is a block as it is, without a copy. */
export class HeldBytes {
  length = 0;
  private readonly blocks: GrowingBlock[] = [];
  /** The last block, if its memory is ours and has room. */
  private open: GrowingBlock | undefined = undefined;

  add(chunk: Uint8Array): void {
    const start = this.length;
    const end = start + chunk.length;
    this.length = end;
    const {open} = this;
    if (open && end - open.start <= open.bytes.length) {
      open.bytes.set(chunk, start - open.start);
      open.end = end;
      return;
    }
    const isKept = chunk.length >= SMALL_CHUNK || start === 0;
    const bytes = isKept ? chunk : new Uint8Array(Math.min(MAX_SHARED_BLOCK, start + SMALL_CHUNK));
    if (!isKept) bytes.set(chunk);
    const block = {bytes, start, end};
    this.blocks.push(block);
    this.open = isKept ? undefined : block;
  }

  /** Copies the last chunk, for a producer that may write the next one into the same memory. */
  detachLast(): void {
    const last = this.blocks[this.blocks.length - 1];
    if (last && last !== this.open) this.blocks[this.blocks.length - 1] = {...last, bytes: new Uint8Array(last.bytes)};
  }

  /** A block with what there is of this range. Only a range that spans blocks is copied. */
  blockOf(start: number, wantedEnd: number): Block {
    const end = Math.min(wantedEnd, this.length);
    if (start >= end) return {bytes: new Uint8Array(), start, end: start};
    let index = this.indexOf(start);
    const first = this.blocks[index] as Block;
    if (end <= first.end) return first;
    const bytes = new Uint8Array(end - start);
    for (let at = start; at < end; index++) {
      const block = this.blocks[index] as Block;
      const partEnd = Math.min(end, block.end);
      bytes.set(block.bytes.subarray(at - block.start, partEnd - block.start), at - start);
      at = partEnd;
    }
    return {bytes, start, end};
  }

  parts(): Uint8Array[] {
    return this.blocks.map(({bytes, start, end}) => bytes.subarray(0, end - start));
  }

  private indexOf(position: number): number {
    let low = 0;
    for (let high = this.blocks.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.blocks[middle] as Block).end <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
