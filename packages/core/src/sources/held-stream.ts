import {Blocks} from './blocks.js';
import {type Chunks, selfReleasing} from './chunks.js';

/** Chunks below this length are coalesced, as a list of tiny chunks costs more memory than their bytes. */
const SMALL_CHUNK = 4096;
const MAX_SHARED_BLOCK = 64 * 1024;

/** A producer of nothing but empty chunks would never reach `maxLookahead`. */
const MAX_EMPTY_CHUNKS = 100_000;

/** A sentinel chunk: the stream has not ended, but no more of it can be read. */
export const NO_MORE: Uint8Array = new Uint8Array();

/** A stream whose start is buffered, as far as it has been read. */
export class HeldStream {
  readonly blocks = new Blocks();
  length = 0;
  hasEnded = false;
  /** The stream has not ended, but yields no more data. */
  isStuck = false;
  /** The error that it ended with. */
  failure: unknown = undefined;
  private readonly chunks: Chunks;
  /** The last block, if small chunks are being coalesced into it. */
  private shared: {readonly bytes: Uint8Array; readonly start: number; end: number} | undefined = undefined;

  constructor(chunks: Chunks) {
    this.chunks = selfReleasing(chunks);
  }

  async readUpTo(end: number): Promise<void> {
    for (let emptyChunks = 0; this.length < end && !this.hasEnded && !this.isStuck; ) {
      let chunk: Uint8Array | undefined;
      try {
        chunk = await this.chunks.read();
      } catch (error) {
        this.failure = error;
        throw error;
      }
      emptyChunks = chunk?.length ? 0 : emptyChunks + 1;
      this.hasEnded = !chunk;
      this.isStuck = chunk === NO_MORE || emptyChunks > MAX_EMPTY_CHUNKS;
      if (chunk?.length) this.keep(chunk);
    }
  }

  /** The stream from its first byte. The buffered chunks are handed over, so nothing more can be detected. */
  replay(): Chunks {
    const held = this.blocks.list.splice(0).map(({bytes, start, end}) => bytes.subarray(0, end - start));
    const {chunks} = this;
    return {
      read: () => (held.length > 0 ? Promise.resolve(held.shift()) : chunks.read()),
      cancel(reason) {
        held.length = 0;
        chunks.cancel(reason);
      },
    };
  }

  release(reason?: unknown): void {
    this.chunks.cancel(reason);
  }

  private keep(chunk: Uint8Array): void {
    const start = this.length;
    const end = start + chunk.length;
    this.length = end;
    if (chunk.length >= SMALL_CHUNK || start === 0) {
      this.blocks.add({bytes: chunk, start, end});
      this.shared = undefined;
      return;
    }
    if (!this.shared || end - this.shared.start > this.shared.bytes.length) {
      this.shared = {bytes: new Uint8Array(Math.min(MAX_SHARED_BLOCK, start + SMALL_CHUNK)), start, end};
      this.blocks.add(this.shared);
    }
    this.shared.bytes.set(chunk, start - this.shared.start);
    this.shared.end = end;
  }
}
