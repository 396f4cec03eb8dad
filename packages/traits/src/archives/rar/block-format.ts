import type {Probe} from '@filepeek/core';

/** The length of the data between a header and the next, or why the walk stops at it. */
export type Block = number | 'encrypted' | 'end' | 'damaged';

/** A RAR archive is a chain of blocks, each a header and its data. It has no directory. */
export interface BlockFormat {
  readonly signature: string;
  readonly needsEndBlock: boolean;
  /** Looks at no more than `SHORTEST_HEADER` bytes. */
  headerLength(bytes: Uint8Array, start: number): number;
  /** Whether a header has the right CRC, and a type that is valid at its position. Programs differ on any other. */
  isRegular(bytes: Uint8Array, start: number, end: number, isFirst: boolean): boolean;
  readBlock(bytes: Uint8Array, start: number, end: number, probe: Probe): Block;
}

export const SHORTEST_HEADER = 7;
