// ISO/IEC 14496-12, sections 8.3.2, 8.4.3, 8.7.3 and 12.1.3.
import {type BoxReader, firstBox, fourCc} from '@filepeek/containers/internal';
import {repeatsAny} from './repeats.js';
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
const STSC = fourCc('stsc');
const STCO = fourCc('stco');
const CO64 = fourCc('co64');
const ONCE_IN_A_TRACK = [TKHD, MDIA, HDLR, MINF, STBL, STSD, STSZ, STZ2, STSC, STCO, CO64];
const VISUAL_HANDLERS = ['pict', 'vide', 'auxv'].map(fourCc);
/** libavif decides by the codec, whatever the handler says. */
const AV01 = fourCc('av01');

export interface Tracks {
  readonly size: Size;
  readonly animated: boolean | null;
}

/** libavif scales the frames to this size. */
function presentationSize(header: BoxReader): Size {
  header.skip(header.version() === 1 ? 84 : 72);
  return {width: header.read(4) >>> 16, height: header.read(4) >>> 16};
}

/** The largest count in any table: libavif counts by chunks, libheif by sizes. `NaN` if the sizes are missing. */
function sampleCount(tables: readonly BoxReader[]): number {
  let most = 0;
  for (const table of tables) {
    if (table.type === STSZ || table.type === STZ2) most = Math.max(most, table.skip(8).read(4));
    else if (table.type === STCO || table.type === CO64) most = Math.max(most, table.skip(4).read(4));
    else if (table.type === STSC) {
      for (table.skip(8); most < 2 && table.hasMore(); table.skip(4)) most = Math.max(most, table.skip(4).read(4));
    }
  }
  return firstBox(tables, STSZ) || firstBox(tables, STZ2) ? most : NaN;
}

/** `undefined` if a track is ambiguous. */
export function readTracks(movie: BoxReader): Tracks | undefined {
  const boxes = movie.children();
  let size = NO_SIZE;
  let mostSamples = 0;
  // Fragments add samples that no table counts.
  let isCounted = !firstBox(boxes, MVEX);
  for (const box of boxes) {
    if (box.type !== TRAK) continue;
    const track = box.children();
    const media = firstBox(track, MDIA)?.children() ?? [];
    const information = firstBox(media, MINF)?.children() ?? [];
    const tables = firstBox(information, STBL)?.children() ?? [];
    if ([track, media, information, tables].some(level => repeatsAny(level, ONCE_IN_A_TRACK))) return undefined;
    const handler = firstBox(media, HDLR)?.skip(8).read(4);
    const entries = firstBox(tables, STSD)?.skip(8).children() ?? [];
    if (handler !== undefined && !VISUAL_HANDLERS.includes(handler) && !firstBox(entries, AV01)) continue;
    for (const entry of entries) size = larger(size, {width: entry.skip(24).read(2), height: entry.read(2)});
    const header = firstBox(track, TKHD);
    if (header) size = larger(size, presentationSize(header));
    const samples = sampleCount(tables);
    if (Number.isNaN(samples)) isCounted = false;
    else mostSamples = Math.max(mostSamples, samples);
  }
  return {size, animated: mostSamples > 1 || (isCounted ? false : null)};
}
