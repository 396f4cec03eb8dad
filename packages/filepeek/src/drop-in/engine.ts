import {zip} from '@filepeek/containers/zip';
import {type Check, type Detector, defineFormat, FileType, type Format, type Limits} from '@filepeek/core';
import {heic, heicSequence, heif, heifSequence} from '@filepeek/detectors-image';
import {m4a, mp4} from '@filepeek/detectors-media';
import {ibooksAuthor, vsdx, vssx, vstx} from '@filepeek/detectors-office';
import {bySignature} from './by-signature.js';
import {cutFiles} from './cut-files.js';
import {EARLY_HEAD_LENGTH, earlyFormats} from './early.js';
import {factsOf} from './facts.js';
import {lookalikes, reported} from './formats.js';

/** Reports some files of one format as another, where file-type's answer is right too, but is not ours. */
function renamed(parent: Format, format: Format, check: Check): Format {
  return defineFormat({...factsOf(format), id: `${parent.id}-as-${format.ext}`, parent, check, weak: true});
}

const detectors = [
  earlyFormats,
  reported,
  lookalikes,
  // file-type reads only the major brand.
  renamed(heic, heif, head => head.has(8, 'mif1')),
  renamed(heicSequence, heifSequence, head => head.has(8, 'msf1')),
  renamed(m4a, mp4, head => !head.has(8, 'M4A')),
  renamed(vstx, vsdx, () => true),
  renamed(vssx, vsdx, () => true),
  renamed(ibooksAuthor, zip, () => true),
  cutFiles,
  bySignature,
];

const ENGINES_KEPT = 8;

/** A program uses one or two sizes, and compiling an engine for each call would cost more than the detection. */
function engineCache(formats: Detector, limits?: Partial<Limits>): (maxLookahead?: number) => FileType {
  const engines = new Map<number | undefined, FileType>();
  return maxLookahead => {
    const engine =
      engines.get(maxLookahead) ?? FileType.create(formats, {...limits, ...(maxLookahead && {maxLookahead})});
    if (engines.size > ENGINES_KEPT) engines.clear();
    engines.set(maxLookahead, engine);
    return engine;
  };
}

export const engineFor = engineCache(detectors);
export const earlyEngineFor = engineCache(earlyFormats, {headLength: EARLY_HEAD_LENGTH});
