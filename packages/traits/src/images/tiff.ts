// TIFF 6.0, sections 2, 8 and 15; Technical Note 1, for sub-directories; and BigTIFF.
import {MAX_TIFF_FIELDS, TiffLayout} from '@filepeek/containers/internal';
import type {Probe, View} from '@filepeek/core';
import {larger, NO_SIZE, withTile} from './size.js';
import {Walk} from './walk.js';

const NEW_SUBFILE_TYPE = 254;
const SUBFILE_TYPE = 255;
const IMAGE_WIDTH = 256;
const IMAGE_LENGTH = 257;
const TILE_WIDTH = 322;
const TILE_LENGTH = 323;
const SUB_DIRECTORIES = 330;

/** The field types that hold integers, signed or not, and offsets. */
const INTEGER_TYPES = [1, 3, 4, 6, 8, 9, 13, 16, 17, 18];

/** A directory with fewer fields still counts as this many against `maxEntries`. */
const FEWEST_FIELDS = 8;

/** `count` offsets of directories, of `size` bytes each. */
interface Links {
  readonly offset: number;
  readonly count: number;
  readonly size: number;
  readonly isNextPage?: boolean;
}

const isSide = (tag: number): boolean =>
  tag === IMAGE_WIDTH || tag === IMAGE_LENGTH || tag === TILE_WIDTH || tag === TILE_LENGTH;

const CLASSIC_FIELD = 12;
const LAST_TYPE = 18;

/** Pillow takes a big-endian BigTIFF for a classic one, whose first directory is then at 512 KiB. */
class ClassicDirectory {
  /** `undefined` until the count is read. */
  fieldsLeft: number | undefined = undefined;
  private hasWidth = false;
  private hasLength = false;

  constructor(readonly offset: number) {}

  get hasSize(): boolean {
    return this.hasWidth && this.hasLength;
  }

  /** Reads the count or one field, since Pillow also uses a truncated directory. Returns the bytes read. */
  read(view: View, at: number): number {
    const first = view.u16(at);
    if (this.fieldsLeft === undefined) {
      this.fieldsLeft = first;
      return 2;
    }
    this.fieldsLeft--;
    const type = view.u16(at + 2);
    if (type > 0 && type <= LAST_TYPE) {
      this.hasWidth ||= first === IMAGE_WIDTH;
      this.hasLength ||= first === IMAGE_LENGTH;
    }
    return CLASSIC_FIELD;
  }
}

/**
 * Finds the largest image up to the first page that is not marked as a preview, sub-directories included. A preview
 * counts only in the first directory, which decoders open whatever its mark.
 */
export class TiffWalk extends Walk {
  /** Whether the largest image so far says that it is a reduced copy of another. */
  isReduced = false;
  private readonly layout: TiffLayout;
  /** What the next step reads, unless that is a directory. */
  private links: Links | undefined;
  private readonly pending: (Links | number)[] = [];
  private readonly seen = new Set<number>();
  private isFirstDirectory = true;
  private readonly classic: ClassicDirectory | undefined;
  private isInClassic = false;

  /** @param isRaw Decoders of camera raw files choose among all directories, so every preview counts. */
  constructor(
    head: View,
    private readonly isRaw = false,
  ) {
    const layout = new TiffLayout(head);
    const {word} = layout;
    super(head, word, word);
    this.layout = layout;
    this.links = {offset: word, count: 1, size: word};
    this.classic = head.has(0, 'MM\0+') ? new ClassicDirectory(head.u32(4)) : undefined;
  }

  step(view: View, at: number, probe: Probe): number {
    const {links, layout, classic} = this;
    if (classic && this.isInClassic) {
      this.offset += classic.read(view, at);
      if (classic.hasSize) return this.fail();
      return classic.fieldsLeft ? CLASSIC_FIELD : this.finish();
    }
    if (links) {
      if (!probe.spend('maxEntries', links.count)) return this.fail();
      for (let i = links.count - 1; i >= 0; i--) this.visit(layout.integer(view, at + i * links.size, links.size));
      return this.moveOn();
    }
    const {word, countSize, fieldSize} = layout;
    const count = layout.integer(view, at, countSize);
    if (count > MAX_TIFF_FIELDS) return this.seen.size === 1 ? this.fail() : this.moveOn();
    const length = countSize + count * fieldSize;
    if (at + length > view.length) return length;
    if (!probe.spend('maxEntries', Math.max(count, FEWEST_FIELDS))) return this.fail();
    this.pending.push({offset: this.offset + length, count: 1, size: word, isNextPage: true});
    return this.readFields(view, at + countSize, at + length) ? this.moveOn() : this.fail();
  }

  /** The directory that is missing could be the main one. */
  override runOut(): void {
    if (this.isInClassic) this.finish();
    else this.fail();
  }

  private moveOn(): number {
    const next = this.pending.pop();
    if (next === undefined) {
      if (!this.classic) return this.finish();
      this.isInClassic = true;
      this.offset = this.classic.offset;
      return 2;
    }
    if (typeof next === 'number') {
      this.links = undefined;
      this.offset = next;
      return 2 * this.layout.word;
    }
    if (next.isNextPage && !this.isReduced && this.size !== NO_SIZE) return this.moveOn();
    this.links = next;
    this.offset = next.offset;
    return next.count * next.size;
  }

  private visit(directory: number): void {
    if (directory === 0 || this.seen.has(directory)) return;
    this.seen.add(directory);
    this.pending.push(directory);
  }

  /** Gives false if the directory has a size that cannot be read. */
  private readFields(view: View, start: number, end: number): boolean {
    const {layout} = this;
    const image = {width: 0, height: 0};
    const tile = {width: 0, height: 0};
    let isReduced = false;
    for (let at = start; at < end; at += layout.fieldSize) {
      const tag = layout.tagAt(view, at);
      if (tag < NEW_SUBFILE_TYPE || tag > SUB_DIRECTORIES || (tag > IMAGE_LENGTH && tag < TILE_WIDTH)) continue;
      const {type, count, size, offset, value} = layout.fieldAt(view, at);
      const isInteger = INTEGER_TYPES.includes(type);
      if (isSide(tag) && (count !== 1 || !isInteger || value === undefined)) return false;
      if (tag === SUB_DIRECTORIES && isInteger && count > 0) {
        this.pending.push({offset, count: Math.min(count, MAX_TIFF_FIELDS), size});
      } else if (isInteger && value !== undefined) {
        // Decoders differ on which of two equal tags counts.
        if (tag === IMAGE_WIDTH) image.width = Math.max(image.width, value);
        else if (tag === IMAGE_LENGTH) image.height = Math.max(image.height, value);
        else if (tag === TILE_WIDTH) tile.width = Math.max(tile.width, value);
        else if (tag === TILE_LENGTH) tile.height = Math.max(tile.height, value);
        else if (tag === NEW_SUBFILE_TYPE) isReduced ||= value % 2 === 1;
        else if (tag === SUBFILE_TYPE) isReduced ||= value === 2;
      }
    }
    const isOpened = this.isFirstDirectory || this.isRaw || !isReduced;
    this.isFirstDirectory = false;
    if (!isOpened) return true;
    // If a tile has only one dimension, libtiff invents the other.
    if (tile.width > 0 !== tile.height > 0) return false;
    const found = larger(NO_SIZE, withTile(image, tile));
    const isSameSize = found.width === this.size.width && found.height === this.size.height;
    if (isSameSize) this.isReduced &&= isReduced;
    else if (larger(this.size, found) === found) {
      this.size = found;
      this.isReduced = isReduced;
    }
    return true;
  }
}
