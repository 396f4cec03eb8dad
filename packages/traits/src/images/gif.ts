// GIF89a, sections 17 to 27.
import type {View} from '@filepeek/core';
import {Walk} from './walk.js';

const SCREEN_LENGTH = 13;
const DESCRIPTOR_LENGTH = 10;
const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;

const PLAIN_TEXT = 0x01;
const GRAPHIC_CONTROL = 0xf9;
const COMMENT = 0xfe;
const APPLICATION = 0xff;

/** Each step counts against `maxEntries`. This many allow 600 MB of full sub-blocks, and 5 MB of tiny ones. */
const SUB_BLOCKS_PER_STEP = 16;

const colourTableLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

/** The bytes of an extension that `hasUsualStart` reads. */
function startLength(label: number, firstLength: number): number {
  return label === GRAPHIC_CONTROL || label === APPLICATION ? 4 + firstLength : 3;
}

/** Decoders assume an extension's first sub-blocks exist. Where one is missing or short, they read past its end. */
function hasUsualStart(view: View, at: number): boolean {
  const label = view.u8(at + 1);
  const length = view.u8(at + 2);
  if (label === GRAPHIC_CONTROL) return length === 4 && view.u8(at + 7) === 0;
  if (label === PLAIN_TEXT) return length === 12;
  if (label === APPLICATION && length >= 11 && view.has(at + 3, 'NETSCAPE2.0')) return view.u8(at + 3 + length) > 0;
  return length > 0 || label === COMMENT;
}

/** No header counts the frames. Browsers grow the screen to fit the first frame, and clip the others. */
export class GifWalk extends Walk {
  private frames = 0;
  private isInData = false;

  constructor(head: View) {
    super(head, 0, SCREEN_LENGTH);
  }

  step(view: View, at: number): number {
    if (this.isInData) return this.skipData(view, at);
    if (this.offset === 0) {
      this.size = {width: view.u16(6, true), height: view.u16(8, true)};
      this.offset = SCREEN_LENGTH + colourTableLength(view.u8(10));
      return 1;
    }
    const introducer = view.u8(at);
    if (introducer === IMAGE) return at + DESCRIPTOR_LENGTH > view.length ? DESCRIPTOR_LENGTH : this.frame(view, at);
    if (introducer === TRAILER) {
      this.animated ??= false;
      return this.finish();
    }
    if (introducer === EXTENSION) return this.extension(view, at);
    // Decoders pass over stray bytes between blocks, or stop there.
    this.offset++;
    return 1;
  }

  override runOut(): void {
    if (this.frames === 0) this.fail();
    else this.finish();
  }

  private extension(view: View, at: number): number {
    const need = at + 3 > view.length ? 3 : startLength(view.u8(at + 1), view.u8(at + 2));
    if (at + need > view.length) return need;
    if (!hasUsualStart(view, at)) return this.stop();
    this.isInData = true;
    this.offset += 2;
    return 1;
  }

  private frame(view: View, at: number): number {
    if (++this.frames > 1) this.animated = true;
    else {
      const right = view.u16(at + 1, true) + view.u16(at + 5, true);
      const bottom = view.u16(at + 3, true) + view.u16(at + 7, true);
      this.size = {width: Math.max(this.size.width, right), height: Math.max(this.size.height, bottom)};
      this.isSizeFinal = true;
    }
    // One byte more for the LZW code size.
    this.offset += DESCRIPTOR_LENGTH + colourTableLength(view.u8(at + 9)) + 1;
    this.isInData = true;
    return 1;
  }

  private skipData(view: View, from: number): number {
    let at = from;
    let length = 1;
    for (let i = 0; i < SUB_BLOCKS_PER_STEP && length > 0 && at < view.length; i++) {
      length = view.u8(at);
      at += 1 + length;
    }
    this.isInData = length > 0;
    this.offset += at - from;
    return 1;
  }
}
