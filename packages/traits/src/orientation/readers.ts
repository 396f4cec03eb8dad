import {JxlBits, readJxlSize} from '@filepeek/containers/internal';
import type {Probe, Task, TraitReader, View} from '@filepeek/core';
import {JxlWalk} from '../images/jxl.js';
import {ask, follow, type Question} from '../images/walk.js';
import type {Readers} from '../readers.js';
import {readExifOrientation, UPRIGHT} from './exif.js';
import {JpegSearch, PngSearch, WebpSearch} from './exif-searches.js';
import {HeifSearch} from './heif.js';
import type {Finding, Search} from './search.js';

const FINDING: Question<Search, Finding> = {
  isOpen: search => search.finding === undefined,
  answer: search => search.finding ?? null,
};

function searchWith(FormatSearch: new (head: View) => Search): TraitReader<number> {
  return function* (head, probe) {
    const finding = yield* follow(new FormatSearch(head), probe, FINDING);
    return finding && typeof finding === 'object' ? yield* readExifOrientation(probe, finding) : finding;
  };
}

function tiff(_head: View, probe: Probe): Task<number | null> {
  return readExifOrientation(probe, {start: 0, end: Infinity});
}

/** ISO/IEC 18181-1, ImageMetadata, which follows the size. It overrides an `Exif` box. */
function jxlOrientation({bytes, size}: JxlWalk): number | null {
  if (size.width === 0) return null;
  const bits = new JxlBits({length: bytes.length, u8: at => bytes[at] ?? NaN});
  readJxlSize(bits);
  const isDefault = bits.flag();
  const hasExtraFields = !isDefault && bits.flag();
  const stated = hasExtraFields ? bits.read(3) + 1 : UPRIGHT;
  return bits.isPastEnd ? null : stated;
}

function orientationReaders(): Readers<number> {
  const heif = searchWith(HeifSearch);
  const jxl = ask(head => new JxlWalk(head), {isOpen: walk => !walk.isSizeFinal, answer: jxlOrientation});
  return {
    jpg: searchWith(JpegSearch),
    png: searchWith(PngSearch),
    webp: searchWith(WebpSearch),
    tif: tiff,
    // These are TIFF but for their magic number.
    orf: tiff,
    rw2: tiff,
    avif: heif,
    heic: heif,
    heif,
    'heic-sequence': heif,
    'heif-sequence': heif,
    jxl: jxl as TraitReader<number>,
  };
}

export const orientation: Readers<number> = orientationReaders();
