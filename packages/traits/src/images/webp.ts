// RFC 9649, sections 2.5 to 2.7 and 3.4, and RFC 6386, section 9.1.
import type {View} from '@filepeek/core';
import {larger, NO_SIZE, type Size} from './size.js';
import {Walk} from './walk.js';

const FILE_HEADER = 12;
const CHUNK_HEADER = 8;
/** The position, size and duration of a frame, which its own chunks follow. */
const FRAME_FIELDS = 16;

const LOSSY = 0x56503820;
const LOSSLESS = 0x5650384c;
const EXTENDED = 0x56503858;
const FRAME = 0x414e4d46;

const ANIMATION_FLAG = 2;
const FOURTEEN_BITS = 0x3fff;

function lossySize(view: View, at: number): Size {
  if (!view.has(at + 3, '\x9d\x01\x2a')) return NO_SIZE;
  return {width: view.u16(at + 6, true) & FOURTEEN_BITS, height: view.u16(at + 8, true) & FOURTEEN_BITS};
}

function losslessSize(view: View, at: number): Size {
  if (view.u8(at) !== 0x2f) return NO_SIZE;
  const bits = view.u32(at + 1, true);
  return {width: (bits & FOURTEEN_BITS) + 1, height: ((bits >>> 14) & FOURTEEN_BITS) + 1};
}

function canvasSize(view: View, at: number): Size {
  return {width: (view.u32(at + 3, true) >>> 8) + 1, height: (view.u32(at + 6, true) >>> 8) + 1};
}

/** Goes into each frame, since libwebp reads on from a frame's picture and not from its stated end. */
export class WebpWalk extends Walk {
  private readonly end: number;
  private hasAnimationFlag = false;
  private frames = 0;
  private frameEnd = 0;

  constructor(head: View) {
    super(head, FILE_HEADER, CHUNK_HEADER);
    this.end = head.length < FILE_HEADER ? 0 : CHUNK_HEADER + head.u32(4, true);
  }

  step(view: View, at: number): number {
    const type = view.u32(at);
    const content = at + CHUNK_HEADER;
    const fieldsLength = type === LOSSLESS ? 5 : type === LOSSY || type === EXTENDED ? 10 : 0;
    if (content + fieldsLength > view.length) return CHUNK_HEADER + fieldsLength;
    const length = view.u32(at + 4, true);
    const next = this.offset + CHUNK_HEADER + length + (length % 2);
    const isFirst = this.offset === FILE_HEADER;
    const isInFrame = this.offset < this.frameEnd;

    if (type === FRAME) return this.enterFrame(next);
    if (isInFrame && next > this.frameEnd) return this.stop();
    if (type === LOSSY || type === LOSSLESS) {
      if (this.hasAnimationFlag && !isInFrame) return this.stop();
      // Not every decoder limits the first picture to the canvas size.
      const size = type === LOSSY ? lossySize(view, content) : losslessSize(view, content);
      if (!this.isSizeFinal) this.size = larger(this.size, size);
      this.isSizeFinal = true;
      if (!this.hasAnimationFlag) this.animated = false;
    } else if (type === EXTENDED && isFirst) {
      this.size = canvasSize(view, content);
      this.hasAnimationFlag = (view.u8(content) & ANIMATION_FLAG) !== 0;
    } else if (type === EXTENDED || isFirst) return this.stop();
    this.offset = next;
    return CHUNK_HEADER;
  }

  override mayEndAt(size: number): boolean {
    return this.end > FILE_HEADER && size >= this.end;
  }

  override runOut(): void {
    if (this.frames === 1 && this.offset === this.end && this.offset >= this.frameEnd) this.animated ??= false;
    this.finish();
  }

  private enterFrame(end: number): number {
    if (!this.hasAnimationFlag) return this.stop();
    if (++this.frames > 1) {
      this.animated = true;
      return this.finish();
    }
    this.frameEnd = end;
    this.offset += CHUNK_HEADER + FRAME_FIELDS;
    return this.offset > end ? this.stop() : CHUNK_HEADER;
  }
}
