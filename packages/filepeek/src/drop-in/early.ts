// file-type names these formats from a few bytes, and so answers a stream that stalls behind them. Their checks look at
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
    if (chunk.lacks(8)) return count > 0 || chunk.u32(0) === IHDR_LENGTH;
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

/** JPEG-LS starts with its own frame header, a SPIFF header or a comment. */
const JPEG_LS_MARKERS = [0xd8, 0xe8, 0xf7, 0xfe];

export const earlyFormats: readonly Format[] = [
  early(jpg, jpg.signatures, head => head.u8(3) >= 0xc0 && !JPEG_LS_MARKERS.includes(head.u8(3))),
  defineFormat({...factsOf(apng), parent: soundPng, check: apng.check as Check}),
  // Sides of up to 2,303 pixels, which no text spells.
  early(gif, gif.signatures, head => [6, 8].every(at => head.u16(at, true) > 0 && head.u8(at + 1) < 9)),
  early(webp, webp.signatures, head => /^VP8[ LX]/.test(head.text(12, 4)) && head.u8(7) < 9),
  early(pdf, '%PDF-', head => /^\d\.\d[\r\n]/.test(head.text(5, 4))),
];
