import type {Probe, Task, View} from '@filepeek/core';
import {ENTRY, ENTRY_SIZE, type Entry, fieldOf, HEADER, MAX_REGULAR_ID, toEntry} from './layout.js';

const HEADER_DIFAT_ENTRIES = 109;
/** An entry counts as 3 against `maxEntries`, since it takes longer to read than a zip's. */
const ENTRY_COST = 3;

export interface Children {
  readonly entries: Entry[];
  /** Whether every link led to an entry. */
  isWhole: boolean;
}

/** Finds the directory's entries, reading the FAT and the DIFAT only as far as that takes. */
export class Directory {
  readonly sectorSize: number;
  /** A chain ended early or formed a cycle. Mere truncation instead gives `NaN`, and is recorded by the probe. */
  isBroken = false;
  /** The directory's sectors, by index, as far as they were read. */
  readonly loaded: (View | undefined)[] = [];
  private readonly chain: number[];
  private visited: Set<number> | undefined = undefined;
  private readonly difat: View[] = [];
  private difatSectors: Set<number> | undefined = undefined;
  private readonly fat: (View | undefined)[] = [];

  constructor(
    private readonly head: View,
    private readonly probe: Probe,
  ) {
    this.sectorSize = head.u16(HEADER.sectorShift, true) <= 12 ? 1 << head.u8(HEADER.sectorShift) : NaN;
    this.chain = [head.u32(HEADER.firstDirectorySector, true)];
  }

  /** The first entry, which is the root storage's. */
  *root(): Task<Entry | undefined> {
    if (!(this.sectorSize >= ENTRY_SIZE)) return undefined;
    const view = this.loaded[0] ?? (yield* this.load(0));
    return view && !view.lacks(ENTRY_SIZE) ? toEntry(view, 0) : undefined;
  }

  /**
   * A storage's children, up to the first that `isLast` accepts. They form a binary tree, which is not searched by name,
   * because not every writer keeps it sorted.
   */
  *children(storage: Entry, isLast?: (entry: Entry) => boolean): Task<Children> {
    const perSector = this.sectorSize / ENTRY_SIZE;
    const children: Children = {entries: [], isWhole: true};
    // Indexed by id. The root is never a child.
    const seen = [true];
    const pending = [fieldOf(storage, ENTRY.child)];
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (id >= MAX_REGULAR_ID || seen[id]) continue;
      if (!this.probe.spend('maxEntries', ENTRY_COST)) break;
      const index = Math.floor(id / perSector);
      const view = this.loaded[index] ?? (yield* this.load(index));
      const at = (id & (perSector - 1)) * ENTRY_SIZE;
      if (!view || view.lacks(at + ENTRY_SIZE)) {
        children.isWhole = false;
        continue;
      }
      seen[id] = true;
      const entry = toEntry(view, at);
      children.entries.push(entry);
      if (isLast?.(entry)) break;
      const left = fieldOf(entry, ENTRY.leftSibling);
      const right = fieldOf(entry, ENTRY.rightSibling);
      if (left < MAX_REGULAR_ID) pending.push(left);
      if (right < MAX_REGULAR_ID) pending.push(right);
    }
    return children;
  }

  private *load(index: number): Task<View | undefined> {
    while (this.chain.length <= index) {
      const last = this.chain[this.chain.length - 1] as number;
      if (this.isBroken || !(last < MAX_REGULAR_ID) || !this.probe.spend('maxEntries', 1)) return undefined;
      const next = this.knownSuccessor(last) ?? (yield* this.successor(last));
      this.visited ??= new Set(this.chain);
      this.isBroken ||= this.visited.has(next);
      if (this.isBroken) return undefined;
      this.visited.add(next);
      this.chain.push(next);
    }
    this.loaded[index] = yield* this.read(this.chain[index] as number);
    return this.loaded[index];
  }

  /** Up to `length` bytes from `offset` on in the chain that starts with this sector. They must lie in one sector. */
  *readInChain(first: number, offset: number, length: number): Task<View | undefined> {
    let sector = first;
    for (let skipped = this.sectorSize; skipped <= offset && sector < MAX_REGULAR_ID; skipped += this.sectorSize) {
      if (!this.probe.spend('maxEntries', 1)) return undefined;
      sector = yield* this.successor(sector);
    }
    if (sector < MAX_REGULAR_ID)
      return yield* this.probe.view((sector + 1) * this.sectorSize + (offset % this.sectorSize), length);
    if (sector >= MAX_REGULAR_ID) this.probe.giveUp();
    return undefined;
  }

  private read(sector: number): Task<View> {
    this.isBroken ||= sector >= MAX_REGULAR_ID;
    return this.probe.view((sector + 1) * this.sectorSize, sector < MAX_REGULAR_ID ? this.sectorSize : 0);
  }

  knownSuccessor(sector: number): number | undefined {
    const perSector = this.sectorSize / 4;
    return this.fat[Math.floor(sector / perSector)]?.u32((sector % perSector) * 4, true);
  }

  *successor(sector: number): Task<number> {
    const perSector = this.sectorSize / 4;
    const index = Math.floor(sector / perSector);
    let fat = this.fat[index];
    if (!fat) {
      fat = yield* this.read(
        index < HEADER_DIFAT_ENTRIES
          ? this.head.u32(HEADER.difat + index * 4, true)
          : yield* this.distantFatSector(index),
      );
      this.fat[index] = fat;
    }
    return fat.u32((sector % perSector) * 4, true);
  }

  /** Each DIFAT sector lists FAT sectors, and ends with the number of the next one. */
  private *distantFatSector(fatIndex: number): Task<number> {
    const perSector = this.sectorSize / 4 - 1;
    const index = fatIndex - HEADER_DIFAT_ENTRIES;
    const wanted = Math.floor(index / perSector);
    while (this.difat.length <= wanted) {
      const next =
        this.difat[this.difat.length - 1]?.u32(perSector * 4, true) ?? this.head.u32(HEADER.firstDifatSector, true);
      this.difatSectors ??= new Set();
      this.isBroken ||= next >= MAX_REGULAR_ID || this.difatSectors.has(next);
      if (this.isBroken || Number.isNaN(next)) return NaN;
      this.difatSectors.add(next);
      this.difat.push(yield* this.read(next));
    }
    return (this.difat[wanted] as View).u32((index % perSector) * 4, true);
  }
}
