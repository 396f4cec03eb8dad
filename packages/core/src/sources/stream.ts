import type {FileInfo} from '../bytes/tokenizer-types.js';
import type {HeldStream} from './held-stream.js';
import type {Block, Source} from './source.js';

/** A stream as one detection sees it: up to its look-ahead, whatever the chunk boundaries. */
export class StreamSource implements Source {
  readonly seekable = false;
  readonly fileInfo: FileInfo | undefined;
  /** Whether a detector asked for bytes beyond the look-ahead. */
  isOutgrown = false;

  constructor(
    private readonly stream: HeldStream,
    private readonly maxLookahead: number,
    fileInfo?: FileInfo,
  ) {
    this.fileInfo = fileInfo;
  }

  get size(): number | undefined {
    return this.stream.hasEnded && !this.isFull ? this.stream.length : undefined;
  }

  get isFull(): boolean {
    return this.stream.length > this.maxLookahead || this.stream.isStuck;
  }

  held(start: number, end: number): Block | undefined {
    const {length, hasEnded, blocks} = this.stream;
    const available = Math.min(end, length, this.maxLookahead);
    if (available < end && !hasEnded && !this.isFull) return undefined;
    this.isOutgrown ||= available < end && this.isFull;
    const block = blocks.spanning(start, available) as Block;
    return block.end > this.maxLookahead ? {...block, end: available} : block;
  }

  async load(_start: number, end: number): Promise<void> {
    // One extra byte shows whether the stream ends exactly at the look-ahead or goes on.
    await this.stream.readUpTo(Math.min(end, this.maxLookahead + 1));
    this.isOutgrown ||= end > this.maxLookahead && this.isFull;
  }
}
