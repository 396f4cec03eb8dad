// PNG, third edition, sections 5.3, 11.2.1 and 11.3.6.
import type {View} from '@filepeek/core';
import {larger} from './size.js';
import {Walk} from './walk.js';

const SIGNATURE_LENGTH = 8;
const CHUNK_HEADER = 8;
const CRC_LENGTH = 4;
/** Up to the colour type of `IHDR`. */
const WITH_FIELDS = CHUNK_HEADER + 10;

const IHDR = 0x49484452;
const IDAT = 0x49444154;
const IEND = 0x49454e44;
const ACTL = 0x6163544c;
const FCTL = 0x6663544c;
const FDAT = 0x66644154;

/** The bit depths of each colour type. */
const DEPTHS = [[1, 2, 4, 8, 16], [], [8, 16], [1, 2, 4, 8], [8, 16], [], [8, 16]];

/** `IHDR` is looked for up to the pixels: Apple puts `CgBI` before it, and lax decoders obey a second one. */
export class PngWalk extends Walk {
  private hasColourType = false;
  private hasAnimationControl = false;
  private frames = 0;
  /** Whether an animation has pixels besides those of its first frame. Pillow plays them as a second one. */
  private hasSparePicture = false;

  constructor(head: View, start = 0) {
    super(head, start + SIGNATURE_LENGTH, CHUNK_HEADER);
  }

  step(view: View, at: number): number {
    const type = view.u32(at + 4);
    // Pillow skips pixels that it has no valid header for, and obeys the next header.
    if ((type === IDAT || type === FDAT) && !this.hasColourType) return this.fail();
    if (!this.isSizeFinal && (type === IHDR || type === ACTL)) {
      if (at + WITH_FIELDS > view.length) return WITH_FIELDS;
      const first = view.u32(at + 8);
      if (type === IHDR) {
        this.size = larger(this.size, {width: first, height: view.u32(at + 12)});
        this.hasColourType ||= DEPTHS[view.u8(at + 17)]?.includes(view.u8(at + 16)) === true;
      } else {
        this.hasAnimationControl = true;
        if (first > 1) this.animated = true;
      }
    } else if (type === FCTL) {
      // Some players play the frames that are present, whatever `acTL` says.
      if (++this.frames > 1 && this.hasAnimationControl) this.animated = true;
    } else if (type === IEND || (type === IDAT && !this.hasAnimationControl)) {
      if (!this.hasSparePicture) this.animated ??= false;
      return this.finish();
    } else if (type === IDAT) {
      this.isSizeFinal = true;
      this.hasSparePicture ||= this.frames === 0;
    } else if (type === FDAT || (type === ACTL && this.isSizeFinal)) this.hasSparePicture = true;
    this.offset += CHUNK_HEADER + view.u32(at) + CRC_LENGTH;
    return CHUNK_HEADER;
  }
}
