import type {View} from '@filepeek/core';
import type {Readers} from '../readers.js';
import {startBitmap} from './bmp.js';
import {GifWalk} from './gif.js';
import {HeifWalk} from './heif.js';
import {JpegWalk} from './jpeg.js';
import {JxlWalk} from './jxl.js';
import {PngWalk} from './png.js';
import {PsdWalk} from './psd.js';
import type {Size} from './size.js';
import {TiffWalk} from './tiff.js';
import {ask, type Question, type Walk} from './walk.js';
import {WebpWalk} from './webp.js';

type Starts = Readonly<Record<string, (head: View) => Walk>>;

const startHeif = (head: View): Walk => new HeifWalk(head);
const startTiff = (head: View): TiffWalk => new TiffWalk(head);
const startRaw = (head: View): TiffWalk => new TiffWalk(head, true);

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
};

/** Built on TIFF, but the directories may describe only previews, and the sensor's data is in the maker's own fields. */
const PRIVATE_RAW = ['3fr', 'arw', 'cr2', 'dcr', 'erf', 'fff', 'iiq', 'kdc', 'mef', 'mos', 'pef', 'srw'];

function askEach<Value>(starts: Starts, question: Question<Walk, Value | null>): Readers<Value> {
  return Object.fromEntries(Object.entries(starts).map(([id, start]) => [id, ask(start, question)])) as Readers<Value>;
}

function sideReaders(sideOf: (size: Size) => number): Readers<number> {
  const isOpen = (walk: Walk): boolean => !walk.isSizeFinal;
  const answer = ({size}: Walk): number | null => (size.width > 0 && size.height > 0 ? sideOf(size) : null);
  // DNG and NEF mark their previews as such.
  const raw = ask<TiffWalk, number | null | undefined>(startRaw, {
    isOpen,
    answer: walk => (walk.isReduced ? undefined : answer(walk)),
  });
  return {
    ...askEach<number>({...WITH_FRAMES, ...STILL}, {isOpen, answer}),
    ...Object.fromEntries(PRIVATE_RAW.map(id => [id, () => undefined])),
    dng: raw,
    nef: raw,
  } as Readers<number>;
}

export const animated: Readers<boolean> = askEach<boolean>(WITH_FRAMES, {
  isOpen: walk => walk.animated === undefined,
  answer: walk => walk.animated ?? null,
});
export const width: Readers<number> = sideReaders(size => size.width);
export const height: Readers<number> = sideReaders(size => size.height);
