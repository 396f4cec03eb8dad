// The file format of JPEG XL: ISO/IEC 18181-2.
import {BOX_HEADER, boxHeaderLength, boxLength, fourCc, JxlBits, readJxlSize} from '@filepeek/containers/internal';
import type {View} from '@filepeek/core';
import {readAnimated} from './jxl-frame.js';
import {Walk} from './walk.js';

const WHOLE_CODESTREAM = fourCc('jxlc');
const PARTIAL_CODESTREAM = fourCc('jxlp');

/** The signature, the longest size and the first flags. */
const FIRST_BYTES = 12;
/** Real headers take a few dozen bytes. */
const MOST_BYTES = 4096;

/** Gathers the start of the codestream, which `jxlp` boxes may split anywhere, until the headers can be read. */
export class JxlWalk extends Walk {
  readonly bytes: number[] = [];
  /** The bytes of the codestream from `offset` on, before the next box. */
  private left: number;
  private parts = 0;
  private nextAttempt = FIRST_BYTES;

  constructor(head: View) {
    const isBare = head.u8(0) === 0xff;
    super(head, 0, isBare ? 1 : BOX_HEADER);
    this.left = isBare ? Infinity : 0;
  }

  step(view: View, at: number): number {
    if (this.left === 0) return this.enterBox(view, at);
    const {bytes} = this;
    const count = Math.min(this.left, view.length - at, this.nextAttempt - bytes.length);
    for (let i = 0; i < count; i++) bytes.push(view.u8(at + i));
    this.offset += count;
    this.left -= count;
    if (bytes.length === this.nextAttempt) {
      this.readHeaders();
      this.nextAttempt *= 4;
      if (this.nextAttempt > MOST_BYTES) return this.finish();
    }
    return this.left > 0 ? 1 : BOX_HEADER;
  }

  override runOut(): void {
    this.readHeaders();
    // A tiny picture ends before the next attempt.
    this.isCut &&= this.animated === undefined;
    this.finish();
  }

  private enterBox(view: View, at: number): number {
    const type = view.u32(at + 4);
    const header = boxHeaderLength(view, at) + (type === PARTIAL_CODESTREAM ? 4 : 0);
    if (at + header > view.length) return header;
    const length = boxLength(view, at);
    const isCodestream = type === WHOLE_CODESTREAM || type === PARTIAL_CODESTREAM;
    const index = type === PARTIAL_CODESTREAM ? view.u32(at + header - 4) & 0x7fffffff : 0;
    // Some decoders join the parts by their numbers, and some as they come.
    const isOutOfOrder = isCodestream && index !== this.parts;
    if (length < header || isOutOfOrder || (length === Infinity && !isCodestream)) {
      this.runOut();
      return 0;
    }
    if (!isCodestream) {
      this.offset += length;
      return BOX_HEADER;
    }
    this.parts++;
    this.offset += header;
    this.left = length - header;
    return this.left > 0 ? 1 : BOX_HEADER;
  }

  private readHeaders(): void {
    const {bytes} = this;
    if (bytes[0] !== 0xff || bytes[1] !== 0x0a) return;
    const bits = new JxlBits({length: bytes.length, u8: at => bytes[at] ?? NaN});
    const size = readJxlSize(bits);
    if (bits.isPastEnd) return;
    this.size = size;
    this.isSizeFinal = true;
    const animated = readAnimated(bits, size);
    if (!bits.isPastEnd) this.animated = animated;
  }
}
