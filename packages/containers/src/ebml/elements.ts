// EBML (RFC 8794), the layout of Matroska and WebM.
import type {Probe, Task, View} from '@filepeek/core';
import {uintAt} from '../integers.js';

export const EBML_MAGIC = '\x1aE\xdf\xa3';

const HEADER = 0x1a45dfa3;
const DOC_TYPE = 0x4282;
/** An id of 4 bytes and a size of 8. */
const LONGEST_HEADER = 12;

/** Indexed by the size field's width. All bits set means an unknown size, as in a live recording. */
const UNKNOWN_SIZES = Array.from({length: 9}, (_, width) => 2 ** (7 * width) - 1);

/** The content of an element, without its id and size. One of unknown size runs to the end of its parent. */
export interface EbmlElement {
  readonly start: number;
  readonly end: number;
}

/** A variable-size integer's length is given by its leading zero bits. */
function widthAt(view: View, at: number): number {
  const first = view.u8(at);
  return first > 0 ? Math.clz32(first) - 23 : NaN;
}

/** A size leaves out the bit that marks its width, which an id keeps. */
function sizeAt(view: View, at: number, width: number): number {
  let value = view.u8(at) & (255 >> width);
  for (let i = 1; i < width; i++) value = value * 256 + view.u8(at + i);
  return value;
}

/** The first element with this id from `start` on, among its siblings up to `end`. Sizes may be unknown. */
export function* findEbmlElement(probe: Probe, id: number, {start, end}: EbmlElement): Task<EbmlElement | undefined> {
  for (let offset = start; offset < end; ) {
    const view = yield* probe.view(offset, LONGEST_HEADER);
    const idWidth = widthAt(view, 0);
    const sizeWidth = widthAt(view, idWidth);
    const size = sizeAt(view, idWidth, sizeWidth);
    if (!(idWidth <= 4 && sizeWidth <= 8 && size >= 0)) {
      if (view.length === LONGEST_HEADER) probe.giveUp();
      break;
    }
    const content = offset + idWidth + sizeWidth;
    const contentEnd = size >= (UNKNOWN_SIZES[sizeWidth] as number) ? end : Math.min(end, content + size);
    if (uintAt(view, 0, idWidth) === id) return {start: content, end: contentEnd};
    offset = contentEnd;
  }
  return undefined;
}

/** The DocType's bytes, with any NULs that pad it, and its stated length. Use with `probe.once`. */
export function* viewEbmlDocType(_head: View, probe: Probe): Task<{view: View; length: number} | undefined> {
  const header = yield* findEbmlElement(probe, HEADER, {start: 0, end: 4096});
  const docType = header && (yield* findEbmlElement(probe, DOC_TYPE, header));
  if (!docType) return undefined;
  const length = docType.end - docType.start;
  return {view: yield* probe.view(docType.start, length), length};
}

/** The DocType, such as `webm`. Use with `probe.once`. */
export function* readEbmlDocType(head: View, probe: Probe): Task<string | undefined> {
  const docType = yield* viewEbmlDocType(head, probe);
  return docType?.view.text(0, docType.length).split('\0')[0];
}
