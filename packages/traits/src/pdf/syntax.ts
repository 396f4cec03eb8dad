import type {Probe} from '@filepeek/core';
import {AMBIGUOUS, Dictionary, isSame, Reference, type Value} from './values.js';

/** Longer strings, such as a handler's list of recipients, are truncated: we never need the rest. */
const LONGEST_STRING = 1024;
/** Protects the call stack if `maxDepth` is raised. */
const DEEPEST = 512;
const BYTES_PER_ENTRY = 16;
const ENTRIES_PER_VALUE = 2;

const scratch = new Uint8Array(LONGEST_STRING);

const SPACE = 1;
const DELIMITER = 2;
const CLASSES = Uint8Array.from({length: 256}, (_, code) => {
  const character = String.fromCharCode(code);
  if ('\0\t\n\f\r '.includes(character)) return SPACE;
  return '()<>[]{}/%'.includes(character) ? DELIMITER : 0;
});

const ESCAPES: Readonly<Record<string, number>> = {n: 10, r: 13, t: 9, b: 8, f: 12};
const NUMBER = /[+-]?(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})/y;
const REST_OF_REFERENCE = /[\0\t\n\f\r ]{1,64}(\d{1,5})[\0\t\n\f\r ]{1,64}R(?![^\0\t\n\f\r ()<>[\]/%])/y;
const OBJECT_HEADER = /(\d{1,9})[\0\t\n\f\r ]{1,64}(\d{1,5})[\0\t\n\f\r ]{1,64}obj(?![^\0\t\n\f\r ()<>[\]/%])/y;
const END_OF_OBJECT = /endobj|stream|startxref/y;

const isOctal = (code: number): boolean => code >= 48 && code <= 55;

function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/** Reads objects from Latin-1 text, and marks a dictionary that breaks the grammar. `undefined` means that the text or a limit ended first. */
export class Parser {
  at: number;
  private paidUpTo: number;
  private faults = 0;

  constructor(
    private readonly text: string,
    at: number,
    private readonly probe: Probe,
  ) {
    this.at = this.paidUpTo = at;
  }

  /** Charges the text consumed so far, plus `entries`, against `maxEntries`. */
  pay(entries: number): boolean {
    const passed = Math.floor((this.at - this.paidUpTo) / BYTES_PER_ENTRY);
    this.paidUpTo += passed * BYTES_PER_ENTRY;
    return this.probe.spend('maxEntries', entries + passed);
  }

