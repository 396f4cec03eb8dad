import {findZipEntry, zip} from '@filepeek/containers/zip';
import {type Check, defineFormat, FileType, type Format} from '@filepeek/core';
import {heic, heicSequence, heif, heifSequence} from '@filepeek/detectors-image';
import {m4a, mp4} from '@filepeek/detectors-media';
import {docx, pptx, vsdx, vssx, vstx, xlsx} from '@filepeek/detectors-office';
import {families} from '../families.js';

/** Reports some files of one format as another, where file-type's answer is right too, but is not ours. */
function renamed(
  parent: Format,
  {result: {ext, mime, name, kind}}: Format,
  check: Check,
  id = `${parent.id}-as-${ext}`,
): Format {
  return defineFormat({id, ext, mime, name, kind, parent, check, weak: true});
}

/** file-type names a cut Office file by its folders. A whole file goes by its main part: see `translate`. */
function guessed(format: Format, folder: string): Format {
  const hasFolder: Check = function* (_head, probe) {
    return (yield* findZipEntry(probe, entry => entry.name.startsWith(folder))) !== undefined;
  };
  return renamed(zip, format, hasFolder, `guessed-${format.id}`);
}

const detectors = [
  families,
  // file-type goes by the major brand alone.
  renamed(heic, heif, head => head.has(8, 'mif1')),
  renamed(heicSequence, heifSequence, head => head.has(8, 'msf1')),
  renamed(m4a, mp4, head => !head.has(8, 'M4A')),
  renamed(vstx, vsdx, () => true),
  renamed(vssx, vsdx, () => true),
  guessed(docx, 'word/'),
  guessed(xlsx, 'xl/'),
  guessed(pptx, 'ppt/'),
];

const ENGINES_KEPT = 8;
const engines = new Map<number | undefined, FileType>();

/** A program uses one or two sizes, and compiling an engine for each call would cost more than the detection. */
export function engineFor(maxLookahead?: number): FileType {
  const engine = engines.get(maxLookahead) ?? FileType.create(detectors, maxLookahead ? {maxLookahead} : {});
  if (engines.size > ENGINES_KEPT) engines.clear();
  engines.set(maxLookahead, engine);
  return engine;
}
