import {type Chunks, openChunks, streamLike, type ToChunk} from './chunks.js';
import type {Seekable} from './ranges.js';

/** What differs between the portable entries and Node's, which also know paths and Node streams. */
export interface Platform {
  openChunks(stream: unknown, convert?: ToChunk): Chunks;
  streamLike(original: unknown, chunks: Chunks): object;
  readonly paths?: {
    isPath(value: unknown): boolean;
    /** Opens only a regular file. */
    open(path: unknown): Promise<Seekable>;
    /** Also opens a pipe or a device. */
    stream(path: unknown): unknown;
  };
}

export const portable: Platform = {openChunks, streamLike};
