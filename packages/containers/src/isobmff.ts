// ISO base media file format, ISO/IEC 14496-12, which is also the layout of QuickTime.
import {type Check, type KeyFinder, keyedCheck, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {finished} from '@filepeek/core/internal';
import {hasBinaryHeader} from './header.js';
import {BOX_HEADER, boxHeaderLength, boxLength, fourCc} from './isobmff/box-reader.js';

export const FTYP_MAGIC = {offset: 4, bytes: 'ftyp'} as const;

/** Real files list a handful of brands. */
const MAX_FTYP_SIZE = 1024;

export interface Brands {
  readonly major: string;
  /** The major brand and the compatible ones. */
  readonly all: readonly string[];
  /** The brand that makes it an image and not a video: `crx `, `avif`, `heic`, `hevc`, `mif1` or `msf1`. */
  readonly image: string | undefined;
}

/** What each brand of HEIF (ISO/IEC 23008-12) counts as. Codecs other than HEVC and AV1 count as its structural brands. */
const IMAGE_BRANDS = byMember({
  avif: 'avif avis',
  heic: 'heic heix heim heis',
  hevc: 'hevc hevx hevm hevs',
  mif1: 'mif1 mif2 mif3 avci jpeg vvic j2ki',
  msf1: 'msf1 avcs jpgs vvis j2is',
});

function byMember(groups: Record<string, string>): Map<number, string> {
  const groupOf = new Map<number, string>();
  for (const [group, members] of Object.entries(groups))
    for (const each of members.split(' ')) groupOf.set(fourCc(each), group);
  return groupOf;
}

function imageBrandOf(major: string, all: readonly string[]): string | undefined {
  if (major === 'crx ') return major;
  const groups: string[] = [];
  for (const brand of all) {
    const group = IMAGE_BRANDS.get(fourCc(brand));
    if (group) groups.push(group);
  }
  if (groups.length === 0) return undefined;
  // A codec's brand says more than the structural mif1 and msf1, wherever it is listed.
  if (IMAGE_BRANDS.get(fourCc(major)) === 'hevc' || (major === 'msf1' && all.some(brand => brand.startsWith('hev'))))
    return 'hevc';
  if (groups.includes('avif')) return 'avif';
  if (groups.includes('heic')) return 'heic';
  const structural = groups.find(group => group === 'mif1' || group === 'msf1');
  return structural === 'msf1' && groups.includes('hevc') ? 'hevc' : structural;
}

/** Reads the `ftyp` box, if the file starts with a valid one. Use with `probe.once`. */
export function readBrands(head: View): Brands | undefined {
  const size = head.u32(0);
  if (!(size >= 12 && size <= MAX_FTYP_SIZE) || !head.has(4, 'ftyp') || head.lacks(12) || !hasBinaryHeader(head)) {
    return undefined;
  }
  const major = head.text(8, 4);
  const all = [major];
  for (let at = 16; at + 4 <= size && !head.lacks(at + 4); at += 4) all.push(head.text(at, 4));
  // The compact layout of HEIF names its codec in place of the minor version.
  return {major, all, image: imageBrandOf(major, major === 'mif3' ? [...all, head.text(12, 4)] : all)};
}

const byBrand: KeyFinder = () => (_head, probe) => probe.known(readBrands)?.value?.all ?? [];

/**
 * A check for a file whose major or compatible brands include one of these, each of four characters.
 * @__NO_SIDE_EFFECTS__
 */
export function ftypHas(...brands: string[]): Check {
  return keyedCheck(
    byBrand,
    brands,
    sharedCheck(readBrands, found => found?.all.some(each => brands.includes(each))),
  );
}

/** The content of a box, without its header. */
export interface Box {
  readonly start: number;
  readonly end: number;
}

/** The length of one read. The boxes that describe a track lie close together. */
const WINDOW = 512;
const LONGEST_HEADER = 16;

/** A search in progress: how many types of its path it has entered, and the remaining range of the current box. */
interface Search {
  readonly path: readonly string[];
  depth: number;
  start: number;
  end: number;
}

/** Finds boxes, and reads through the probe only when it leaves its current window. Reusing a finder saves peeks. */
export class BoxFinder {
  private window: View | undefined;
  private search: Search | undefined;

  /** @param window A view that is already loaded, such as the head. */
  constructor(
    private readonly probe: Probe,
    window?: View,
  ) {
    this.window = window;
  }

  /** The box at this path of types: the first of its type at each level, from `start` on and before `end`. */
  find({start, end}: Box, ...path: string[]): Task<Box | undefined> {
    const search = {path, depth: 0, start, end};
    const found = this.advance(search);
    return found === undefined ? this.finish(search) : finished(found || undefined);
  }

  /**
   * `find` within the current window. Returns false if there is no such box, and `undefined` if `readOn` is needed.
   * @deprecated Use `find`.
   */
  seek({start, end}: Box, ...path: string[]): Box | false | undefined {
    this.search = {path, depth: 0, start, end};
    return this.advance(this.search);
  }

  /**
   * Finishes the last `seek`.
   * @deprecated Use `find`.
   */
  *readOn(): Task<Box | false> {
    return (this.search && (yield* this.finish(this.search))) ?? false;
  }

  private *finish(search: Search): Task<Box | undefined> {
    for (;;) {
      this.window = yield* this.probe.view(search.start, WINDOW);
      const found = this.advance(search, true);
      if (found !== undefined) return found || undefined;
    }
  }

  /** @param isNewWindow The window was just read for the next box, so a short one means that the data ends. */
  private advance(search: Search, isNewWindow = false): Box | false | undefined {
    const {window, probe} = this;
    for (let mustRead = isNewWindow; search.start + BOX_HEADER <= search.end; mustRead = false) {
      if (!window) return undefined;
      const {start, path} = search;
      const at = start - window.offset;
      if (!mustRead && (at < 0 || at + LONGEST_HEADER > window.length)) return undefined;
      const header = boxHeaderLength(window, at);
      const length = boxLength(window, at);
      if (length < header) probe.giveUp();
      if (window.lacks(at + BOX_HEADER) || !(length >= header) || !probe.spend('maxEntries', 1)) break;
      if (window.has(at + 4, path[search.depth] as string)) {
        search.end = Math.min(search.end, start + length);
        search.start += header;
        if (++search.depth === path.length) return {start: search.start, end: search.end};
      } else if (length === Infinity) break;
      else search.start += length;
    }
    return false;
  }
}

/** The first box of this type from `start` on, among its siblings up to `end`. */
export function findBox(probe: Probe, type: string, range: Box): Task<Box | undefined> {
  return new BoxFinder(probe).find(range, type);
}
