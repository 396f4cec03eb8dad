import type {Task} from '@filepeek/core';

/** A stream of a compound file, or a whole file. `read` gives fewer bytes where it ends. */
export interface Content {
  read(offset: number, length: number): Task<Uint8Array>;
}
