import type {Probe, Task, View} from '@filepeek/core';
import {u32le} from '../integers.js';
import {Directory} from './directory.js';
import {
  ENTRY,
  type Entry,
  fieldOf,
  HEADER,
  HEADER_SIZE,
  MAX_REGULAR_ID,
  MINI_SECTOR_SIZE,
  MINI_STREAM_CUTOFF,
  startsLike,
} from './layout.js';

/** A stream of a compound file. */
export interface CfbStream {
  /** The size that its directory entry states. */
  readonly size: number;
  /** A copy of up to `length` bytes. There are fewer where the stream ends, or where it is damaged: then the result is `incomplete`. */
  read(offset: number, length: number): Task<Uint8Array>;
}

/** Following the FAT is quick, so this many links count as one against `maxEntries`. */
const LINKS_PER_ENTRY = 4;

/** How the sectors of the file, or those of its mini stream, are linked and read. */
interface Sectors {
  readonly size: number;
  knownSuccessor?(sector: number): number | undefined;
  successor(sector: number): Task<number>;
  read(offset: number, length: number): Task<Uint8Array>;
}

function streamOf(probe: Probe, sectors: Sectors, first: number, size: number): CfbStream {
  const chain = [first];
  let highest = first;

  function* extendTo(index: number): Task<void> {
    let last = chain[chain.length - 1] as number;
    // A chain with more links than there are sectors up to its highest one has a cycle.
    while (chain.length <= index && last < MAX_REGULAR_ID && chain.length <= highest + 1) {
      if (chain.length % LINKS_PER_ENTRY === 0 && !probe.spend('maxEntries', 1)) return;
      last = sectors.knownSuccessor?.(last) ?? (yield* sectors.successor(last));
      if (last > highest) highest = last;
      chain.push(last);
    }
  }

  function* read(offset: number, length: number): Task<Uint8Array> {
    const end = Math.min(offset + length, size);
    if (!(offset >= 0 && offset < end)) return new Uint8Array();
    yield* extendTo(Math.floor((end - 1) / sectors.size));
    const parts: Uint8Array[] = [];
    let at = offset;
    while (at < end) {
      const index = Math.floor(at / sectors.size);
      const sector = chain[index] as number;
      if (!(sector < MAX_REGULAR_ID)) break;
      let run = 1;
      while ((index + run) * sectors.size < end && chain[index + run] === sector + run) run++;
      const wanted = Math.min((index + run) * sectors.size, end) - at;
      const part = yield* sectors.read(sector * sectors.size + (at % sectors.size), wanted);
      parts.push(part);
      at += part.length;
      if (part.length < wanted) break;
    }
    if (at < end) probe.giveUp();
    if (parts.length === 1) return parts[0] as Uint8Array;
    const joined = new Uint8Array(at - offset);
    let filled = 0;
    for (const part of parts) {
      joined.set(part, filled);
      filled += part.length;
    }
    return joined;
  }
  return {size, read};
}

function* findChild(probe: Probe, directory: Directory, parent: Entry, name: string): Task<Entry | undefined> {
  const isWanted = (entry: Entry): boolean => entry.nameLength === name.length && startsLike(entry, name, name.length);
  const {entries, isWhole} = yield* directory.children(parent, isWanted);
  if (!isWhole) probe.giveUp();
  return entries.find(isWanted);
}

function miniSectorsOf(miniStream: CfbStream, miniFat: CfbStream): Sectors {
  const perPage = HEADER_SIZE / 4;
  const pages = new Map<number, Uint8Array>();
  return {
    size: MINI_SECTOR_SIZE,
    read: miniStream.read,
    *successor(sector) {
      const index = Math.floor(sector / perPage);
      const page = pages.get(index) ?? (yield* miniFat.read(index * HEADER_SIZE, HEADER_SIZE));
      pages.set(index, page);
      return u32le(page, (sector % perPage) * 4);
    },
  };
}

const openFile = (head: View, probe: Probe): readonly [View, Directory] => [head, new Directory(head, probe)];

/** The stream at a path of names, in any letter case: `openCfbStream(probe, 'Macros', 'VBA', 'dir')`. */
export function* openCfbStream(probe: Probe, ...path: string[]): Task<CfbStream | undefined> {
  const [head, directory] = yield* probe.once(openFile);
  const root = yield* directory.root();
  if (!root) probe.giveUp();
  let entry = root;
  for (const name of path) entry &&= yield* findChild(probe, directory, entry, name);
  if (!root || !entry) return undefined;
  const sectors: Sectors = {
    size: directory.sectorSize,
    knownSuccessor: sector => directory.knownSuccessor(sector),
    successor: sector => directory.successor(sector),
    read: (offset, length) => probe.peek(directory.sectorSize + offset, length),
  };
  const [first, size] = [fieldOf(entry, ENTRY.firstSector), fieldOf(entry, ENTRY.size)];
  if (size >= MINI_STREAM_CUTOFF) return streamOf(probe, sectors, first, size);
  const miniStream = streamOf(probe, sectors, fieldOf(root, ENTRY.firstSector), Infinity);
  const miniFat = streamOf(probe, sectors, head.u32(HEADER.firstMiniFatSector, true), Infinity);
  return streamOf(probe, miniSectorsOf(miniStream, miniFat), first, size);
}
