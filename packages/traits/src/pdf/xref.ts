import type {Task} from '@filepeek/core';
import type {PdfFile} from './file.js';
import type {Entry, Section} from './section.js';
import {isCount, type Value} from './syntax.js';
import {parseXrefStream} from './xref-stream.js';
import {readTable} from './xref-table.js';

const XREF = /xref/y;
const SECTION_START = /\bxref\s|\b\d{1,10} \d{1,5} obj/g;
/** How wrong an offset may be. Twice this is less than the head, where an embedded file is looked for. */
const SLACK = 1024;
const MOST_CANDIDATES = 4;

export function* sectionAt(file: PdfFile, offset: number): Task<Section | undefined> {
  const found = yield* file.parse(offset, parser =>
    parser.match(XREF) ? offset + parser.at : parseXrefStream(file, parser, offset),
  );
  return typeof found === 'number' ? yield* readTable(file, found) : found;
}

function* sectionNear(file: PdfFile, offset: number): Task<Section | undefined> {
  const start = Math.max(0, offset - SLACK);
  const text = yield* file.text(start, 2 * SLACK);
  const places = Array.from(text.matchAll(SECTION_START), found => start + found.index);
  if (!file.probe.spend('maxEntries', 64 + 2 * places.length)) return undefined;
  places.sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset));
  for (const place of places.slice(0, MOST_CANDIDATES)) {
    const section = yield* sectionAt(file, place);
    if (section) return section;
  }
  return undefined;
}

/** The section that `startxref`, /Prev or /XRefStm points at, or just misses. */
export function* findSection(file: PdfFile, stated: number): Task<Section | undefined> {
  for (const place of file.placesOf(stated)) {
    const section = yield* sectionAt(file, place);
    if (section) return section;
  }
  return file.startsWithEmbedded() ? undefined : yield* sectionNear(file, stated + file.headerOffset);
}

/** A section and those before it, which are read when an object is not in a later one. */
export class CrossReference {
  private readonly sections = new Map<number, Section | undefined>();

  constructor(
    private readonly file: PdfFile,
    private readonly newest: Section,
  ) {}

  *entryOf(objectNumber: number): Task<Entry> {
    const seen = new Set<Section>();
    let section: Section | undefined = this.newest;
    while (section && !seen.has(section) && this.file.probe.spend('maxEntries', 4)) {
      seen.add(section);
      let entry = yield* section.entryOf(objectNumber);
      // In a hybrid file, a stream lists the objects that the table hides from old readers (7.5.8.4).
      if ((entry === 'unlisted' || entry === 'free') && section.trailer.has('XRefStm')) {
        const stream = yield* this.linked(section.trailer.get('XRefStm'));
        const hidden = stream && (yield* stream.entryOf(objectNumber));
        if (hidden !== 'unlisted') entry = hidden;
      }
      const previous = section.trailer.get('Prev');
      if (entry !== 'unlisted' || !previous) return entry;
      section = yield* this.linked(previous);
    }
    return undefined;
  }

  private *linked(offset: Value | undefined): Task<Section | undefined> {
    if (!isCount(offset)) return undefined;
    if (!this.sections.has(offset)) this.sections.set(offset, yield* findSection(this.file, offset));
    return this.sections.get(offset);
  }
}
