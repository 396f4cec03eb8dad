// Callers of file-type often pass only the start of a file. These guesses apply where the data ends before the engine's
// own check could pass, and each asks at least as much as file-type does.
import {xml} from '@filepeek/containers/xml';
import {findZipEntry, zip} from '@filepeek/containers/zip';
import {type Check, defineFormat, type Format, type Magic} from '@filepeek/core';
import {bz2, cpio, lzh} from '@filepeek/detectors-archive';
import {blend, sav, shp} from '@filepeek/detectors-data';
import {aac, ac3, it, mov, mp1, mp2, mp3, mts} from '@filepeek/detectors-media';
import {docx, pptx, xlsx} from '@filepeek/detectors-office';
import {registryHive, woff, woff2} from '@filepeek/detectors-system';
import {vtt} from '@filepeek/detectors-text';
import {factsOf} from './facts.js';

/** Holds only if the result is incomplete: see `translate`. A whole Office file goes by its main part. */
function byFolder(format: Format, folder: string): Format {
  const check: Check = function* (_head, probe) {
    return (yield* findZipEntry(probe, entry => entry.name.startsWith(folder))) !== undefined;
  };
  return defineFormat({...factsOf(format), id: `guessed-${format.id}`, parent: zip, weak: true, check});
}

/** Goes by a pattern for the first bytes, in a file that is shorter than the engine needs. */
function byStart(format: Format, magic: Magic, start: RegExp, needed: number): Format {
  const check: Check = head => head.length < needed && start.test(head.text(0, head.length));
  return defineFormat({...factsOf(format), id: `cut-${format.id}`, weak: true, magic, check});
}

/** Two frames of MPEG audio, or one of AC-3, may be this long. */
const AUDIO_FRAMES = 4096;

/** A frame header with these layer bits, and a defined version, bit rate and sample rate (ISO/IEC 11172-3, 2.4.2.3). */
function byFrameHeader(format: Format, layer: number): Format {
  const magic = {bytes: [0xff, 0xe0 | (layer << 1)], mask: [0xff, 0xe6]};
  const check: Check = head => {
    const [version, bitRate, sampleRate] = [(head.u8(1) >> 3) & 3, head.u8(2) >> 4, (head.u8(2) >> 2) & 3];
    const isUtf16 = head.has(0, '\xff\xfe');
    return head.length >= 4 && head.length < 1024 && !isUtf16 && version !== 1 && bitRate < 15 && sampleRate < 3;
  };
  return defineFormat({...factsOf(format), id: `cut-${format.id}`, weak: true, magic, check});
}

export const cutFiles: readonly Format[] = [
  byFolder(docx, 'word/'),
  byFolder(xlsx, 'xl/'),
  byFolder(pptx, 'ppt/'),
  byFrameHeader(mp3, 1),
  byFrameHeader(mp2, 2),
  byFrameHeader(mp1, 3),
  byStart(aac, '\xff', /^\xff[\xf0\xf1\xf8\xf9]../s, 1024),
  byStart(ac3, '\vw', /^\vw..[\0-\x25@-e\x80-\xa5][\0-\x87]/s, AUDIO_FRAMES),
  byStart(mts, 'G', /^G(?=[^\0]*\0).{187}G/s, 380),
  byStart(mov, {offset: 4, bytes: 'moov'}, /^[\0-\b]/, 16),
  byStart(
    mov,
    ['mdat', 'free', 'wide'].map(bytes => ({offset: 4, bytes})),
    /^\0/,
    24,
  ),
  byStart(it, 'IMPM', /^/, 36),
  byStart(bz2, 'BZh', /^BZh[1-9]1AY&SY/, 26),
  byStart(cpio, '070707', /^[0-7]+$/, 77),
  byStart(cpio, '\xc7q', /^.{8}/s, 128),
  byStart(lzh, lzh.signatures, /^..-l(?:h[0-7d]|z[s45])-/s, 21),
  byStart(woff, 'wOFF', /^.{4}(?:\0\x01\0\0|OTTO)/, 16),
  byStart(woff2, 'wOF2', /^.{4}(?:\0\x01\0\0|OTTO)/, 16),
  byStart(registryHive, 'regf', /\0/, 24),
  byStart(blend, 'BLENDER', /^.{7}[-_][vV]\d/, 16),
  byStart(sav, sav.signatures, /^.{4}@\(#\)/, 68),
  byStart(shp, shp.signatures, /^.{4}\0{8}/s, 32),
  byStart(xml, '<?xml ', /^.{6}\s*v/, 16),
  byStart(vtt, 'WEBVTT', /^.{6}[ \t]/, 32),
];
