import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {lacksEnd} from './ending.js';
import {LARGEST_WINDOW, PdfFile} from './file.js';
import {scanFile} from './scan.js';
import {AMBIGUOUS, Dictionary, isSame, Reference, type Value} from './values.js';
import {CrossReference, readCrossReference, readFirstPage} from './xref.js';

const LONGEST_REFERENCE_CHAIN = 4;
const MOST_DOCUMENTS = 8;

interface Objects {
  object(reference: Reference): Task<Value | undefined>;
}

/** One way to read a file: a trailer, and the objects that it leads to. */
export class PdfDocument {
  constructor(
    readonly trailer: Dictionary,
    private readonly objects: Objects,
  ) {}

  /** The value itself, or the one that it refers to: `null` if there is none, and `undefined` if it is unreadable or ambiguous. */
  *resolve(value: Value | undefined): Task<Value | undefined> {
    let current: Value | undefined = value ?? null;
    for (let hops = 0; current instanceof Reference; hops++)
      current = hops < LONGEST_REFERENCE_CHAIN ? yield* this.objects.object(current) : undefined;
    return current === AMBIGUOUS || (current instanceof Dictionary && current.isDamaged) ? undefined : current;
  }
}

export interface Readings {
  /** One for each different trailer that has an /Encrypt. */
  readonly encrypted: readonly PdfDocument[];
  /** Whether these are all the readings that any program could find. */
  readonly areAll: boolean;
}

function firstId(trailer: Dictionary): Value | undefined {
  const id = trailer.get('ID');
  return Array.isArray(id) ? id[0] : id;
}

function readingsOf(trailers: readonly Dictionary[], objects: Objects, areAll: boolean): Readings {
  const encrypted: PdfDocument[] = [];
  for (const trailer of trailers) {
    const entry = trailer.get('Encrypt') ?? null;
    const isRepeat = ({trailer: other}: PdfDocument): boolean =>
      isSame(entry, other.get('Encrypt')) && isSame(firstId(trailer), firstId(other));
    if (entry === null || encrypted.some(isRepeat)) continue;
    if (encrypted.length === MOST_DOCUMENTS) return {encrypted, areAll: false};
    encrypted.push(new PdfDocument(trailer, objects));
  }
  return {encrypted, areAll};
}

const listedIn = (crossReference: CrossReference, areAll: boolean): Readings =>
  readingsOf(
    crossReference.sections.map(({trailer}) => trailer),
    crossReference,
    areAll,
  );

function* scanned(file: PdfFile): Task<Readings> {
  const scan = yield* scanFile(file);
  const {trailers} = scan;
  const isClear = !scan.hasBrokenTrailer && !trailers.some(trailer => trailer.isDamaged && trailer.has('Encrypt'));
  return readingsOf(trailers, scan, scan.isWhole && isClear && trailers.length > 0 && scan.strayEncryptCount === 0);
}

/** Only the start of a stream beyond the look-ahead is seen, and an incremental update could follow. */
function* readStart(file: PdfFile): Task<Readings> {
  file.probe.giveUp();
  const section = yield* readFirstPage(file);
  return listedIn(new CrossReference(file, section ? [section] : []), false);
}

function* leadToDictionaries({encrypted}: Readings): Task<boolean> {
  for (const document of encrypted) if (!(yield* document.resolve(document.trailer.get('Encrypt')))) return false;
  return true;
}

/** The ways in which a program may find the file encrypted. */
export function* readDocuments(head: View, probe: Probe): Task<Readings> {
  const tail = probe.size === undefined ? yield* probe.tail(1) : undefined;
  if (tail?.length === 0) return yield* readStart(new PdfFile(probe, probe.limits.maxLookahead, head));
  const file = new PdfFile(probe, tail ? tail.offset + tail.length : (probe.size as number), head);
  const crossReference = yield* readCrossReference(file);
  if (!crossReference) {
    if (yield* lacksEnd(file)) noteCutShort(probe);
    return yield* scanned(file);
  }

  const listed = listedIn(crossReference, true);
  if (listed.encrypted.length === 0) return listed;
  if (!(yield* leadToDictionaries(listed))) {
    const found = yield* scanned(file);
    return found.encrypted.length > 0 ? found : listed;
  }
  // Compared with trying a password, scanning one window is cheap.
  if (file.size > LARGEST_WINDOW) return listed;
  const found = yield* scanned(file);
  return {encrypted: [...listed.encrypted, ...found.encrypted], areAll: listed.areAll && found.areAll};
}
