// Where the fields are in a compound file, and its directory's entries. Sections are those of [MS-CFB].
import type {View} from '@filepeek/core';

export const MAX_REGULAR_ID = 0xfffffffa;
export const HEADER_SIZE = 512;
export const ENTRY_SIZE = 128;
/** A stream below this size lies in the mini stream, which is the root entry's own (2.4). */
export const MINI_STREAM_CUTOFF = 4096;
export const MINI_SECTOR_SIZE = 64;

/** Fields of the header (2.2) and of a directory entry (2.6.1). */
export const HEADER = {
  sectorShift: 30,
  firstDirectorySector: 48,
  firstMiniFatSector: 60,
  firstDifatSector: 68,
  difat: 76,
} as const;
export const ENTRY = {
  nameSize: 64,
  leftSibling: 68,
  rightSibling: 72,
  child: 76,
  clsid: 80,
  firstSector: 116,
  size: 120,
} as const;

/** A directory entry, as its sector and its position there. */
export interface Entry {
  readonly view: View;
  readonly at: number;
  readonly nameLength: number;
}

export const fieldOf = ({view, at}: Entry, field: number): number => view.u32(at + field, true);

export const toEntry = (view: View, at: number): Entry => ({
  view,
  at,
  nameLength: (view.u16(at + ENTRY.nameSize, true) >> 1) - 1,
});

/** Whether the name starts with the first `length` characters of `name`, in any letter case. */
export function startsLike({view, at}: Entry, name: string, length: number): boolean {
  for (let i = 0; i < length; i++) if ((view.u16(at + i * 2, true) | 32) !== (name.charCodeAt(i) | 32)) return false;
  return true;
}
