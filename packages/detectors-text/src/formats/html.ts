import {textMagic} from '@filepeek/containers/text';
import {isXml, readXmlRoot, type XmlRoot} from '@filepeek/containers/xml';
import {defineFormat, sharedCheck} from '@filepeek/core';

/** Not `p`, `div` or `h1`, with which Markdown files and templates start as often as pages do. */
const OPENING_TAG = /^<(?:html|head|body|title|meta|link|style|script|iframe|frameset|table)(?:\s[^>]*)?(?:$|\/?>)/i;

/** More markup must follow, or it is a sentence about a tag. */
function isHtml(root: XmlRoot): boolean {
  if (isXml(root)) return false;
  if (root.doctype === 'html') return !/^[a-z]+,? [^<]*$/.test(root.body);
  const tag = OPENING_TAG.exec(root.body)?.[0];
  return tag !== undefined && (/=/.test(tag) || /<[a-z/!]|^\s*$|[=;(]/i.test(root.body.slice(tag.length)));
}

export const html = defineFormat({
  ext: 'html',
  mime: 'text/html',
  name: 'HTML page',
  kind: 'text',
  aliases: ['htm', 'xhtml', 'shtml'],
  active: true,
  magic: textMagic('<'),
  check: sharedCheck(readXmlRoot, isHtml),
});
