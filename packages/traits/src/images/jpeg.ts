// ITU-T T.81, annex B.
import type {View} from '@filepeek/core';
import {larger} from './size.js';
import {Walk} from './walk.js';

/** A marker, a length and the number of lines of a `DNL` segment. */
const SEGMENT_START = 6;
const FRAME_HEADER = 9;

const SOF0 = 0xc0;
const DHT = 0xc4;
const JPG = 0xc8;
const DAC = 0xcc;
const SOF15 = 0xcf;
const RST0 = 0xd0;
const EOI = 0xd9;
const SOS = 0xda;
const DNL = 0xdc;
const DHP = 0xde;
const JPG0 = 0xf0;
const JPG13 = 0xfd;

const isStartOfFrame = (marker: number): boolean =>
  marker >= SOF0 && marker <= SOF15 && marker !== DHT && marker !== JPG && marker !== DAC;

/** Decoders differ on whether these have a length. */
const isExtension = (marker: number): boolean => marker === JPG || (marker >= JPG0 && marker <= JPG13);

/**
 * Segments are skipped whole, and with them the thumbnails inside. The largest frame header before the first scan
 * counts, since some decoders obey the first and some the last.
 */
export class JpegWalk extends Walk {
  /** The width of a frame that leaves its height to a `DNL` segment after the first scan. */
  private pendingWidth = 0;
  private hasFrame = false;

  constructor(head: View, start = 0) {
    super(head, start + 2, SEGMENT_START);
  }

  step(view: View, at: number): number {
    if (view.u8(at) !== 0xff) {
      const next = view.indexOf(0xff, at);
      return this.skip((next < 0 ? view.length : next) - at);
    }
    const marker = view.u8(at + 1);
    if (marker === 0xff) return this.skip(1);
    if (marker === EOI && this.pendingWidth > 0) return this.fail();
    // These have no length. An `EOI` before the frame ends a stream of tables, which the picture follows.
    if (marker < SOF0 || (marker >= RST0 && marker <= EOI)) return this.skip(2);

    if (isExtension(marker)) return this.fail();
    if (isStartOfFrame(marker) || marker === DHP) {
      if (at + FRAME_HEADER > view.length) return FRAME_HEADER;
      if (this.pendingWidth > 0) return this.fail();
      const height = view.u16(at + 5);
      const width = view.u16(at + 7);
      // The frames of a hierarchical file start small, and `DHP` has the size that they reach.
      this.size = larger(this.size, {width, height});
      if (marker !== DHP) {
        this.hasFrame = true;
        if (height === 0) this.pendingWidth = width;
      }
    } else if (this.pendingWidth > 0) {
      if (marker === DNL) return this.settle(this.pendingWidth, view.u16(at + 4));
    } else if (marker === SOS) return this.hasFrame ? this.finish() : this.fail();
    return this.skip(2 + Math.max(2, view.u16(at + 2)));
  }

  private skip(length: number): number {
    this.offset += length;
    return SEGMENT_START;
  }

  private settle(width: number, height: number): number {
    this.size = larger(this.size, {width, height});
    return this.finish();
  }
}
