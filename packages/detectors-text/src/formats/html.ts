import {readLeadingText, textMagic} from '@filepeek/containers/text';
import {isXml, readXmlRoot, type XmlRoot} from '@filepeek/containers/xml';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {hasMarkdown} from '../markdown.js';

/** Not `p`, `div` or `h1`, with which Markdown files and templates start as often as pages do. */
const OPENING_TAG =
  /^<(?:html|head|body|title|meta|link|style|script|iframe|frameset|table|hta:application)(?:\s[^>]*)?(?:$|\/?>)/i;

/** More markup must follow, or it is a sentence about a tag. */
function isHtml(root: XmlRoot): boolean {
  if (isXml(root)) return false;
  if (root.doctype === 'html') return !/^[a-z]+,? [^<]*$/.test(root.body);
  const tag = OPENING_TAG.exec(root.body)?.[0];
  return tag !== undefined && (/=/.test(tag) || /<[a-z/!]|^\s*$|[=;(]/i.test(root.body.slice(tag.length)));
}

/** Markdown borrows HTML's tables, and may open with one. */
function* isPage(_head: View, probe: Probe): Task<boolean> {
  const root = yield* probe.once(readXmlRoot);
  if (!isHtml(root)) return false;
  if (root.doctype !== undefined || !/^<table/i.test(root.body)) return true;
  const text = yield* probe.once(readLeadingText);
  return /<script/i.test(text) || !hasMarkdown(text);
}

export const html = defineFormat({
  ext: 'html',
  mime: 'text/html',
  name: 'HTML page',
  kind: 'text',
  aliases: ['htm', 'xhtml', 'shtml'],
  active: true,
  magic: textMagic('<'),
  check: isPage,
});
