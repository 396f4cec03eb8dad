// ITU-T T.800, annex I for the boxes and A.5.1 for the codestream; T.801, annex M, for JPX.
import {BOX_HEADER, boxHeaderLength, boxLength, fourCc} from '@filepeek/containers/internal';
import type {View} from '@filepeek/core';
import {larger} from './size.js';
import {Walk} from './walk.js';

const HEADER = fourCc('jp2h');
const IMAGE_HEADER = fourCc('ihdr');
const CODESTREAM = fourCc('jp2c');
const FRAGMENT_TABLE = fourCc('ftbl');

/** The markers `SOC` and `SIZ`. */
export const CODESTREAM_START = '\xffO\xffQ';
const SIZ_FIELDS = 24;

/** Decoders use the first codestream. Some allocate by `ihdr` before they look at it, so the larger counts. */
export class Jpeg2000Walk extends Walk {
  private isAtCodestream: boolean;
  /** Where the last `jp2h` box ends. */
  private headerEnd = 0;

  /** @param view A window that starts with the image. */
  constructor(view: View) {
    const isBare = view.u8(0) === 0xff;
    super(view, view.offset, isBare ? SIZ_FIELDS : BOX_HEADER);
    this.isAtCodestream = isBare;
  }

  step(view: View, at: number): number {
    if (this.isAtCodestream) return this.readCodestream(view, at);
    const header = boxHeaderLength(view, at);
    if (at + header + 8 > view.length) return header + 8;
    const length = boxLength(view, at);
    const type = view.u32(at + 4);
    const isInHeader = this.offset < this.headerEnd;
    if (length < header || type === FRAGMENT_TABLE) return this.fail();
    if (isInHeader && (this.offset + length > this.headerEnd || type === HEADER || type === CODESTREAM))
      return this.fail();
    if (type === CODESTREAM) {
      this.isAtCodestream = true;
      this.offset += header;
      return SIZ_FIELDS;
    }
    if (length === Infinity) return this.fail();
    if (type === HEADER) this.headerEnd = this.offset + length;
    else if (type === IMAGE_HEADER)
      this.size = larger(this.size, {width: view.u32(at + header + 4), height: view.u32(at + header)});
    this.offset += type === HEADER ? header : length;
    return BOX_HEADER;
  }

  override runOut(): void {
    this.fail();
  }

  /** The image is the part of the reference grid beyond its offset. */
  private readCodestream(view: View, at: number): number {
    const width = view.u32(at + 8) - view.u32(at + 16);
    const height = view.u32(at + 12) - view.u32(at + 20);
    if (!view.has(at, CODESTREAM_START) || width <= 0 || height <= 0) return this.fail();
    this.size = larger({width, height}, this.size);
    return this.finish();
  }
}
