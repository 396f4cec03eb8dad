import {isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** Readers accept the header anywhere in this many bytes. */
const HEADER_RANGE = 1024;

/** For each byte of `%PDF-1.` and `%PDF-2.`, its place in there, counted from 1. */
const PLACE_IN_HEADER = /* @__PURE__ */ Uint8Array.from(
  {length: 256},
  (_, byte) => ('%PDF-1.%PDF-2.'.indexOf(String.fromCharCode(byte)) % 7) + 1,
);

/** The header's line, any comments, then the first object (ISO 32000-1, 7.5.2). A mere mention has no object. */
function opensBody(head: View, at: number): boolean {
  return /^%PDF-[^\r\n]{0,64}?(?:[\s\0]|%[^\r\n]*[\r\n])+(?:\d+\s+\d+\s+obj|xref\s)/.test(
    head.text(at, Math.min(1024, head.length - at)),
  );
}

function hasHeaderBehindJunk(head: View): boolean {
  const end = Math.min(head.length, HEADER_RANGE + 7);
  // Every seventh byte is enough to meet one of the header's seven.
  for (let at = 7; at < end; at += 7) {
    const place = PLACE_IN_HEADER[head.u8(at)] as number;
    const start = at - place + 1;
    if (place > 0 && start < HEADER_RANGE && head.has(start, '%PDF-') && opensBody(head, start)) return true;
  }
  return false;
}

export const pdf = defineFormat({
  ext: 'pdf',
  mime: 'application/pdf',
  name: 'PDF document',
  kind: 'document',
  aliases: ['ai', 'application/x-pdf'],
  magic: '%PDF-',
  check(head) {
    const behindVersion = head.u8(8);
    const endsLine = head.u8(6) === 46 && (behindVersion === 10 || behindVersion === 13 || head.lacks(9));
    return (endsLine || opensBody(head, 0) || /^\d\.\d *[\0\r\n%]/.test(head.text(5, 16))) && !isTar(head);
  },
  fallback: hasHeaderBehindJunk,
});
