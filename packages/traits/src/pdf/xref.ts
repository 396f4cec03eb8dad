import type {Task} from '@filepeek/core';
import type {PdfFile} from './file.js';
import type {Entry, Section} from './section.js';
import {AMBIGUOUS, Dictionary, isCount, isSame, Reference, type Value} from './values.js';
import {parseXrefStream} from './xref-stream.js';
import {readTable} from './xref-table.js';

/** Programs look for the header and for `startxref` this far from the file's ends. */
const SEARCHED_LENGTH = 1024;
const STARTXREF = /(?<=[\n\r]|(?:>>|endobj) ?)startxref[\t\n\r ]{1,8}(\d{1,15})[\t\n\r ]{0,8}%%EOF/y;
const XREF = /xref(?=[\t\n\r ])/y;
/** Room for `endobj`, and for a comment that names the writer. */
const LONGEST_GAP = 256;
const MOST_SECTIONS = 200;
const LINKS = ['XRefStm', 'Prev'];

function* sectionAt(file: PdfFile, offset: number, allowsComments = false): Task<Section | undefined> {
  const found = yield* file.parse(offset, parser => {
    if (!allowsComments && parser.startsWithComment()) return undefined;
    return parser.match(XREF) ? offset + parser.at : parseXrefStream(file, parser, offset);
  });
  return typeof found === 'number' ? yield* readTable(file, found) : found;
}

/** A linearized file has a section after its first object, where viewers start (ISO 32000-1, F.3.4). */
function firstPageOffset(file: PdfFile): number | undefined {
  const head = file.headText();
  const end = head.indexOf('endobj', file.headerOffset);
  const isLinearized = /\/(?:Linearized|[Linearzd]{0,9}#[4-7])/.test(end < 0 ? head : head.slice(0, end));
  return isLinearized ? end + 'endobj'.length : undefined;
}

/** The sections of a file, newest first. */
export class CrossReference {
  constructor(
    private readonly file: PdfFile,
    readonly sections: readonly Section[],
  ) {}

  /** `undefined` if the object is not where its entry says. */
  *object(reference: Reference): Task<Value | undefined> {
    const entry = yield* this.entryOf(reference.objectNumber);
    if (typeof entry !== 'number') return undefined;
    return yield* this.file.parse(entry + this.file.headerOffset, parser =>
      isSame(parser.objectHeader(), reference) ? parser.value() : undefined,
    );
  }

  /** Viewers repair a file whose catalog is not where its entry says. */
  *has(reference: Value | undefined): Task<boolean> {
    if (!(reference instanceof Reference)) return false;
    const entry = yield* this.entryOf(reference.objectNumber);
    if (entry instanceof Reference) {
      const holder = yield* this.object(entry);
      return holder instanceof Dictionary && holder.get('Type') === 'ObjStm';
    }
    if (typeof entry !== 'number') return false;
    return isSame(yield* this.file.parse(entry + this.file.headerOffset, parser => parser.objectHeader()), reference);
  }

  private *entryOf(objectNumber: number): Task<Entry> {
    for (const section of this.sections) {
      const entry = yield* section.entryOf(objectNumber);
      // In a hybrid file, a stream lists the objects that the table hides from old readers (7.5.8.4).
      if (entry !== 'unlisted' && !(entry === 'free' && section.trailer.has('XRefStm'))) return entry;
    }
    return 'unlisted';
  }
}

/** The section at an offset and all that it links to. `undefined` if one is damaged or missing, or if they loop. */
function* readChain(file: PdfFile, newest: number): Task<Section[] | undefined> {
  const sections: Section[] = [];
  const offsets = [newest];
  for (const offset of offsets) {
    const section = yield* sectionAt(file, offset + file.headerOffset);
    if (!section || section.trailer.isDamaged || offsets.length > MOST_SECTIONS) return undefined;
    sections.push(section);
    for (const key of LINKS) {
      const link = section.trailer.get(key) ?? 0;
      if (!isCount(link) || (key === 'Prev' && offsets.includes(link))) return undefined;
      if (link > 0 && !offsets.includes(link)) offsets.push(link);
    }
  }
  return sections;
}

export function* readFirstPage(file: PdfFile): Task<Section | undefined> {
  const offset = firstPageOffset(file);
  return offset === undefined ? undefined : yield* sectionAt(file, offset, true);
}

/** `undefined` if a program may consider it damaged, and so search the file for trailers and objects. */
export function* readCrossReference(file: PdfFile): Task<CrossReference | undefined> {
  const tailOffset = Math.max(0, file.size - SEARCHED_LENGTH);
  const tail = yield* file.text(tailOffset, SEARCHED_LENGTH);
  const at = tail.lastIndexOf('startxref');
  STARTXREF.lastIndex = at;
  const stated = STARTXREF.exec(tail)?.[1];
  if (stated === undefined || file.headerOffset >= SEARCHED_LENGTH) return undefined;
  const sections = yield* readChain(file, Number(stated));
  const newest = sections?.[0];
  if (!sections || !newest) return undefined;

  const end = Math.max(...sections.map(section => section.end)) - tailOffset;
  if (at - end > LONGEST_GAP || tail.includes('<<', end)) return undefined;
  const firstPage = firstPageOffset(file);
  // Only white space fits in a gap as short as this.
  if (firstPage !== undefined && !sections.some(({start}) => start >= firstPage && start - firstPage <= 8)) {
    const section = yield* readFirstPage(file);
    if (!section || section.trailer.isDamaged) return undefined;
    if (!sections.some(({end}) => end === section.end)) sections.push(section);
  }

  const {trailer} = newest;
  if (!isCount(trailer.get('Size')) || [...trailer.values()].includes(AMBIGUOUS)) return undefined;
  // A fault in an older section leaves the newest trailer in force, but may change which objects it refers to.
  for (const section of trailer.has('Encrypt') ? sections : [newest])
    if (!(yield* section.isIntact())) return undefined;
  const crossReference = new CrossReference(file, sections);
  return (yield* crossReference.has(trailer.get('Root'))) ? crossReference : undefined;
}
