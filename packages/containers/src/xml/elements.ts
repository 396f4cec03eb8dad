// The start tags of a package's XML parts: content types, relationships and manifests (XML 1.0, 2.5 to 2.8 and 3.1).
import type {Probe, Task} from '@filepeek/core';
import {toLatin1} from '../latin1.js';
import type {ZipEntry} from '../zip/entry.js';
import {Doctype} from './doctype.js';
import {Scanner} from './scanner.js';

export interface Element {
  /** Without its prefix, as are the names of the attributes. Names and values are in lower case. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** The number of enclosing elements. */
  readonly depth: number;
}

/** A placeholder for markup that is malformed or that we do not interpret. Another parser may find other elements. */
export const UNKNOWN_MARKUP: Element = {name: '', attributes: new Map(), depth: 0};

/** A tag or an attribute counts as this many entries, since it takes that much longer to read. */
const TOKEN_COST = 6;
const TAG_NAME = /[^\0- <>/="'!]+/y;
const ATTRIBUTE = /[\0- ]+([^\0- <>/="']+)[\0- ]*=[\0- ]*(?:"([^<"]*)"|'([^<']*)')/y;
const TAG_END = /[\0- ]*\/?>/y;

/** Only ASCII is searched for, so UTF-16 is decoded by dropping its NULs. */
function toAscii(bytes: Uint8Array): string {
  if (bytes[2] && bytes[3]) return toLatin1(bytes);
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at]) kept[length++] = bytes[at] as number;
  return toLatin1(kept.subarray(0, length));
}

export function* readMarkup(probe: Probe, entry: ZipEntry | undefined): Task<string> {
  return entry ? toAscii(yield* entry.read(probe, Infinity)) : '';
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Whether the tag is well-formed and unambiguous. Of two attributes with one local name, the unprefixed one wins. */
function readAttributes(probe: Probe, scanner: Scanner, doctype: Doctype, attributes: Map<string, string>): boolean {
  for (let isClear = true; ; ) {
    ATTRIBUTE.lastIndex = scanner.at;
    const [, name, doubleQuoted, written = doubleQuoted ?? ''] = ATTRIBUTE.exec(scanner.text) ?? [];
    if (!name) return scanner.match(TAG_END) !== undefined && isClear;
    scanner.at = ATTRIBUTE.lastIndex;
    if (!probe.spend('maxEntries', TOKEN_COST + (written.includes('&') ? written.length : 0))) return false;
    if (name.startsWith('xmlns:')) continue;
    const key = localName(name);
    const value = doctype.expand(written);
    if (value === undefined || attributes.has(key)) isClear = false;
    if (!attributes.has(key) || !name.includes(':')) attributes.set(key, (value ?? written).trim().toLowerCase());
  }
}

/** Lists the start tags, as far as `maxEntries` allows. It continues after `UNKNOWN_MARKUP`. */
export function* elementsOf(probe: Probe, xml: string): Generator<Element> {
  const scanner = new Scanner(xml);
  const doctype = new Doctype();
  let depth = 0;
  while (scanner.skipTo('<') && probe.spend('maxEntries', TOKEN_COST)) {
    let isKnown: boolean;
    if (scanner.skipRemark()) isKnown = scanner.at <= xml.length;
    else if (scanner.take('<![CDATA[')) isKnown = scanner.upTo(']]>') !== undefined;
    else if (scanner.take('<!DOCTYPE')) {
      // Its length is not known yet, so the rest of the text is charged.
      if (probe.spend('maxEntries', (xml.length - scanner.at) / 4)) doctype.read(scanner);
      isKnown = !doctype.hasInternalSubset && !scanner.hasEnded;
    } else if (scanner.take('</')) {
      isKnown = !!scanner.match(TAG_NAME) && !!scanner.match(TAG_END);
      depth = Math.max(0, depth - 1);
    } else {
      scanner.take('<');
      const name = scanner.match(TAG_NAME);
      const attributes = new Map<string, string>();
      isKnown = !!name && readAttributes(probe, scanner, doctype, attributes);
      if (name) yield {name: localName(name), attributes, depth};
      if (xml[scanner.at - 2] !== '/') depth++;
    }
    if (!isKnown) yield UNKNOWN_MARKUP;
  }
}
