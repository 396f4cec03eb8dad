// ISO/IEC 23008-12, which AVIF builds on.
import {BOX_HEADER, BoxReader, boxHeaderLength, boxLength, fourCc} from '@filepeek/containers/internal';
import type {Probe, View} from '@filepeek/core';
import {type Canvas, readPrimaryItem} from './heif-items.js';
import {readTracks} from './heif-tracks.js';
import {larger, NO_SIZE, type Size} from './size.js';
import {Walk} from './walk.js';

const FTYP = fourCc('ftyp');
const META = fourCc('meta');
const MOOV = fourCc('moov');
const MINI = fourCc('mini');
/** These promise a track. */
const SEQUENCE_BRANDS = ['msf1', 'avis'].map(fourCc);
/** These are meant for tracks, but real still pictures list them too. */
const TRACK_CODEC_BRANDS = ['hevc', 'hevx', 'hevm', 'hevs', 'avcs', 'jpgs', 'vvis', 'j2is'].map(fourCc);

/** The sample tables of a million frames fit. */
const LONGEST_BOX = 8 * 1024 * 1024;

/** The low-overhead layout has 16 bits of flags, then one that says whether a side takes 7 bits or 15. */
function compactSize(box: BoxReader): Size {
  if (box.read(2) >>> 14 !== 0) return NO_SIZE;
  const bits = box.read(4);
  if (Number.isNaN(bits)) return NO_SIZE;
  if (bits >>> 31) return {width: ((bits >>> 16) & 0x7fff) + 1, height: ((bits >>> 1) & 0x7fff) + 1};
  return {width: (bits >>> 24) + 1, height: ((bits >>> 17) & 0x7f) + 1};
}

/** The size is that of the primary item or of the largest track, since decoders differ on which they show. */
export class HeifWalk extends Walk {
  private mustHaveMovie = false;
  private awaitsMovie = false;
  private hasPicture = false;
  private canvas: Canvas | undefined = undefined;
  private isAtCanvas = false;

  constructor(head: View) {
    super(head, 0, BOX_HEADER);
  }

  step(view: View, at: number, probe: Probe): number {
    if (this.canvas && this.isAtCanvas) return this.readCanvas(view, at, this.canvas.sizeAt);
    const header = boxHeaderLength(view, at);
    if (at + header > view.length) return header;
    const length = boxLength(view, at);
    const type = view.u32(at + 4);
    if (length < header) return this.leaveBoxes();
    if (type === FTYP || type === META || type === MOOV || type === MINI) {
      const wanted = type === MINI ? header + 6 : length;
      if (wanted > LONGEST_BOX) return this.fail();
      if (at + wanted > view.length) return wanted;
      this.readBox(new BoxReader(view, probe, type, at + header, at + wanted));
    }
    this.offset += length;
    // Without a sequence's brand there is no track to seek behind the pixels.
    const isDone = this.hasPicture && !this.awaitsMovie && at + length + BOX_HEADER > view.length;
    return isDone || length === Infinity ? this.leaveBoxes() : BOX_HEADER;
  }

  override runOut(): void {
    if (this.isAtCanvas) this.finish();
    else if (this.need > 2 * BOX_HEADER) this.fail();
    else this.need = this.leaveBoxes();
  }

  private readBox(box: BoxReader): void {
    if (box.type === FTYP) {
      while (box.hasMore()) {
        const brand = box.read(4);
        this.mustHaveMovie ||= SEQUENCE_BRANDS.includes(brand);
        this.awaitsMovie ||= this.mustHaveMovie || TRACK_CODEC_BRANDS.includes(brand);
      }
    } else if (box.type === MOOV) {
      const {size, animated} = readTracks(box);
      this.size = larger(this.size, size);
      if (this.animated === undefined || animated) this.animated = animated;
      this.awaitsMovie = false;
    } else {
      const item = box.type === MINI ? {size: compactSize(box), canvas: undefined} : readPrimaryItem(box);
      if (!item) return;
      this.size = larger(this.size, item.size);
      this.canvas ??= item.canvas;
      this.hasPicture = true;
    }
  }

  private leaveBoxes(): number {
    if (this.animated === undefined) this.animated = this.hasPicture && !this.mustHaveMovie ? false : null;
    if (!this.canvas) return this.finish();
    this.isAtCanvas = true;
    this.offset = this.canvas.offset;
    return this.canvas.sizeAt + 4;
  }

  private readCanvas(view: View, at: number, sizeAt: number): number {
    const isWide = (view.u8(at + 1) & 1) === 1;
    if (isWide && at + sizeAt + 8 > view.length) return sizeAt + 8;
    const width = isWide ? view.u32(at + sizeAt) : view.u16(at + sizeAt);
    const height = isWide ? view.u32(at + sizeAt + 4) : view.u16(at + sizeAt + 2);
    this.size = larger(this.size, {width, height});
    return this.finish();
  }
}
