import {isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** The binary header of an EPS file that has a preview. */
const DOS_EPS = '\xc5\xd0\xd3\xc6';

const VERSION_LINE = /^.?%!PS(?:-Adobe-?[\d.]*(?: +(?:EPSF|Resource|Query|ExitServer).*)?)? *[\r\n]/;
const SAYS_EPSF = /^.*EPSF/;
const POSTSCRIPT_CODE = /[\r\n]%%[A-Z]\w|\/\w+ .{0,80}\bdef\b|\b(?:moveto|showpage)\b/;

function textOf(head: View): string {
  return head.text(0, head.length);
}

/** Enough for the usual first line, which settles most files. */
function openingOf(head: View): string {
  return head.text(0, Math.min(head.length, 64));
}

/** `%!` alone also starts comments in TeX and MATLAB. Type 1 fonts name themselves, and are not documents. */
function isPostScript(head: View): boolean {
  const opening = openingOf(head);
  if (/^%!(?:PS-AdobeFont|FontType1|PS-Adobe-3\.0 Resource-Font)/.test(opening) || isTar(head)) return false;
  if (VERSION_LINE.test(opening)) return true;
  const text = textOf(head);
  return VERSION_LINE.test(text) || /^.?%!\s*[\r\n]%/.test(text) || POSTSCRIPT_CODE.test(text);
}

export const ps = defineFormat({
  ext: 'ps',
  mime: 'application/postscript',
  name: 'PostScript document',
  kind: 'document',
  active: true,
  magic: ['%!', '\x04%!', DOS_EPS],
  check: head => head.has(0, DOS_EPS) || isPostScript(head),
});

/** Older files do not say EPSF. A bounding box and no division into pages marks them. */
function isEncapsulated(head: View): boolean {
  if (head.has(0, DOS_EPS) || SAYS_EPSF.test(openingOf(head))) return true;
  const text = textOf(head);
  if (SAYS_EPSF.test(text)) return true;
  const hasWholeHeader = /[\r\n](?:%%EndComments|[^%\r\n])/.test(text);
  if (!hasWholeHeader) head.lacks(head.length + 1);
  return hasWholeHeader && /%%BoundingBox: *-?\d/.test(text) && !text.includes('%%Page');
}

export const eps = defineFormat({
  ext: 'eps',
  mime: 'application/eps',
  name: 'Encapsulated PostScript',
  kind: 'image',
  drawing: true,
  aliases: ['epsf', 'epsi', 'ai', 'application/postscript', 'image/x-eps'],
  parent: ps,
  variety: true,
  check: isEncapsulated,
});
