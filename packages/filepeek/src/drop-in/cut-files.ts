// Callers of file-type often pass only the start of a file. These guesses apply where the data ends before the engine's
// own check could pass, and where `by-signature.ts` has too few bytes.
import {findZipEntry, zip} from '@filepeek/containers/zip';
import {type Check, defineFormat, type Format, type Magic} from '@filepeek/core';
import {bz2, cpio} from '@filepeek/detectors-archive';
import {blend} from '@filepeek/detectors-data';
import {mts} from '@filepeek/detectors-media';
import {docx, pptx, xlsx} from '@filepeek/detectors-office';
import {vtt} from '@filepeek/detectors-text';
import {factsOf} from './facts.js';

/** Holds only if the result is incomplete: see `translate`. A whole Office file is told by its main part. */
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

export const cutFiles: readonly Format[] = [
  byFolder(docx, 'word/'),
  byFolder(xlsx, 'xl/'),
  byFolder(pptx, 'ppt/'),
  byStart(mts, 'G', /^G(?=[^\0]*\0).{187}G/s, 380),
  byStart(bz2, 'BZh', /^BZh[1-9]1AY&SY/, 26),
  byStart(cpio, '070707', /^[0-7]+$/, 77),
  byStart(blend, 'BLENDER', /^.{7}[-_][vV]\d/, 16),
  byStart(vtt, 'WEBVTT', /^.{6}[ \t]/, 32),
];
