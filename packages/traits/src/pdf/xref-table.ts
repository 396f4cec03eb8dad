// A cross-reference table, exactly as in ISO 32000-1, 7.5.4. A file with any other is scanned.

import type {Task} from '@filepeek/core';
import {LARGEST_WINDOW, type PdfFile} from './file.js';
import type {Entry, Section} from './section.js';

interface Subsection {
  readonly first: number;
  readonly count: number;
  readonly offset: number;
}

const SUBSECTION_OR_TRAILER = /^[\t\n\r ]{0,8}(?:(\d{1,9}) {1,8}(\d{1,9})[\t\n\r ]{1,8}|trailer)/;
const LONGEST_LINE = 48;
const ENTRY_LENGTH = 20;
const ENTRIES = /^(?:\d{10} \d{5} [fn][\n\r ][\n\r ])*$/;
const ENTRIES_PER_WINDOW = Math.floor(LARGEST_WINDOW / ENTRY_LENGTH);
/** Less than a read costs, since an update may have thousands of subsections. */
const SUBSECTION_COST = 4;
const WINDOW = 1024;

function* entryIn(file: PdfFile, subsections: readonly Subsection[], objectNumber: number): Task<Entry> {
  if (!file.probe.spend('maxEntries', subsections.length >> 4)) return undefined;
  const [found, again] = subsections.filter(({first, count}) => objectNumber >= first && objectNumber < first + count);
  if (!found) return 'unlisted';
  const entry = yield* file.text(found.offset + (objectNumber - found.first) * ENTRY_LENGTH, ENTRY_LENGTH);
  if (again || !ENTRIES.test(entry)) return undefined;
  return entry[17] === 'n' ? Number(entry.slice(0, 10)) : 'free';
}

function* areIntact(file: PdfFile, subsections: readonly Subsection[]): Task<boolean> {
  for (const {offset, count} of subsections) {
    for (let done = 0; done < count; done += ENTRIES_PER_WINDOW) {
      const length = Math.min(count - done, ENTRIES_PER_WINDOW) * ENTRY_LENGTH;
      const text = yield* file.text(offset + done * ENTRY_LENGTH, length);
      if (text.length < length || !ENTRIES.test(text)) return false;
    }
  }
  return true;
}

/** `start` is just after the `xref` keyword. Subsections that run past a window are jumped over. */
export function* readTable(file: PdfFile, start: number): Task<Section | undefined> {
  const subsections: Subsection[] = [];
  const unchecked: Subsection[] = [];
  let text = '';
  let textOffset = start;
  for (let offset = start; file.probe.spend('maxEntries', SUBSECTION_COST); ) {
    if (offset + LONGEST_LINE > textOffset + text.length) {
      text = yield* file.text(offset, WINDOW);
      textOffset = offset;
    }
    const line = SUBSECTION_OR_TRAILER.exec(text.slice(offset - textOffset));
    if (!line) break;
    offset += line[0].length;
    if (line[1] === undefined) {
      if (subsections.length === 0) break;
      return yield* file.parse(offset, parser => {
        const trailer = parser.dictionary();
        const entryOf = (objectNumber: number): Task<Entry> => entryIn(file, subsections, objectNumber);
        return (
          trailer && {trailer, start, end: offset + parser.at, entryOf, isIntact: () => areIntact(file, unchecked)}
        );
      });
    }
    const subsection = {first: Number(line[1]), count: Number(line[2]), offset};
    subsections.push(subsection);
    offset += subsection.count * ENTRY_LENGTH;
    if (offset > textOffset + text.length) unchecked.push(subsection);
    else if (!ENTRIES.test(text.slice(subsection.offset - textOffset, offset - textOffset))) break;
  }
  return undefined;
}
