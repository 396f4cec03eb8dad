import type {Probe, Task, View} from '@filepeek/core';
import {PdfFile} from './file.js';
import {isDocumentTrailer, type Scan, scanFile} from './scan.js';
import type {Section} from './section.js';
import {type Dictionary, Reference, type Value} from './syntax.js';
import {CrossReference, findSection, sectionAt} from './xref.js';

/** `startxref` should be in the first of these, but junk may follow it. */
const TAIL_LENGTHS = [256, 16_384, 1024 * 1024];
const LONGEST_REFERENCE_CHAIN = 4;

/** A trailer, and the objects that it leads to. */
export class PdfDocument {
  private readonly crossReference: CrossReference | undefined;

  constructor(
    private readonly file: PdfFile,
    readonly trailer: Dictionary,
    section: Section | undefined,
    private readonly scanOnce: () => Task<Scan | undefined>,
  ) {
    this.crossReference = section && new CrossReference(file, section);
  }

  /** The value itself, or the one that it refers to: `null` if there is none, and `undefined` if it could not be read. */
  *resolve(value: Value | undefined): Task<Value | undefined> {
    let current: Value | undefined = value ?? null;
    for (let hops = 0; current instanceof Reference; hops++)
      current = hops < LONGEST_REFERENCE_CHAIN ? yield* this.object(current.objectNumber) : undefined;
    return current;
  }

  private *object(objectNumber: number): Task<Value | undefined> {
    const {file, crossReference} = this;
    const entry = crossReference && (yield* crossReference.entryOf(objectNumber));
    for (const place of typeof entry === 'number' ? file.placesOf(entry) : []) {
      const value = yield* file.parse(place, parser =>
        parser.objectHeader() === objectNumber ? parser.objectValue() : undefined,
      );
      if (value !== undefined) return value;
    }
    const scan = yield* this.scanOnce();
    const offset = scan?.objects.get(objectNumber);
    if (offset !== undefined) return yield* file.parse(offset, parser => parser.objectValue());
    // A reference to an object that does not exist is null (ISO 32000-1, 7.3.10).
    return scan?.isWhole && (entry === 'free' || entry === 'unlisted') ? null : undefined;
  }
}

/** The section that the last `startxref` names. */
function* lastSection(file: PdfFile): Task<Section | undefined> {
  for (const length of TAIL_LENGTHS) {
    const text = yield* file.text(Math.max(0, file.size - length), length);
    const at = text.lastIndexOf('startxref');
    if (at >= 0) {
      const stated = /^startxref[\0\s]*(\d+)/.exec(text.slice(at, at + 128))?.[1];
      // What is followed by the end of a stream is that stream's content.
      if (stated === undefined || text.includes('endstream', at)) break;
      return yield* findSection(file, Number(stated));
    }
    if (length >= file.size) break;
  }
  return undefined;
}

/** A linearized file has its full trailer behind its first object (ISO 32000-1, F.3.4). */
function* firstPageSection(file: PdfFile): Task<Section | undefined> {
  const head = file.headText();
  const at = head.indexOf('/Linearized');
  const end = at < 0 ? -1 : head.indexOf('endobj', at);
  if (end < 0 || head.indexOf('endobj') !== end || head.lastIndexOf('stream', at) >= 0) return undefined;
  return yield* sectionAt(file, end + 'endobj'.length);
}

/** `undefined` if no trailer can be found. */
export function* readDocument(head: View, probe: Probe): Task<PdfDocument | undefined> {
  const tail = probe.size === undefined ? yield* probe.tail(1) : undefined;
  const isEndless = tail?.length === 0;
  // Of a stream that outruns the look-ahead only the start is seen, and an update could follow.
  if (isEndless) probe.giveUp();
  const size = tail ? tail.offset + tail.length : (probe.size as number);
  const file = new PdfFile(probe, isEndless ? probe.limits.maxLookahead : size, head);
  const scan = (): Task<Scan | undefined> | undefined => (isEndless ? undefined : scanFile(file));
  const scanOnce = (): Task<Scan | undefined> => probe.once(scan);

  const last = isEndless ? undefined : yield* lastSection(file);
  if (last && isDocumentTrailer(last.trailer)) return new PdfDocument(file, last.trailer, last, scanOnce);
  const scanned = (yield* scanOnce())?.trailer;
  if (scanned) return new PdfDocument(file, scanned, undefined, scanOnce);
  const first = yield* firstPageSection(file);
  return first && isDocumentTrailer(first.trailer) ? new PdfDocument(file, first.trailer, first, scanOnce) : undefined;
}
