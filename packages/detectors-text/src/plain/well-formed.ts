// Walks the tags of an XML document that has no DOCTYPE (XML 1.0, 2 and 3).

/**
 * `inert`: one root element, closed, with nothing in it that a browser runs. `active`: it has a namespace that a
 * browser runs. `open`: the text ends first. `other`: not XML, or XML that a DOCTYPE or a style sheet may turn into anything.
 */
export type Outline = 'inert' | 'active' | 'open' | 'other';

const TAG_START = /<(\/?)([a-z_\x80-\uffff][\w:.\x80-\uffff-]*)/iy;
const ATTRIBUTE = /[ \t\r\n]+([\w:.\x80-\uffff-]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /[ \t\r\n]*(\/?)>/y;

/** XHTML, SVG and MathML run scripts at any depth. A character reference can spell any of them. */
const ACTIVE_NAMESPACE = /w3\.org\/(?:1999\/xhtml|2000\/svg|1998\/Math)|&#/i;

const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function outlineXml(text: string): Outline {
  const open: string[] = [];
  let hasRoot = false;
  for (let at = 0; ; ) {
    const next = text.indexOf('<', at);
    if (open.length === 0 && text.slice(at, next < 0 ? undefined : next).trim()) return 'other';
    if (next < 0) return hasRoot && open.length === 0 ? 'inert' : 'open';

    const tag = matchAt(TAG_START, text, next);
    if (!tag) {
      const section = SECTIONS.find(([start]) => text.startsWith(start, next));
      if (!section) return text.includes('>', next) ? 'other' : 'open';
      if (text.startsWith('<?xml-stylesheet', next)) return 'other';
      const end = text.indexOf(section[1], next + section[0].length);
      if (end < 0) return 'open';
      at = end + section[1].length;
      continue;
    }

    at = TAG_START.lastIndex;
    for (let attribute = matchAt(ATTRIBUTE, text, at); attribute; attribute = matchAt(ATTRIBUTE, text, at)) {
      const [, name = '', doubleQuoted, singleQuoted = ''] = attribute;
      if (name.startsWith('xmlns') && ACTIVE_NAMESPACE.test(doubleQuoted ?? singleQuoted)) return 'active';
      at = ATTRIBUTE.lastIndex;
    }
    const end = matchAt(TAG_END, text, at);
    if (!end) return text.includes('<', at) ? 'other' : 'open';
    at = TAG_END.lastIndex;

    const [, isEndTag, name = ''] = tag;
    if (isEndTag ? open.pop() !== name : hasRoot && open.length === 0) return 'other';
    if (!isEndTag && !end[1]) open.push(name);
    hasRoot = true;
  }
}
