import {
  type Check,
  defineFormat,
  type KeyFinder,
  keyedCheck,
  type Probe,
  sharedCheck,
  type Task,
  type View,
} from '@filepeek/core';
import {isTar} from './header.js';
import {decodeText, startsAsText, textMagic} from './text.js';
import {ParsedRoot, type XmlRoot} from './xml/root.js';

export type {XmlRoot};

/** Enough for the prolog and the root of nearly any document. */
const FIRST_LENGTH = 4096;

function parseRoot(view: View, length: number, probe: Probe): ParsedRoot {
  const root = new ParsedRoot(decodeText(view, length));
  if (root.isDoubtful && !root.isCut) probe.giveUp();
  return root;
}

function* readOnToRoot(probe: Probe): Task<XmlRoot> {
  for (let length = 2 * FIRST_LENGTH; ; length *= 4) {
    const view = yield* probe.view(0, length);
    const root = parseRoot(view, length, probe);
    if (!root.isCut || view.lacks(length) || !probe.spend('maxInflatedBytes', length * 4)) return root;
  }
}

const NO_ROOT: XmlRoot = {
  isDeclared: false,
  doctype: undefined,
  name: undefined,
  namespace: undefined,
  attributes: new Map(),
  attribute: () => undefined,
  body: '',
};

/**
 * Reads past a BOM, comments, instructions and a DOCTYPE of any length, to the first tag, in UTF-8 or UTF-16. Use with
 * `probe.once`.
 *
 * The namespace is resolved through character references, and the entities and defaults of the internal subset. If it
 * depends on an external entity (never loaded), or if no root follows a declaration, the result is `incomplete`.
 */
export function readXmlRoot(head: View, probe: Probe): Task<XmlRoot> | XmlRoot {
  const mayBeMarkup = head.has(0, '<') || /^\s*(?:<|$)/.test(decodeText(head, 8));
  if (!mayBeMarkup || !startsAsText(head) || isTar(head)) return NO_ROOT;
  const root = parseRoot(head, FIRST_LENGTH, probe);
  // For a truncated file, `minimumRequiredBytes` grows in small steps at first.
  return root.isCut && !head.lacks(head.length < 512 ? 512 : FIRST_LENGTH) ? readOnToRoot(probe) : root;
}

/** Root elements that identify XML although it has neither a declaration nor a namespace. */
const TELLING_ROOTS = /^(?:svg|rss|plist|gpx|kml|opml|xliff|jnlp)$/;

/**
 * Whether there is a declaration, a namespace or DOCTYPE other than HTML's, or a well-known root (`svg`, `rss`).
 * Undeclared markup that calls itself HTML is HTML, even with the XHTML namespace.
 */
export function isXml({isDeclared, doctype, name, namespace}: Omit<XmlRoot, 'attribute'>): boolean {
  if (isDeclared) return true;
  if (name === undefined || name === 'html' || doctype === 'html') return false;
  return namespace !== undefined || TELLING_ROOTS.test(name);
}

export const xml = defineFormat({
  ext: 'xml',
  mime: 'application/xml',
  name: 'XML document',
  kind: 'text',
  container: true,
  aliases: ['text/xml', 'xsd', 'xsl', 'xslt'],
  magic: textMagic('<'),
  check: sharedCheck(readXmlRoot, isXml),
});

const byRootName: KeyFinder = () => (_head, probe) => {
  const known = probe.known(readXmlRoot);
  return known && [known.value.name ?? ''];
};

function isInNamespace(part: string): (root: XmlRoot) => boolean {
  return ({namespace}) => !namespace || namespace.toLowerCase().includes(part);
}

/**
 * A check for an XML dialect: the name of its root element in lower case, or a list of them.
 * @param condition A test of that root, or a part of its namespace if it has one.
 * @__NO_SIDE_EFFECTS__
 */
export function xmlRootIs(
  name: string | readonly string[],
  condition: string | ((root: XmlRoot) => boolean) = '',
): Check {
  const names = typeof name === 'string' ? [name] : name;
  const test = typeof condition === 'string' ? isInNamespace(condition) : condition;
  const isWanted = (root: XmlRoot): boolean => root.name !== undefined && names.includes(root.name) && test(root);
  return keyedCheck(byRootName, names, sharedCheck(readXmlRoot, isWanted));
}
