// ISO/IEC 14496-12, sections 8.3.2, 8.4.3, 8.7.3 and 12.1.3.
import {type BoxReader, firstBox, fourCc} from '@filepeek/containers/internal';
import {larger, NO_SIZE, type Size} from './size.js';

const TRAK = fourCc('trak');
const MVEX = fourCc('mvex');
const TKHD = fourCc('tkhd');
const MDIA = fourCc('mdia');
const HDLR = fourCc('hdlr');
const MINF = fourCc('minf');
const STBL = fourCc('stbl');
const STSD = fourCc('stsd');
const STSZ = fourCc('stsz');
const STZ2 = fourCc('stz2');
const VISUAL_HANDLERS = [fourCc('pict'), fourCc('vide'), fourCc('auxv')];

export interface Tracks {
  readonly size: Size;
  readonly animated: boolean | null;
}

/** libavif scales the frames to this size. */
function presentationSize(header: BoxReader): Size {
  header.skip(header.version() === 1 ? 84 : 72);
  return {width: header.read(4) >>> 16, height: header.read(4) >>> 16};
}

export function readTracks(movie: BoxReader): Tracks {
  const boxes = movie.children();
  let size = NO_SIZE;
  let mostSamples = 0;
  // Fragments add samples that no table counts.
  let isCounted = !firstBox(boxes, MVEX);
  for (const box of boxes) {
    if (box.type !== TRAK) continue;
    const track = box.children();
    const media = firstBox(track, MDIA)?.children();
    const handler = firstBox(media, HDLR)?.skip(8).read(4);
    if (handler !== undefined && !VISUAL_HANDLERS.includes(handler)) continue;
    const tables = firstBox(firstBox(media, MINF)?.children(), STBL)?.children();
    for (const entry of firstBox(tables, STSD)?.skip(8).children() ?? []) {
      size = larger(size, {width: entry.skip(24).read(2), height: entry.read(2)});
    }
    const header = firstBox(track, TKHD);
    if (header) size = larger(size, presentationSize(header));
    const samples = (firstBox(tables, STSZ) ?? firstBox(tables, STZ2))?.skip(8).read(4) ?? NaN;
    if (Number.isNaN(samples)) isCounted = false;
    else mostSamples = Math.max(mostSamples, samples);
  }
  return {size, animated: mostSamples > 1 || (isCounted ? false : null)};
}
