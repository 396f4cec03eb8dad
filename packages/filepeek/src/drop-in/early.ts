// file-type names these formats from a few bytes, and so answers a stream that stalls after them. Their checks look at
// a fixed number of bytes and come first for every source, so neither chunks nor timing can change an answer.
import {type Check, defineFormat, type Format, type Magic, type Probe, type Task, type View} from '@filepeek/core';
import {apng, gif, jpg, png, webp} from '@filepeek/detectors-image';
import {pdf} from '@filepeek/detectors-office';
import {factsOf} from './facts.js';

/** As much as the checks below look at without asking for more. */
export const EARLY_HEAD_LENGTH = 16;

const early = (format: Format, magic: Magic, check?: Check): Format =>
  defineFormat({...factsOf(format), magic, ...(check && {check})});

const IHDR_LENGTH = 13;
const MAX_CHUNKS = 512;
const MAX_CHUNK_LENGTH = 2 ** 31 - 1;

/** The chunks before the image data must be in order (PNG, 5.3 and 5.6). Apple's CgBI may precede the header. */
function* hasSoundChunks(_head: View, probe: Probe): Task<boolean> {
  let hasHeader = false;
  for (let offset = 8, count = 0; count < MAX_CHUNKS; count++) {
    const chunk = yield* probe.view(offset, 8);
    const hasFirstLength = count > 0 || (chunk.length >= 4 && chunk.u32(0) === IHDR_LENGTH);
    // Not `lacks` at first: to the engine, a signature whose check ran out of data is that format.
    if (chunk.length < 8) return hasFirstLength && chunk.lacks(8);
    const [length, type] = [chunk.u32(0), chunk.text(4, 4)];
    if (length > MAX_CHUNK_LENGTH) return false;
    if (type === 'IDAT' || type === 'acTL') return true;
    if (type === 'IHDR' ? length !== IHDR_LENGTH : !hasHeader && type !== 'CgBI') return false;
    hasHeader ||= type === 'IHDR';
    offset += 12 + length;
  }
  return true;
}

const soundPng = early(png, png.signatures, hasSoundChunks);

const MARKER = {startOfImage: 0xd8, spiff: 0xe8, jpegLs: 0xf7, comment: 0xfe};

const opensJpeg = (marker: number): boolean => marker >= 0xc0 && !Object.values(MARKER).includes(marker);

/** JPEG-LS has its own frame header first, or after a SPIFF header or a comment. */
function* opensJpegBehindComment(head: View, probe: Probe): Task<boolean> {
  return opensJpeg((yield* probe.view(4 + head.u16(4), 2)).u8(1));
}

export const earlyFormats: readonly Format[] = [
  early(jpg, jpg.signatures, (head, probe) =>
    head.u8(3) === MARKER.comment ? opensJpegBehindComment(head, probe) : opensJpeg(head.u8(3)),
  ),
  defineFormat({...factsOf(apng), parent: soundPng, check: apng.check as Check}),
  early(gif, gif.signatures, head => head.u16(6) > 0 && head.u16(8) > 0 && /[\0-\b]/.test(head.text(6, 10))),
  early(webp, webp.signatures, head => /^VP8[ LX]/.test(head.text(12, 4)) && head.u8(7) < 9),
  early(pdf, '%PDF-', head => /^\d\.\d *[\r\n%]/.test(head.text(5, 8))),
];
