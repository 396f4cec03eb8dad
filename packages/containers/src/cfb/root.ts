import type {Probe, Task, View} from '@filepeek/core';
import type {NameIndex} from '../name-index.js';
import {Directory} from './directory.js';
import {IdSet} from './id-set.js';
import {
  ENTRY,
  ENTRY_COST,
  ENTRY_SIZE,
  type Entry,
  fieldOf,
  HEADER_SIZE,
  MAX_REGULAR_ID,
  MINI_SECTOR_SIZE,
  MINI_STREAM_CUTOFF,
  startsLike,
  toEntry,
} from './layout.js';

const STAR = 42;

/** "No entry" is 0xFFFFFFFF. Its highest byte tells so without making a number that large, which is slower. */
const isLink = (view: View, at: number): boolean => view.u8(at + 3) !== 0xff;

/** The same in either letter case. */
const bitOfLetter = (code: number): number => 1 << (code & 31);

/** The root storage of a compound file. What lies deeper, such as an embedded workbook, is not listed. */
export interface CfbRoot {
  /** The class id as it is stored, one character for each of its 16 bytes. */
  readonly clsid: string;
  /** Whether a stream or storage has this name, in any letter case. A final `*` stands for any rest. */
  has(name: string): boolean;
  /** The first bytes of a stream, up to 64. */
  peek(name: string): Task<View | undefined>;
}

export class Root implements CfbRoot {
  private readonly directory: Directory;
  private readonly children: Entry[] = [];
  /** One bit for each first letter, so that most names are ruled out without a search. */
  private initials = 0;
  private classId: string | undefined = undefined;

  constructor(directory: Directory) {
    this.directory = directory;
  }

  get clsid(): string {
    this.classId ??= this.directory.loaded[0]?.text(ENTRY.clsid, 16) ?? '';
    return this.classId;
  }

  add(view: View, at: number): void {
    this.children.push(toEntry(view, at));
    this.initials |= bitOfLetter(view.u8(at));
  }

  /** Bound for callers that pass it on. V8 would put an arrow function here in its old space, with all that it holds. */
  readonly has = this.hasChild.bind(this);

  *peek(name: string): Task<View | undefined> {
    const {directory} = this;
    const entry = this.find(name);
    const size = entry && fieldOf(entry, ENTRY.size);
    if (!size) return undefined;
    const [sector, length] = [fieldOf(entry, ENTRY.firstSector), Math.min(size, MINI_SECTOR_SIZE)];
    if (size >= MINI_STREAM_CUTOFF) return yield* directory.readInChain(sector, 0, length);
    const miniStream = (directory.loaded[0] as View).u32(ENTRY.firstSector, true);
    return yield* directory.readInChain(miniStream, sector * MINI_SECTOR_SIZE, length);
  }

  /** The patterns of the index that a child's name may match. */
  patternsIn(index: NameIndex): string[] {
    const found: string[] = [];
    for (const {view, at, nameLength} of this.children)
      if (nameLength >= 0) index.collect(view, at, Math.min(nameLength, ENTRY.nameSize / 2), 2, found);
    return found;
  }

  private hasChild(name: string): boolean {
    return this.find(name) !== undefined;
  }

  private find(name: string): Entry | undefined {
    if (name !== '*' && !(this.initials & bitOfLetter(name.charCodeAt(0)))) return undefined;
    const isPrefix = name.charCodeAt(name.length - 1) === STAR;
    const length = isPrefix ? name.length - 1 : name.length;
    for (const entry of this.children) {
      if ((isPrefix ? entry.nameLength >= length : entry.nameLength === length) && startsLike(entry, name, length))
        return entry;
    }
    return undefined;
  }
}

/** Lists the root's own children. Use with `probe.once`. */
export function* readCfbRoot(head: View, probe: Probe): Task<CfbRoot> {
  const directory = new Directory(head, probe);
  const perSector = directory.sectorSize / ENTRY_SIZE;
  const first = perSector >= 1 && perSector <= 32 ? yield* directory.load(0) : undefined;
  if (directory.isBroken || (!first && !head.lacks(HEADER_SIZE))) probe.giveUp();
  const root = new Root(directory);
  // The first entry is the root's own.
  const seen = new IdSet();
  seen.add(0);
  // Siblings form a binary tree. It is walked in full, because not every writer keeps it sorted.
  const pending = first && !first.lacks(ENTRY_SIZE) ? [first.u32(ENTRY.child, true)] : [];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (id >= MAX_REGULAR_ID || seen.has(id)) continue;
    if (!probe.spend('maxEntries', ENTRY_COST)) break;
    const index = Math.floor(id / perSector);
    const view = directory.loaded[index] ?? (yield* directory.load(index));
    const at = (id - index * perSector) * ENTRY_SIZE;
    if (!view || view.lacks(at + ENTRY_SIZE)) {
      if (directory.isBroken) probe.giveUp();
      continue;
    }
    seen.add(id);
    root.add(view, at);
    if (isLink(view, at + ENTRY.leftSibling)) pending.push(view.u32(at + ENTRY.leftSibling, true));
    if (isLink(view, at + ENTRY.rightSibling)) pending.push(view.u32(at + ENTRY.rightSibling, true));
  }
  return root;
}
