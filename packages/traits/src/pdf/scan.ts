import type {Task} from '@filepeek/core';
import {LARGEST_WINDOW, type PdfFile} from './file.js';
import {Parser} from './syntax.js';
import {type Dictionary, isSame, type Reference, type Value} from './values.js';

/** If a file is too large to scan whole, this much of each end is scanned. */
const END_LENGTH = 1024 * 1024;
/** Windows overlap by this much on each side, so that no keyword or object number is split. */
const MARGIN = 128;
const STEP = LARGEST_WINDOW - 2 * MARGIN;

/** Any letter of a name may be written as # and its code (ISO 32000-1, 7.3.5). */
const namePattern = (name: string): string =>
  `/${[...name].map(letter => `(?:${letter}|#${letter.charCodeAt(0).toString(16).replace(/[a-f]/, '[a-fA-F]')})`).join('')}(?![A-Za-z])`;

const KEYWORDS = `endobj|obj|xref|trailer|%PDF-|%%EOF\\s{0,64}endstream|(${namePattern('Encrypt')})|(${namePattern('XRef')})`;
const NUMBERS_BEFORE_OBJ = /(?<=(?:^|\D)(\d{1,40})[\0\s]{1,22}[+-]?\d{1,20}[\0\s]{0,21})obj/y;

/** The result of a keyword search, which is how programs repair a file. Some of them search inside streams too. */
export class Scan {
  /** The trailers outside of any object, and the dictionaries of cross-reference streams. */
  readonly trailers: Dictionary[] = [];
  /** How often the name /Encrypt occurs outside of `trailers`. */
  strayEncryptCount = 0;
  /** Whether there is a trailer that could not be read, as at the end of a truncated file. */
  hasBrokenTrailer = false;
  /** Whether all of the file was searched. */
  isWhole = false;
  /** For each definition, the object's number and where its value starts. */
  private readonly numbers: number[] = [];
  private readonly offsets: number[] = [];
  private openObject: number | undefined;
  private isInEmbeddedPdf = false;

  constructor(private readonly file: PdfFile) {}

  /** The value that all of an object's definitions have. `undefined` if they differ or cannot be read. */
  *object({objectNumber}: Reference): Task<Value | undefined> {
    const {file, numbers} = this;
    if (!file.probe.spend('maxEntries', numbers.length >> 8)) return undefined;
    let agreed: Value | undefined;
    for (let i = numbers.indexOf(objectNumber); i >= 0; i = numbers.indexOf(objectNumber, i + 1)) {
      const value = yield* file.parse(this.offsets[i] as number, parser => parser.value());
      if (value === undefined || (agreed !== undefined && !isSame(agreed, value))) return undefined;
      agreed = value;
    }
    return agreed;
  }

  /** Returns false if a limit is reached. */
  *read(from: number, to: number): Task<boolean> {
    const {file} = this;
    const keywords = new RegExp(KEYWORDS, 'g');
    this.openObject = undefined;
    for (let next = from; next < to; ) {
      const offset = Math.max(0, next - MARGIN);
      const stop = Math.min(next + STEP, to);
      const text = yield* file.text(offset, stop + MARGIN - offset);
      if (offset + text.length < stop) return false;
      keywords.lastIndex = next - offset;
      next = stop;
      for (let found = keywords.exec(text); found && offset + found.index < stop; found = keywords.exec(text)) {
        if (!file.probe.spend('maxEntries', 1)) return false;
        next = Math.max(stop, offset + keywords.lastIndex);
        const trailerAt = this.note(found, text, offset);
        if (trailerAt !== undefined) yield* this.readTrailer(trailerAt, text, offset);
      }
    }
    return file.probe.spend('maxEntries', 0);
  }

  /** Gives the offset of the trailer that a keyword belongs to, if any. */
  private note(found: RegExpExecArray, text: string, offset: number): number | undefined {
    const {0: keyword, 1: encrypt, 2: xrefType, index} = found;
    const end = offset + index + keyword.length;
    const {openObject} = this;
    if (encrypt) this.strayEncryptCount++;
    else if (keyword === 'obj') {
      NUMBERS_BEFORE_OBJ.lastIndex = index;
      const objectNumber = NUMBERS_BEFORE_OBJ.exec(text)?.[1];
      if (objectNumber === undefined) return undefined;
      this.numbers.push(Number(objectNumber));
      this.offsets.push(end);
      this.openObject = end;
    } else if (keyword === '%PDF-') this.isInEmbeddedPdf ||= openObject !== undefined && isStreamStart(text, index);
    else if (keyword.startsWith('%%EOF')) this.isInEmbeddedPdf = false;
    else if (this.isInEmbeddedPdf) return undefined;
    else if (keyword === 'trailer') return openObject === undefined ? end : undefined;
    else {
      this.openObject = undefined;
      if (xrefType) return openObject;
    }
    return undefined;
  }

  private *readTrailer(at: number, text: string, offset: number): Task<void> {
    const parser = new Parser(text, at - offset, this.file.probe);
    const inWindow = at >= offset ? parser.dictionary() : undefined;
    parser.pay(0);
    const trailer = inWindow ?? (yield* this.file.parse(at, rest => rest.dictionary()));
    if (!trailer) this.hasBrokenTrailer = true;
    else if (trailer.has('Root') || trailer.has('Encrypt')) this.trailers.push(trailer);
    if (trailer?.has('Encrypt')) this.strayEncryptCount--;
  }
}

const isStreamStart = (text: string, at: number): boolean => /stream\s*$/.test(text.slice(Math.max(0, at - 16), at));

export function* scanFile(file: PdfFile): Task<Scan> {
  const scan = new Scan(file);
  // The rest of the limit is for the overlaps, and for the objects that are then read.
  const largest = Math.max(file.probe.limits.maxBytesRead * 0.75, 2 * END_LENGTH);
  if (file.size <= largest) scan.isWhole = yield* scan.read(0, file.size);
  else if (yield* scan.read(0, END_LENGTH)) yield* scan.read(file.size - END_LENGTH, file.size);
  return scan;
}
