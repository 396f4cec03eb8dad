// The IWA files in which iWork has kept a document's objects since 2013.

import {u16le, u32le, varintAt} from '@filepeek/containers/internal';
import {toLatin1} from '@filepeek/containers/text';

/**
 * Document.iwa is a Snappy block that opens with a literal: the description of the root object.
 * Its message type is 10000 in Pages, and 1 in Numbers and Keynote.
 */
export function rootMessageType(iwa: Uint8Array): number {
  const literal = varintAt(iwa, 4).end;
  const extraLengthBytes = Math.max(0, ((iwa[literal] ?? 0) >> 2) - 59);
  const info = varintAt(iwa, literal + 1 + extraLengthBytes).end;
  const afterIdentifier = varintAt(iwa, info + 1).end;
  const message = varintAt(iwa, afterIdentifier + 1).end;
  return iwa[info] === 8 && iwa[message] === 8 ? varintAt(iwa, message + 1).value : NaN;
}

export interface Archives {
  /** See `rootMessageType`. `NaN` if it cannot be read. */
  readonly rootType: number;
  readonly hasSlides: boolean;
}

/** A local header of a zip (APPNOTE 4.3.7). */
const LOCAL_HEADER = {signature: 0x04034b50, compressedSize: 18, nameLength: 26, extraLength: 28, name: 30};
const LONGEST_NAME_OF_INTEREST = 32;

/** What the start of a package's Index.zip holds. iWork stores its entries uncompressed, with their sizes in front. */
export function listArchives(indexZip: Uint8Array): Archives {
  let rootType = NaN;
  let hasSlides = false;
  for (let at = 0; at + LOCAL_HEADER.name <= indexZip.length && u32le(indexZip, at) === LOCAL_HEADER.signature; ) {
    const nameAt = at + LOCAL_HEADER.name;
    const nameEnd = nameAt + u16le(indexZip, at + LOCAL_HEADER.nameLength);
    const name = toLatin1(indexZip.subarray(nameAt, Math.min(nameEnd, nameAt + LONGEST_NAME_OF_INTEREST)));
    const content = nameEnd + u16le(indexZip, at + LOCAL_HEADER.extraLength);
    if (name === 'Index/Document.iwa') rootType = rootMessageType(indexZip.subarray(content));
    hasSlides ||= /^Index\/(?:Master|Template)?Slide/.test(name);
    at = content + u32le(indexZip, at + LOCAL_HEADER.compressedSize);
  }
  return {rootType, hasSlides};
}
