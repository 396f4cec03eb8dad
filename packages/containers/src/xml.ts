import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {isTar} from './header.js';
import {decodeText, startsAsText, textMagic} from './text.js';

/** What precedes and opens the first element of a markup document. */
export interface XmlRoot {
  /** Whether it starts with an XML declaration, or has an XML DOCTYPE for its root that is not HTML's. */
  readonly isDeclared: boolean;
  /** The name in the DOCTYPE, in lower case. */
  readonly doctype: string | undefined;
  /** The element's name without its prefix, in lower case; `undefined` if no well-formed element comes first. */
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** By their names in lower case. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The text from the end of the prolog on, as far as it was read. */
  readonly body: string;
}

const DECLARATION = /^\s*<\?xml(?:-stylesheet\s|\s+(?:version|encoding)\s*=|\s*\?>)/i;
const TAG_NAME = /<(?:([\w.-]+):)?([a-z_\xc0-\uffff][^\s<>/=:]*)/iy;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;

/** The index behind `terminator`, or `Infinity` if the text ends first. */
function behind(text: string, terminator: string, from: number): number {
  const at = text.indexOf(terminator, from);
  return at < 0 ? Infinity : at + terminator.length;
}

/** A DOCTYPE ends at the first `>` outside its quotes, comments and internal subset (XML 1.0, 2.8). */
function behindDoctype(text: string, from: number): number {
  let isInSubset = false;
  for (let at = from; at < text.length; ) {
    const character = text[at++] as string;
    if (character === '"' || character === "'") at = behind(text, character, at);
    else if (character === '<' && text.startsWith('!--', at)) at = behind(text, '-->', at);
    else if (character === '[' || character === ']') isInSubset = character === '[';
    else if (character === '>' && !isInSubset) return at;
  }
  return Infinity;
}

function skipProlog(text: string): {at: number; doctype: string | undefined} {
  let doctype: string | undefined;
  let at = 0;
  while (at < text.length) {
    if (text.charCodeAt(at) <= 32) at++;
    else if (/^<\?(?!php|=|\s)/i.test(text.slice(at, at + 5))) at = behind(text, '?>', at);
    else if (text.startsWith('<!--', at)) at = behind(text, '-->', at + 4);
    else if (text.slice(at, at + 9).toLowerCase() === '<!doctype') {
      doctype = /[\w:.-]+/.exec(text.slice(at + 9, at + 99))?.[0].toLowerCase();
      at = behindDoctype(text, at);
    } else break;
  }
  return {at, doctype};
}

/** Illustrator, for one, writes the namespace as an entity of the internal subset. */
function expandEntity(value: string | undefined, text: string): string | undefined {
  const entity = /^&(\w+);$/.exec(value ?? '')?.[1];
  return entity ? new RegExp(`<!ENTITY\\s+${entity}\\s+["']([^"']*)`).exec(text)?.[1] : value;
}

function parseRoot(text: string): XmlRoot & {isCut: boolean} {
  const {at, doctype} = skipProlog(text);
  const body = text.slice(at);
  const attributes = new Map<string, string>();
  TAG_NAME.lastIndex = 0;
  const tag = TAG_NAME.exec(body);
  let end = TAG_NAME.lastIndex;
  while (tag) {
    ATTRIBUTE.lastIndex = end;
    const attribute = ATTRIBUTE.exec(body);
    if (!attribute) break;
    attributes.set((attribute[1] as string).toLowerCase(), attribute[2] ?? attribute[3] ?? '');
    end = ATTRIBUTE.lastIndex;
  }
  const rest = body.slice(end).trimStart();
  const isClosed = tag && /^\/?>/.test(rest);
  // What is left of a cut tag is part of one attribute, or of the start of a comment or DOCTYPE.
  const isCut = tag ? /^(?:\/|[^\s<>="']*\s*(?:=\s*(?:"[^"<]*|'[^'<]*)?)?)$/.test(rest) : /^(?:<\S{0,8})?$/.test(rest);
  const isElement = isClosed || (isCut && attributes.size > 0);
  const name = isElement ? tag?.[2]?.toLowerCase() : undefined;
  // SGML and HTML may write the keyword in lower case, and XML may not.
  const hasXmlDoctype = name !== undefined && name !== 'html' && name === doctype && text.includes('<!DOCTYPE');
  return {
    isDeclared: hasXmlDoctype || DECLARATION.test(text),
    doctype,
    name,
    namespace: isElement
      ? expandEntity(attributes.get(tag?.[1] ? `xmlns:${tag[1].toLowerCase()}` : 'xmlns'), text)
      : undefined,
    attributes,
    body,
    isCut,
  };
}

function* readUpToRoot(head: View, probe: Probe): Task<XmlRoot> {
  for (let length = 512; ; length *= 4) {
    const view = length <= head.length ? head : yield* probe.view(0, length);
    const root = parseRoot(decodeText(view, length));
    if (!root.isCut || view.lacks(length) || !probe.spend('maxInflatedBytes', length * 4)) return root;
  }
}

const NO_ROOT: XmlRoot = {
  isDeclared: false,
  doctype: undefined,
  name: undefined,
  namespace: undefined,
  attributes: new Map(),
  body: '',
};

/** Reads past a BOM, comments, instructions and a DOCTYPE of any length, to the first tag. Use with `probe.once`. */
export function readXmlRoot(head: View, probe: Probe): Task<XmlRoot> | XmlRoot {
  return startsAsText(head) && /^\s*(?:<|$)/.test(decodeText(head, 8)) && !isTar(head)
    ? readUpToRoot(head, probe)
    : NO_ROOT;
}

/** Root elements that identify XML although it has neither a declaration nor a namespace. */
const TELLING_ROOTS = /^(?:svg|rss|plist|gpx|kml|opml|xliff)$/;

/** Undeclared markup that calls itself HTML is HTML, even with the XHTML namespace. */
export function isXml({isDeclared, doctype, name, namespace}: XmlRoot): boolean {
  if (isDeclared) return true;
  if (name === undefined || name === 'html' || doctype === 'html') return false;
  return namespace !== undefined || TELLING_ROOTS.test(name);
}

export const xml = defineFormat({
  ext: 'xml',
  mime: 'application/xml',
  name: 'XML document',
  kind: 'text',
  aliases: ['text/xml', 'xsd', 'xsl', 'xslt'],
  magic: textMagic('<'),
  check: sharedCheck(readXmlRoot, isXml),
});

/**
 * A check for an XML dialect: its root element, in a namespace that contains `namespacePart` or else in none.
 * @__NO_SIDE_EFFECTS__
 */
export function xmlRootIs(name: string, namespacePart = ''): Check {
  return sharedCheck(
    readXmlRoot,
    root => root.name === name && (root.namespace?.toLowerCase() || namespacePart).includes(namespacePart),
  );
}