  /** Skips white space and comments, then consumes the pattern, which must be sticky. */
  match(pattern: RegExp): RegExpExecArray | null {
    this.skipSpace();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  startsWithComment(): boolean {
    return /^[\t\n\r ]*[%\0\f]/.test(this.text);
  }

  /** The numbers in `12 0 obj`. */
  objectHeader(): Reference | undefined {
    const header = this.match(OBJECT_HEADER);
    return header ? new Reference(Number(header[1]), Number(header[2])) : undefined;
  }

  dictionary(): Dictionary | undefined {
    const value = this.value();
    return value instanceof Dictionary ? value : undefined;
  }

  value(depth = 0): Value | undefined {
    this.skipSpace();
    if (!this.pay(ENTRIES_PER_VALUE) || !this.probe.canNest(depth) || depth > DEEPEST) return undefined;
    switch (this.text[this.at++]) {
      case undefined:
        return undefined;
      case '/':
        return this.name();
      case '(':
        return this.literalString();
      case '[':
        return this.array(depth);
      case '<':
        return this.skip('<') ? this.entries(depth) : this.hexString();
      default:
        this.at--;
        return this.numberOrKeyword();
    }
  }

  private passes(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  private skip(word: string): boolean {
    const isThere = this.text.startsWith(word, this.at);
    if (isThere) this.at += word.length;
    return isThere;
  }

  private skipSpace(): void {
    const {text} = this;
    let {at} = this;
    for (let isComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || code === 13) isComment = false;
      else if (code === 37) isComment = true;
      else if (!isComment && CLASSES[code] !== SPACE) break;
    }
    this.at = at;
  }

  private word(): string {
    const {text, at: start} = this;
    let end = start;
    while (end < text.length && CLASSES[text.charCodeAt(end)] === 0) end++;
    this.at = end;
    return text.slice(start, end);
  }

  private name(): string {
    const name = this.word();
    if (name.length > 127 || !name.includes('#')) return name;
    this.pay(name.length);
    if (/#(?:00|(?![\da-f]{2}))/i.test(name)) this.faults++;
    return name.replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  }

  private numberOrKeyword(): Value | undefined {
    const start = this.at;
    const digits = this.passes(NUMBER) ? this.text.slice(start, this.at) : undefined;
    REST_OF_REFERENCE.lastIndex = this.at;
    const rest = digits && !digits.includes('.') && REST_OF_REFERENCE.exec(this.text);
    if (rest) {
      this.at = REST_OF_REFERENCE.lastIndex;
      return new Reference(Number(digits), Number(rest[1]));
    }
    const word = digits ?? this.word();
    if (this.at >= this.text.length) return undefined;
    if (digits && (this.word() !== '' || digits.length > 20)) return this.fault();
    // Some writers print negative permissions as an unsigned 64-bit number.
    if (digits?.length === 20 && !digits.includes('.')) {
      const signed = Number(BigInt.asIntN(64, BigInt(digits)));
      return Number.isSafeInteger(signed) ? signed : this.fault();
    }
    if (digits) return Number(digits);
    if (word === '') this.at++;
    if (word === 'null') return null;
    return word === 'true' || word === 'false' ? word === 'true' : this.fault();
  }

  private fault(): typeof AMBIGUOUS {
    this.faults++;
    return AMBIGUOUS;
  }

  /** A damaged array or dictionary ends where its enclosing object does. */
  private closes(bracket: string): boolean {
    this.skipSpace();
    if (this.skip(bracket)) return true;
    if (this.text[this.at] === '/') return false;
    END_OF_OBJECT.lastIndex = this.at;
    const isCut = this.text.startsWith('>>', this.at) || END_OF_OBJECT.test(this.text);
    if (isCut) this.faults++;
    return isCut;
  }

  private array(depth: number): Value[] | undefined {
    const items: Value[] = [];
    while (!this.closes(']')) {
      const item = this.value(depth + 1);
      if (item === undefined) return undefined;
      items.push(item);
    }
    return items;
  }

  private entries(depth: number): Dictionary | undefined {
    const dictionary = new Dictionary();
    const faultsBefore = this.faults;
    let key: string | undefined;
    while (!this.closes('>>')) {
      const item = this.value(depth + 1);
      if (item === undefined) return undefined;
      if (key !== undefined) {
        const earlier = dictionary.get(key);
        dictionary.set(key, earlier === undefined || isSame(earlier, item) ? item : AMBIGUOUS);
        key = undefined;
      } else if (typeof item === 'string') key = item;
      else this.faults++;
    }
    dictionary.isDamaged = key !== undefined || this.faults > faultsBefore;
    return dictionary;
  }

  private hexString(): Uint8Array | undefined {
    const {text, at: start} = this;
    const end = text.indexOf('>', start);
    this.at = end < 0 ? text.length : end + 1;
    if (end < 0) return undefined;
    let digits = 0;
    for (let at = start; at < end && digits < 2 * LONGEST_STRING; at++) {
      const digit = hexDigit(text.charCodeAt(at));
      if (digit < 0 && CLASSES[text.charCodeAt(at)] !== SPACE) this.faults++;
      if (digit < 0) continue;
      const index = digits >> 1;
      scratch[index] = digits++ & 1 ? (scratch[index] as number) | digit : digit << 4;
    }
    return scratch.slice(0, (digits + 1) >> 1);
  }

  /** Line ends stay as they are, contrary to 7.3.4.2, since writers put raw hashes in these strings. */
  private literalString(): Uint8Array | undefined {
    const {text} = this;
    const bytes: number[] = [];
    for (let open = 1; this.at < text.length; ) {
      let code = text.charCodeAt(this.at++);
      if (code === 40) open++;
      else if (code === 41 && --open === 0) return new Uint8Array(bytes);
      else if (code === 92) code = this.escaped();
      if (code >= 0 && bytes.length < LONGEST_STRING) bytes.push(code);
      else if (this.at - this.paidUpTo > 4096 && !this.pay(0)) break;
    }
    return undefined;
  }

  /** Decodes the escape after a backslash to a byte, or to -1 for a line continuation. */
  private escaped(): number {
    const {text} = this;
    const code = text.charCodeAt(this.at++);
    if (code === 13) this.skip('\n');
    if (code === 10 || code === 13) return -1;
    if (!isOctal(code)) return code < 98 ? code : (ESCAPES[String.fromCharCode(code)] ?? code);
    let value = code - 48;
    for (let count = 1; count < 3 && isOctal(text.charCodeAt(this.at)); count++)
      value = value * 8 + text.charCodeAt(this.at++) - 48;
    return value & 255;
  }
}
