import type {FileInfo} from '../bytes/tokenizer-types.js';

/** The bytes of the file from `start` to `end`. The array may be longer. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

export interface Source {
  readonly seekable: boolean;
  /** Known from the start if the source can seek, else once it has ended. */
  readonly size: number | undefined;
  /** A stream that has not ended, but will be buffered no further. */
  readonly isFull?: boolean;
  /** What is known of its origin. Only foreign detectors see it. */
  readonly fileInfo?: FileInfo | undefined;
  /** A block with all the obtainable bytes of this range, or `undefined` if it must be loaded first. */
  held(start: number, end: number): Block | undefined;
  /** Loads nothing if that would exceed a limit. */
  load(start: number, end: number): void | Promise<void>;
}

export class MemorySource implements Source, Block {
  readonly seekable = true;
  readonly start = 0;
  readonly size: number;
  readonly end: number;

  constructor(readonly bytes: Uint8Array) {
    this.size = this.end = bytes.length;
  }

  held(): Block {
    return this;
  }

  load(): void {}
}
