// The XML of documents. If another parser could read it differently, the answer is never "no".
import {type Element, elementsOf, toLatin1, UNKNOWN_MARKUP} from '@filepeek/containers/internal';
import type {Probe, Task} from '@filepeek/core';
import {type Parts, partsNamed} from './parts.js';

const MARKUP_START = /^(?:\xef\xbb\xbf|\xff)?[\t\n\r ]*(?:<|$)/;
const DECLARATION = /^[^<]*<\?xml\s[^>]*(>?)/;
/** In these, ASCII has only its usual bytes. "UTF-16" without NULs is mislabelled UTF-8. */
const NARROW_ENCODING = /^(?:utf-?(?:8|16)|(?:us-)?ascii|iso-?8859-\d+|latin-?1|(?:windows-|cp)125\d)$/i;
const WIDE_ENCODING = /^utf-?16(?:[lb]e)?$/i;
const NOT_ASCII = 0xff;

function hasKnownEncoding(start: string, encodings: RegExp): boolean {
  const [declaration = '', end] = DECLARATION.exec(start) ?? [];
  const encoding = /encoding\s*=\s*["']([^"']*)/.exec(declaration)?.[1];
  return MARKUP_START.test(start) && end !== '' && (encoding === undefined || encodings.test(encoding));
}

/** Decodes the pieces of one XML file. Only ASCII characters come out right. */
export class MarkupDecoder {
  /** Which byte of a UTF-16 unit is the low one; -1 for single bytes. */
  private lowByte: number | undefined = undefined;

  constructor(private readonly probe: Probe) {}

  decode(bytes: Uint8Array): string {
    const isFirst = this.lowByte === undefined;
    const [first, second] = bytes;
    this.lowByte ??= first === 0 || first === 0xfe ? 1 : second === 0 || first === 0xff ? 0 : -1;
    const isWide = this.lowByte >= 0;
    const text = toLatin1(isWide ? narrowed(bytes, this.lowByte) : bytes);
    const isKnown = !isFirst || hasKnownEncoding(text, isWide ? WIDE_ENCODING : NARROW_ENCODING);
    if (!isKnown || text.includes('\0') || (isWide && bytes.length % 2 === 1)) this.probe.giveUp();
    return text;
  }
}

function narrowed(bytes: Uint8Array, lowByte: number): Uint8Array {
  const units = new Uint8Array(bytes.length >> 1);
  for (let i = 0; i < units.length; i++)
    units[i] = bytes[2 * i + 1 - lowByte] ? NOT_ASCII : (bytes[2 * i + lowByte] as number);
  return units;
}

/** A character reference or an entity can spell any word. */
const MAY_SPELL_ANYTHING = /&#|<!DOCTYPE/;

/** The elements of a part. With `words`, a part that cannot hold any of them is not parsed, and has none. */
export function* readElements(probe: Probe, parts: Parts, name: string, words?: RegExp): Task<Element[]> {
  const elements: Element[] = [];
  for (const part of partsNamed(probe, parts, name)) {
    const xml = new MarkupDecoder(probe).decode(yield* part.read(probe, Infinity));
    if (words && !words.test(xml) && !MAY_SPELL_ANYTHING.test(xml)) continue;
    for (const element of elementsOf(probe, xml)) elements.push(element);
  }
  if (elements.includes(UNKNOWN_MARKUP)) probe.giveUp();
  return elements;
}
