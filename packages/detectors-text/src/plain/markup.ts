// Markup that does not say what it is: XML without a declaration, and fragments of HTML.

import {readTextSample, type TextSample} from '@filepeek/containers/plain-text';
import {decodeText, withoutPadding} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';
import {hasMarkdown} from '../markdown.js';
import {type Outline, outlineXml} from './well-formed.js';

/** XML is only called inert once all of it is seen, and no more than this is read. */
const MAX_XML_LENGTH = 1_048_576;

/** The elements of the HTML standard, and the obsolete ones that are still written. */
const HTML_ELEMENT =
  /^(?:a|abbr|address|area|article|aside|audio|b|base|bd[io]|big|blockquote|body|br|button|canvas|caption|center|cite|code|col|colgroup|d[dlt]|del|details|dfn|dialog|div|em|embed|fieldset|figcaption|figure|font|footer|form|h[1-6r]|head|header|hgroup|html|i|iframe|img|input|ins|kbd|label|legend|li|link|main|map|mark|marquee|math|menu|meta|nav|noscript|object|[ou]l|optgroup|option|p|picture|pre|q|rt|ruby|s|samp|script|section|select|small|source|span|strike|strong|style|su[bp]|summary|svg|table|tbody|t[dhrt]|template|textarea|tfoot|thead|time|title|u|var|video|wbr)$/i;

const TAG = /<(\/?)([a-z][\w:.-]*)(?:\s[^<>]*)?\/?>/gi;
const JUDGED_TAGS = 50;

/** The position after the white space and comments at the start. */
function skipComments(text: string): number {
  let at = 0;
  for (;;) {
    while (text.charCodeAt(at) <= 32) at++;
    const end = text.startsWith('<!--', at) ? text.indexOf('-->', at) : -1;
    if (end < 0) return at;
    at = end + 3;
  }
}

/** It opens with an element of HTML, and most of its tags are HTML's. One bare tag is a sentence about that tag. */
function hasHtmlTags(text: string, start: number): boolean {
  let known = 0;
  let all = 0;
  let hasAttribute = false;
  for (TAG.lastIndex = start; all < JUDGED_TAGS; all++) {
    const tag = TAG.exec(text);
    if (!tag) break;
    const name = tag[2] as string;
    const isKnown = HTML_ELEMENT.test(name);
    if (all === 0 && (tag.index !== start || !isKnown)) return false;
    if (isKnown) known++;
    hasAttribute ||= tag[0].includes('=');
    // What a drawing or a formula holds has names of its own.
    if (name === 'svg' || name === 'math') return known > 1 || hasAttribute;
  }
  return known * 2 > all && (known > 1 || hasAttribute);
}

/** Markdown goes on with paragraphs that are in no element. */
function endsInBareParagraph({text, isWhole}: TextSample): boolean {
  return isWhole && /\n\r?\n\w/.test(text.slice(text.lastIndexOf('>')));
}

function* outlineWholeFile(sample: TextSample, probe: Probe): Task<Outline> {
  const outline = outlineXml(sample.text);
  if (outline !== 'open' || sample.isWhole) return outline;
  const view = yield* probe.view(0, MAX_XML_LENGTH);
  return outlineXml(withoutPadding(decodeText(view, view.length, sample.encoding)));
}

export function* readMarkupKind(_head: View, probe: Probe): Task<'xml' | 'html' | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample) return undefined;
  const {text} = sample;
  const start = skipComments(text);
  if (text[start] !== '<') return undefined;
  if (hasHtmlTags(text, start)) return hasMarkdown(text) || endsInBareParagraph(sample) ? undefined : 'html';
  const outline = yield* outlineWholeFile(sample, probe);
  return outline === 'inert' ? 'xml' : outline === 'active' ? 'html' : undefined;
}
