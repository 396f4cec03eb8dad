import type {FileInfo} from '../plug-ins/tokenizer-types.js';
import {type Chunks, chunkToBytes} from './chunks.js';
import type {Block, Source} from './source.js';

/** A producer of nothing but empty chunks would never reach `maxLookahead`. */
const MAX_EMPTY_CHUNKS = 100_000;

/** In place of a chunk: the stream goes on, but no more of it can be had. */
export const FULL: object = {};

/** Holds the start of a stream, as far as detectors have asked. */
export class StreamSource implements Source, Block {
  readonly seekable = false;
  readonly start = 0;
  readonly fileInfo: FileInfo | undefined;
  size: number | undefined;
  bytes: Uint8Array = new Uint8Array();
  end = 0;
  /** The error that the stream ended with. */
  failure: unknown;
  /** What came in the last chunk beyond `maxLookahead`. */
  private overflow: Uint8Array | undefined;
  /** Whether `bytes` is still the producer's first chunk. */
  private isBorrowed = false;
  private readonly chunks: Pick<Chunks, 'read'>;
  private readonly maxLookahead: number;

  constructor(chunks: Pick<Chunks, 'read'>, maxLookahead: number, fileInfo?: FileInfo) {
    this.fileInfo = fileInfo;
    this.chunks = chunks;
    this.maxLookahead = maxLookahead;
  }

  held(_start: number, end: number): Block | undefined {
    return end <= this.end || this.size !== undefined || this.overflow ? this : undefined;
  }

  async load(start: number, end: number): Promise<void> {
    for (let emptyChunks = 0; !this.held(start, end); ) {
      // The producer may reuse its buffer for the next chunk.
      if (this.isBorrowed) this.grow(this.end);
      let chunk: Uint8Array;
      try {
        const {done, value} = await this.chunks.read();
        if (value === FULL) {
          this.overflow = new Uint8Array();
          return;
        }
        if (done) {
          this.size = this.end;
          return;
        }
        chunk = chunkToBytes(value);
      } catch (error) {
        this.failure = error;
        throw error;
      }
      emptyChunks = chunk.length > 0 ? 0 : emptyChunks + 1;
      if (emptyChunks > MAX_EMPTY_CHUNKS) this.overflow = chunk;
      else if (chunk.length > 0) this.keep(chunk);
    }
  }

  /** All that was taken from the stream. */
  consumed(): Uint8Array[] {
    return [this.bytes.subarray(0, this.end), this.overflow].filter((part): part is Uint8Array => !!part?.length);
  }

  private keep(chunk: Uint8Array): void {
    const room = this.maxLookahead - this.end;
    if (chunk.length > room) this.overflow = chunk.subarray(room);
    const kept = this.overflow ? chunk.subarray(0, room) : chunk;
    if (this.end === 0) {
      this.bytes = kept;
      this.isBorrowed = true;
    } else {
      if (this.end + kept.length > this.bytes.length) this.grow(this.end + kept.length);
      this.bytes.set(kept, this.end);
    }
    this.end += kept.length;
  }

  private grow(length: number): void {
    const larger = new Uint8Array(Math.min(this.maxLookahead, length * 2));
    larger.set(this.bytes.subarray(0, this.end));
    this.bytes = larger;
    this.isBorrowed = false;
  }
}
