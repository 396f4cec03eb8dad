import {isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** Readers accept the header anywhere in this many bytes. */
const HEADER_RANGE = 1024;
const PERCENT = 0x25;

/** Some writers leave the `%` off the comment that marks a file as binary. Three-byte UTF-8 there is prose, such as `…`. */
const VERSION_AND_BARE_MARKER = /\d\.\d[\t\n\r ]+(?![\xe0-\xef][\x80-\xbf]{2})[\x80-\xff]{4,16}/;
const COMMENTS_AND_OBJECT = /(?:[\s\0]|%[^\r\n]*[\r\n])+(?:\d+\s+\d+\s+obj|xref\s)/;
const BODY_START = new RegExp(
  `^%PDF-(?:${VERSION_AND_BARE_MARKER.source}|[^\\r\\n]{0,64}?)${COMMENTS_AND_OBJECT.source}`,
);

/** The header's line, any comments, then the first object (ISO 32000-1, 7.5.2). A mere mention has no object. */
function opensBody(head: View, at: number): boolean {
  return BODY_START.test(head.text(at, Math.min(1024, head.length - at)));
}

function hasHeaderBehindJunk(head: View): boolean {
  const end = Math.min(head.length - 4, HEADER_RANGE);
  for (let at = head.indexOf(PERCENT, 1, end); at > 0; at = head.indexOf(PERCENT, at + 1, end))
    if (head.has(at, '%PDF-') && opensBody(head, at)) return true;
  return false;
}

export const pdf = defineFormat({
  ext: 'pdf',
  mime: 'application/pdf',
  name: 'PDF document',
  kind: 'document',
  aliases: ['ai', 'application/x-pdf'],
  magic: ['%PDF-', '\xef\xbb\xbf%PDF-'],
  check(head) {
    const start = head.u8(0) === PERCENT ? 0 : 3;
    const behindVersion = head.u8(start + 8);
    const endsLine =
      head.u8(start + 6) === 46 && (behindVersion === 10 || behindVersion === 13 || head.lacks(start + 9));
    return (endsLine || /^\d\.\d *[\0\r\n%]/.test(head.text(start + 5, 16)) || opensBody(head, start)) && !isTar(head);
  },
  fallback: hasHeaderBehindJunk,
});
