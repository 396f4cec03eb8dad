import type {FileInfo} from '../bytes/tokenizer-types.js';
import {type Chunks, chunkToBytes} from './chunks.js';
import {HeldBytes} from './held-bytes.js';
import type {Block, Source} from './source.js';

/** A producer of nothing but empty chunks would never reach `maxLookahead`. */
const MAX_EMPTY_CHUNKS = 100_000;

/** In place of a chunk: the stream goes on, but no more of it can be had. */
export const FULL: object = {};

type ChunkReader = Omit<Chunks, 'cancel'>;

/** Holds the start of a stream, as far as detectors have asked. */
export class StreamSource implements Source {
  readonly seekable = false;
  readonly fileInfo: FileInfo | undefined;
  size: number | undefined = undefined;
  isFull = false;
  /** The error that the stream ended with. */
  failure: unknown = undefined;
  private readonly bytes = new HeldBytes();
  /** What came in the last chunk beyond `maxLookahead`. */
  private overflow: Uint8Array | undefined = undefined;
  /** Whether the last chunk is still in memory that the producer may reuse. */
  private isBorrowed = false;
  private readonly chunks: ChunkReader;
  private readonly maxLookahead: number;

  constructor(chunks: ChunkReader, maxLookahead: number, fileInfo?: FileInfo) {
    this.fileInfo = fileInfo;
    this.chunks = chunks;
    this.maxLookahead = maxLookahead;
  }

  held(start: number, end: number): Block | undefined {
    return this.reaches(end) ? this.bytes.blockOf(start, end) : undefined;
  }

  async load(_start: number, end: number): Promise<void> {
    for (let emptyChunks = 0; !this.reaches(end); ) {
      if (this.isBorrowed) this.bytes.detachLast();
      this.isBorrowed = false;
      let chunk: Uint8Array;
      try {
        const {done, value} = await this.chunks.read();
        this.isFull = value === FULL;
        if (done) this.size = this.bytes.length;
        if (done || this.isFull) return;
        chunk = chunkToBytes(value);
      } catch (error) {
        this.failure = error;
        throw error;
      }
      emptyChunks = chunk.length > 0 ? 0 : emptyChunks + 1;
      if (emptyChunks > MAX_EMPTY_CHUNKS) this.isFull = true;
      else if (chunk.length > 0) this.keep(chunk);
    }
  }

  /** All that was taken from the stream. */
  consumed(): Uint8Array[] {
    return this.overflow ? [...this.bytes.parts(), this.overflow] : this.bytes.parts();
  }

  private reaches(end: number): boolean {
    return end <= this.bytes.length || this.size !== undefined || this.isFull;
  }

  private keep(chunk: Uint8Array): void {
    const room = this.maxLookahead - this.bytes.length;
    this.isFull = chunk.length > room;
    if (this.isFull) this.overflow = chunk.subarray(room);
    if (room > 0) this.bytes.add(this.isFull ? chunk.subarray(0, room) : chunk);
    this.isBorrowed = !!this.chunks.mayReuseMemory;
  }
}
