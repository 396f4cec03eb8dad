import type {Probe, Task, View} from '@filepeek/core';
import type {NameIndex} from '../name-index.js';
import {Directory} from './directory.js';
import {ENTRY, type Entry, fieldOf, HEADER_SIZE, MINI_SECTOR_SIZE, MINI_STREAM_CUTOFF, startsLike} from './layout.js';
import {haveClearNames} from './one-reading.js';

const STAR = 42;

/** The root storage of a compound file. What lies deeper, such as an embedded workbook, is not listed. */
export interface CfbRoot {
  /** The class id as it is stored, one character for each of its 16 bytes. */
  readonly clsid: string;
  /** Whether a stream or storage has this name, in any letter case. A final `*` matches any suffix. */
  has(name: string): boolean;
  /** The first bytes of a stream, up to 64. */
  peek(name: string): Task<View | undefined>;
}

export class Root implements CfbRoot {
  private classId: string | undefined = undefined;

  constructor(
    private readonly directory: Directory,
    readonly children: readonly Entry[],
    readonly isWhole: boolean,
  ) {}

  get clsid(): string {
    this.classId ??= this.directory.loaded[0]?.text(ENTRY.clsid, 16) ?? '';
    return this.classId;
  }

  /** Bound, so that it can be a callback. V8 would allocate an arrow function in old space, retaining all it holds. */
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
    const isPrefix = name.charCodeAt(name.length - 1) === STAR;
    const length = isPrefix ? name.length - 1 : name.length;
    for (const entry of this.children) {
      if ((isPrefix ? entry.nameLength >= length : entry.nameLength === length) && startsLike(entry, name, length))
        return entry;
    }
    return undefined;
  }
}

/**
 * Lists the root's own children, with either sector size. Use with `probe.once`.
 *
 * Reading far into a file takes more reads: beyond 7 MB, its allocation table is found through a chain (the DIFAT) with
 * a link for each 8 MB. A remote 100 MB file takes 4 requests if the links are adjacent, and 15 if they are spread out,
 * as LibreOffice writes them.
 */
export function* readCfbRoot(head: View, probe: Probe): Task<CfbRoot> {
  const directory = new Directory(head, probe);
  const root = yield* directory.root();
  if (directory.isBroken || (!directory.loaded[0] && !head.lacks(HEADER_SIZE))) probe.giveUp();
  const children = root && (yield* directory.children(root));
  if (children?.isWhole === false && directory.isBroken) probe.giveUp();
  return new Root(directory, children?.entries ?? [], !!children?.isWhole);
}

/** Whether all programs find the same streams in the root. */
export function hasClearRoot(root: CfbRoot): boolean {
  const {children, isWhole} = root as Root;
  return isWhole && haveClearNames(children);
}
