// Where JPEG, PNG and WebP keep their EXIF data. As in a browser, the first block counts.
import {fourCc} from '@filepeek/containers/internal';
import type {View} from '@filepeek/core';
import {EXIF_PREFIX, UPRIGHT} from './exif.js';
import {Search} from './search.js';

/** A marker, a length and the prefix. */
const SEGMENT_START = 10;
const SOF0 = 0xc0;
const RST0 = 0xd0;
const EOI = 0xd9;
const SOS = 0xda;
const APP1 = 0xe1;

/** Exif 2.32, section 4.5.4. It belongs first, but decoders take it from anywhere before the first scan. */
export class JpegSearch extends Search {
  constructor(head: View) {
    super(head, 2, SEGMENT_START);
  }

  step(view: View, at: number): number {
    const marker = view.u8(at + 1);
    if (view.u8(at) !== 0xff || marker === 0xff) {
      const next = view.indexOf(0xff, at + 1);
      this.offset += (next < 0 ? view.length : next) - at;
      return SEGMENT_START;
    }
    if (marker === SOS) return this.settle(UPRIGHT);
    const hasLength = marker >= SOF0 && (marker < RST0 || marker > EOI);
    const end = this.offset + 2 + (hasLength ? Math.max(2, view.u16(at + 2)) : 0);
    if (marker === APP1 && view.has(at + 4, EXIF_PREFIX)) return this.settle({start: this.offset + 4, end});
    this.offset = end;
    return SEGMENT_START;
  }
}

const CHUNK_HEADER = 8;

const PNG_SIGNATURE = 8;
const CRC_LENGTH = 4;
const PNG_EXIF = fourCc('eXIf');
const IDAT = fourCc('IDAT');

/** PNG, third edition, sections 5.6 and 11.3.4.5: `eXIf` comes before the pixels. */
export class PngSearch extends Search {
  constructor(head: View) {
    super(head, PNG_SIGNATURE, CHUNK_HEADER);
  }

  step(view: View, at: number): number {
    const type = view.u32(at + 4);
    if (type === IDAT) return this.settle(UPRIGHT);
    const start = this.offset + CHUNK_HEADER;
    const end = start + view.u32(at);
    if (type === PNG_EXIF) return this.settle({start, end});
    this.offset = end + CRC_LENGTH;
    return CHUNK_HEADER;
  }
}

const RIFF_HEADER = 12;
const EXTENDED = fourCc('VP8X');
const WEBP_EXIF = fourCc('EXIF');
const EXIF_FLAG = 8;

/** RFC 9649, section 2.7: the first chunk says whether there is an `EXIF` chunk, which follows the pixels. */
export class WebpSearch extends Search {
  private end = 0;

  constructor(head: View) {
    super(head, 0, RIFF_HEADER + CHUNK_HEADER + 1);
  }

  step(view: View, at: number): number {
    if (this.offset === 0) {
      const hasExif = view.u32(RIFF_HEADER) === EXTENDED && view.u8(RIFF_HEADER + CHUNK_HEADER) & EXIF_FLAG;
      if (!hasExif) return this.settle(UPRIGHT);
      this.end = CHUNK_HEADER + view.u32(4, true);
      this.offset = RIFF_HEADER;
      return CHUNK_HEADER;
    }
    const length = view.u32(at + 4, true);
    const start = this.offset + CHUNK_HEADER;
    if (view.u32(at) === WEBP_EXIF) return this.settle({start, end: start + length});
    this.offset = start + length + (length % 2);
    return this.offset < this.end ? CHUNK_HEADER : this.settle(UPRIGHT);
  }
}
