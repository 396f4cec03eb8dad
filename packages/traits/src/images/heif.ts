// ISO/IEC 23008-12, which AVIF builds on.
import {BOX_HEADER, BoxReader, boxHeaderLength, boxLength, fourCc} from '@filepeek/containers/internal';
import type {Probe, View} from '@filepeek/core';
import {type Canvas, readPrimaryItem} from './heif-items.js';
import {readTracks} from './heif-tracks.js';
import {larger, NO_SIZE, type Size, withTile} from './size.js';
import {Walk} from './walk.js';

const FTYP = fourCc('ftyp');
const META = fourCc('meta');
const MOOV = fourCc('moov');
const MINI = fourCc('mini');
/** These brands require a track. */
const SEQUENCE_BRANDS = ['msf1', 'avis'].map(fourCc);

/** The sample tables of a million frames fit. */
export const LONGEST_BOX = 8 * 1024 * 1024;

/** The low-overhead layout has 16 bits of flags, then one that says whether a side takes 7 bits or 15. */
function compactSize(box: BoxReader): Size {
  if (box.read(2) >>> 14 !== 0) return NO_SIZE;
  const bits = box.read(4);
  if (Number.isNaN(bits)) return NO_SIZE;
  if (bits >>> 31) return {width: ((bits >>> 16) & 0x7fff) + 1, height: ((bits >>> 1) & 0x7fff) + 1};
  return {width: (bits >>> 24) + 1, height: ((bits >>> 17) & 0x7f) + 1};
}

/**
 * The size is that of the primary item or of the largest track, since decoders differ on which they show. The walk
 * continues to the last box, since libheif obeys a second `meta` after the pixels.
 */
export class HeifWalk extends Walk {
  private mustHaveMovie = false;
  private hasMovie = false;
  private hasMeta = false;
  private hasPicture = false;
  private canvases: Canvas[] = [];
  /** What the next step reads, once the boxes are done. */
  private canvas: Canvas | undefined = undefined;

  constructor(head: View) {
    super(head, 0, BOX_HEADER);
  }

  step(view: View, at: number, probe: Probe): number {
    if (this.canvas) return this.readCanvas(view, at, this.canvas);
    const header = boxHeaderLength(view, at);
    if (at + header > view.length) return header;
    const length = boxLength(view, at);
    const type = view.u32(at + 4);
    if (length < header) return this.leaveBoxes();
    if (type === FTYP || type === META || type === MOOV || type === MINI) {
      const wanted = type === MINI ? header + 6 : length;
      if (wanted > LONGEST_BOX) return this.fail();
      if (at + wanted > view.length) return wanted;
      if (!this.readBox(new BoxReader(view, probe, type, at + header, at + wanted))) return this.fail();
    }
    this.offset += length;
    if (this.offset === probe.size) this.isCut = !this.mayEndAt(this.offset);
    return length === Infinity || this.offset === probe.size ? this.leaveBoxes() : BOX_HEADER;
  }

  override mayEndAt(size: number): boolean {
    return !this.canvas && this.offset === size && (this.hasMovie || (this.hasMeta && !this.mustHaveMovie));
  }

  override runOut(): void {
    if (this.canvas) this.need = this.nextCanvas();
    else if (this.need > 2 * BOX_HEADER) this.fail();
    else this.need = this.leaveBoxes();
  }

  /** Returns false if the file is ambiguous. */
  private readBox(box: BoxReader): boolean {
    if (box.type === MOOV) return this.readMovie(box);
    if (box.type !== FTYP) return this.readMeta(box);
    while (box.hasMore()) if (SEQUENCE_BRANDS.includes(box.read(4))) this.mustHaveMovie = true;
    return true;
  }

  private readMovie(box: BoxReader): boolean {
    const tracks = readTracks(box);
    if (!tracks || this.hasMovie) return false;
    this.hasMovie = true;
    this.size = larger(this.size, tracks.size);
    // A later box may yet hold more frames.
    if (tracks.animated !== false) this.animated = tracks.animated;
    return true;
  }

  private readMeta(box: BoxReader): boolean {
    const item = box.type === MINI ? {size: compactSize(box), canvases: []} : readPrimaryItem(box);
    if (item === null || this.hasMeta) return false;
    this.hasMeta = true;
    if (!item) return true;
    this.size = larger(this.size, item.size);
    this.canvases = item.canvases;
    this.hasPicture = true;
    return true;
  }

  private leaveBoxes(): number {
    const isStill = this.hasMovie || (this.hasPicture && !this.mustHaveMovie);
    if (this.animated === undefined) this.animated = isStill ? false : null;
    return this.nextCanvas();
  }

  private nextCanvas(): number {
    this.canvas = this.canvases.pop();
    if (!this.canvas) return this.finish();
    this.offset = this.canvas.offset;
    return this.canvas.sizeAt + 4;
  }

  private readCanvas(view: View, at: number, {sizeAt, isPrimary}: Canvas): number {
    const isWide = (view.u8(at + 1) & 1) === 1;
    if (isWide && at + sizeAt + 8 > view.length) return sizeAt + 8;
    const width = isWide ? view.u32(at + sizeAt) : view.u16(at + sizeAt);
    const height = isWide ? view.u32(at + sizeAt + 4) : view.u16(at + sizeAt + 2);
    this.size = (isPrimary ? larger : withTile)(this.size, {width, height});
    return this.nextCanvas();
  }
}
