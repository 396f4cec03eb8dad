import type {Probe, Reader, Task, TraitReader, View} from '@filepeek/core';
import type {Readers} from '../readers.js';
import {startBitmap} from './bmp.js';
import {readDdsSize, readKtx2Size, readKtxSize, readTgaSize} from './fixed-headers.js';
import {GifWalk} from './gif.js';
import {HeifWalk} from './heif.js';
import {readIcnsSize, readIcoSize} from './icons.js';
import {JpegWalk} from './jpeg.js';
import {Jpeg2000Walk} from './jpeg2000.js';
import {JxlWalk} from './jxl.js';
import {readNetpbmSize, readPamSize} from './netpbm.js';
import {PngWalk} from './png.js';
import {PsdWalk} from './psd.js';
import type {Size} from './size.js';
import {readSvgSize} from './svg.js';
import {TiffWalk} from './tiff.js';
import {ask, type Question, type Walk} from './walk.js';
import {WebpWalk} from './webp.js';

type Starts = Readonly<Record<string, (head: View) => Walk>>;

const startHeif = (head: View): Walk => new HeifWalk(head);
const startTiff = (head: View): TiffWalk => new TiffWalk(head);
const startRaw = (head: View): TiffWalk => new TiffWalk(head, true);
const startJpeg2000 = (head: View): Walk => new Jpeg2000Walk(head);

const WITH_FRAMES: Starts = {
  gif: head => new GifWalk(head),
  png: head => new PngWalk(head),
  webp: head => new WebpWalk(head),
  jxl: head => new JxlWalk(head),
  avif: startHeif,
  heic: startHeif,
  heif: startHeif,
  'heic-sequence': startHeif,
  'heif-sequence': startHeif,
};

const STILL: Starts = {
  jpg: head => new JpegWalk(head),
  psd: head => new PsdWalk(head),
  tif: startTiff,
  bmp: startBitmap,
  dib: startBitmap,
  jp2: startJpeg2000,
  jpx: startJpeg2000,
  jph: startJpeg2000,
  j2c: startJpeg2000,
};

/** These need no walk. Each runs once for both width and height. */
const SIZE_READERS: Readonly<Record<string, Reader<Size>>> = {
  svg: readSvgSize,
  ico: readIcoSize,
  cur: readIcoSize,
  icns: readIcnsSize,
  tga: readTgaSize,
  dds: readDdsSize,
  ktx: readKtxSize,
  ktx2: readKtx2Size,
  pbm: readNetpbmSize,
  pgm: readNetpbmSize,
  ppm: readNetpbmSize,
  pfm: readNetpbmSize,
  pam: readPamSize,
};

/** Built on TIFF, but the directories may describe only previews, and the sensor's data is in the maker's own fields. */
const PRIVATE_RAW = ['3fr', 'arw', 'cr2', 'dcr', 'erf', 'fff', 'iiq', 'kdc', 'mef', 'mos', 'pef', 'srw'];

function askEach<Value>(starts: Starts, question: Question<Walk, Value | null>): Readers<Value> {
  return Object.fromEntries(Object.entries(starts).map(([id, start]) => [id, ask(start, question)])) as Readers<Value>;
}

function fromSize(read: Reader<Size>, sideOf: (size: Size) => number | null): TraitReader<number> {
  function* readSide(probe: Probe): Task<number | null> {
    return sideOf(yield* probe.once(read));
  }
  return (_head, probe) => {
    const known = probe.known(read);
    return known ? sideOf(known.value) : readSide(probe);
  };
}

function sideReaders(side: keyof Size): Readers<number> {
  const sideOf = (size: Size): number | null => (size.width > 0 && size.height > 0 ? size[side] : null);
  const isOpen = (walk: Walk): boolean => !walk.isSizeFinal;
  const answer = ({size}: Walk): number | null => sideOf(size);
  // DNG and NEF mark their previews as such.
  const raw = ask<TiffWalk, number | null | undefined>(startRaw, {
    isOpen,
    answer: walk => (walk.isReduced ? undefined : answer(walk)),
  });
  return {
    ...askEach<number>({...WITH_FRAMES, ...STILL}, {isOpen, answer}),
    ...Object.fromEntries(Object.entries(SIZE_READERS).map(([id, read]) => [id, fromSize(read, sideOf)])),
    ...Object.fromEntries(PRIVATE_RAW.map(id => [id, () => undefined])),
    dng: raw,
    nef: raw,
  } as Readers<number>;
}

export const animated: Readers<boolean> = askEach<boolean>(WITH_FRAMES, {
  isOpen: walk => walk.animated === undefined,
  answer: walk => walk.animated ?? null,
});
export const width: Readers<number> = sideReaders('width');
export const height: Readers<number> = sideReaders('height');
