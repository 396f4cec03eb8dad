// ISO/IEC 23008-12:2022, sections 6.5.10, 6.5.12 and 9.3. EXIF data only describes a HEIF image, and does not turn it.
import {BOX_HEADER, BoxReader, boxHeaderLength, boxLength, firstBox, fourCc} from '@filepeek/containers/internal';
import type {Probe, View} from '@filepeek/core';
import {LONGEST_BOX} from '../images/heif.js';
import {forEachProperty} from '../images/heif-properties.js';
import {Search} from './search.js';

const META = fourCc('meta');
const MINI = fourCc('mini');
const MOOV = fourCc('moov');
const PITM = fourCc('pitm');
const IPRP = fourCc('iprp');
const IPCO = fourCc('ipco');
const IROT = fourCc('irot');
const IMIR = fourCc('imir');
const TRAK = fourCc('trak');
const TKHD = fourCc('tkhd');

/** By the number of quarter turns anticlockwise: of the image as it is, and after left and right were exchanged. */
const TURNED = [1, 8, 3, 6];
const MIRRORED_AND_TURNED = [2, 5, 4, 7];

function itemOrientation(item: number, boxes: readonly BoxReader[]): number | null {
  const properties = (firstBox(boxes, IPCO)?.children() ?? []).map(box => ({type: box.type, value: box.read(1)}));
  const indexes: number[] = [];
  const isPrimary = (id: number): boolean => id === item;
  forEachProperty(boxes, isPrimary, (_, index) => indexes.push(index));
  // Every image has properties.
  if (indexes.length === 0) return null;
  let turns = 0;
  let isMirrored = false;
  for (const index of indexes) {
    if (index < 0) continue;
    const property = properties[index];
    if (!property) return null;
    if (property.type !== IROT && property.type !== IMIR) continue;
    if (Number.isNaN(property.value)) return null;
    if (property.type === IROT) turns += property.value & 3;
    else {
      // A mirror reverses the turns before it. Axis 1 exchanges left and right, and 0 top and bottom: half a turn more.
      turns = (property.value & 1 ? 0 : 2) - turns;
      isMirrored = !isMirrored;
    }
  }
  return (isMirrored ? MIRRORED_AND_TURNED : TURNED)[turns & 3] as number;
}

/** `undefined` if the `meta` box names no primary item. */
function primaryOrientation(meta: BoxReader): number | null | undefined {
  const boxes = meta.skip(4).children();
  const primary = firstBox(boxes, PITM);
  if (!primary) return undefined;
  return itemOrientation(primary.read(primary.version() === 0 ? 2 : 4), firstBox(boxes, IPRP)?.children() ?? []);
}

/** The signs of a, b, c and d in a track's matrix (ISO/IEC 14496-12, section 6.2.2), for orientations 1 to 8. */
const MATRICES = ['+00+', '-00+', '-00-', '+00-', '0++0', '0+-0', '0--0', '0-+0'];

function trackOrientation(movie: BoxReader): number | null {
  const header = firstBox(firstBox(movie.children(), TRAK)?.children(), TKHD);
  if (!header) return null;
  header.skip(header.version() === 1 ? 48 : 36);
  const factors = [header.read(4), header.read(4), header.skip(4).read(4), header.read(4)];
  if (factors.some(Number.isNaN)) return null;
  const signs = factors.map(factor => '-0+'[Math.sign(factor | 0) + 1]).join('');
  return MATRICES.indexOf(signs) + 1 || null;
}

/** The low-overhead layout ends its 16 bits of flags with the orientation, less one. */
function compactOrientation(box: BoxReader): number | null {
  const flags = box.read(2);
  return flags < 0x4000 ? (flags & 7) + 1 : null;
}

/** Uses the primary item or, in a sequence without one, the first track. */
export class HeifSearch extends Search {
  private ofTrack: number | null = null;
  private hasMovie = false;

  constructor(head: View) {
    super(head, 0, BOX_HEADER);
  }

  step(view: View, at: number, probe: Probe): number {
    const header = boxHeaderLength(view, at);
    if (at + header > view.length) return header;
    const length = boxLength(view, at);
    const type = view.u32(at + 4);
    if (length < header) return this.fail();
    if (type === META || type === MOOV || type === MINI) {
      const wanted = type === MINI ? header + 2 : length;
      if (wanted > LONGEST_BOX) return this.fail();
      if (at + wanted > view.length) return wanted;
      const box = new BoxReader(view, probe, type, at + header, at + wanted);
      if (type === MINI) return this.settle(compactOrientation(box));
      this.hasMovie ||= type === MOOV;
      if (type === MOOV) this.ofTrack = trackOrientation(box);
      const ofItem = type === META ? primaryOrientation(box) : undefined;
      if (ofItem !== undefined) return this.settle(ofItem);
    }
    if (length === Infinity) return this.settle(this.ofTrack);
    this.offset += length;
    return BOX_HEADER;
  }

  override mayEndAt(size: number): boolean {
    return this.offset === size && this.hasMovie;
  }

  /** A truncated box could have named a primary item. */
  override runOut(): void {
    this.settle(this.need === BOX_HEADER ? this.ofTrack : null);
  }
}
