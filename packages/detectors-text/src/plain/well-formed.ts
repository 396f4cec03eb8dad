// Walks the tags of an XML document that has no DOCTYPE (XML 1.0, 2 and 3).
import {Scanner} from '@filepeek/containers/internal';

/**
 * `inert`: one root element, closed, with nothing in it that a browser runs. `active`: it has a namespace that a
 * browser runs. `open`: the text ends first. `other`: not XML, or XML that a DOCTYPE or a style sheet may turn into anything.
 */
export type Outline = 'inert' | 'active' | 'open' | 'other';

const TAG_START = /<\/?[a-z_\x80-\uffff][\w:.\x80-\uffff-]*/iy;
const ATTRIBUTE = /[ \t\r\n]+[\w:.\x80-\uffff-]+[ \t\r\n]*=[ \t\r\n]*(?:"[^"<]*"|'[^'<]*')/y;
const TAG_END = /[ \t\r\n]*\/?>/y;

/** XHTML, SVG and MathML run scripts at any depth. A character reference can spell any of them. */
const ACTIVE_NAMESPACE = /w3\.org\/(?:1999\/xhtml|2000\/svg|1998\/Math)|&#/i;

export function outlineXml(text: string): Outline {
  const scanner = new Scanner(text);
  const open: string[] = [];
  for (let hasRoot = false; scanner.at < Infinity; ) {
    const start = scanner.at;
    const hasTag = scanner.skipTo('<');
    if (open.length === 0 && text.slice(start, scanner.at).trim()) return 'other';
    if (!hasTag) return hasRoot && open.length === 0 ? 'inert' : 'open';
    if (scanner.take('<?xml-stylesheet')) return 'other';
    if (scanner.skipRemark()) continue;
    if (scanner.take('<![CDATA[')) {
      scanner.upTo(']]>');
      continue;
    }

    const tag = scanner.match(TAG_START);
    if (!tag) return text.includes('>', scanner.at) ? 'other' : 'open';
    for (let attribute = scanner.match(ATTRIBUTE); attribute; attribute = scanner.match(ATTRIBUTE))
      if (/^\s*xmlns/.test(attribute) && ACTIVE_NAMESPACE.test(attribute)) return 'active';
    const end = scanner.match(TAG_END);
    if (!end) return text.includes('<', scanner.at) ? 'other' : 'open';

    if (tag[1] === '/' ? open.pop() !== tag.slice(2) : hasRoot && open.length === 0) return 'other';
    if (tag[1] !== '/' && !end.endsWith('/>')) open.push(tag.slice(1));
    hasRoot = true;
  }
  return 'open';
}
