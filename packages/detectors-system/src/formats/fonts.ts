import {hasBinaryHeader, isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** A count of tables, and a first record whose tag is text and whose table lies after the directory. */
function hasTableDirectory(head: View): boolean {
  const count = head.u16(4);
  if (!(count > 0 && count < 128)) return false;
  // A cut file has only its search range and range shift, which add up to the directory's size.
  if (head.lacks(24)) return head.u16(6) + head.u16(10) === 16 * count;
  return /^[A-Za-z][\w /]{3}$/.test(head.text(12, 4)) && head.u32(20) >= 12 + 16 * count;
}

export const ttf = defineFormat({
  ext: 'ttf',
  mime: 'font/ttf',
  name: 'TrueType font',
  kind: 'font',
  aliases: ['otf', 'font/sfnt', 'application/font-sfnt', 'application/x-font-ttf'],
  magic: ['\0\x01\0\0', 'true'],
  check: hasTableDirectory,
});

export const otf = defineFormat({
  ext: 'otf',
  mime: 'font/otf',
  name: 'OpenType font',
  kind: 'font',
  aliases: ['font/sfnt', 'application/font-sfnt', 'application/vnd.ms-opentype', 'application/x-font-otf'],
  magic: 'OTTO',
  check: hasTableDirectory,
});

export const ttc = defineFormat({
  ext: 'ttc',
  mime: 'font/collection',
  name: 'Font collection',
  kind: 'font',
  aliases: ['otc'],
  magic: ['ttcf\0\x01', 'ttcf\0\x02'],
});

/** Any flavour is allowed. A count of tables and a reserved zero follow the length. */
function hasWoffHeader(head: View): boolean {
  return head.u16(12) > 0 && head.u16(14) === 0 && hasBinaryHeader(head);
}

export const woff = defineFormat({
  ext: 'woff',
  mime: 'font/woff',
  name: 'WOFF font',
  kind: 'font',
  aliases: ['application/font-woff'],
  magic: 'wOFF',
  check: hasWoffHeader,
});

export const woff2 = defineFormat({
  ext: 'woff2',
  mime: 'font/woff2',
  name: 'WOFF 2 font',
  kind: 'font',
  magic: 'wOF2',
  check: hasWoffHeader,
});

export const eot = defineFormat({
  ext: 'eot',
  mime: 'application/vnd.ms-fontobject',
  name: 'Embedded OpenType font',
  kind: 'font',
  magic: {offset: 34, bytes: 'LP'},
  check: head => [0x10000, 0x20001, 0x20002].includes(head.u32(8, true)),
});

/** A comment or the font's dictionary on the second line, or one of that dictionary's keys further on. */
const TYPE_1_PROGRAM = /^.*[\r\n]+(?:%|\d+ dict|FontDirectory)|\/Font(?:Info|Name|Type)\b/;

export const pfa = defineFormat({
  ext: 'pfa',
  mime: 'application/x-font-type1',
  name: 'Type 1 font',
  kind: 'font',
  aliases: ['t1', 'gsf'],
  magic: ['%!PS-AdobeFont-1.', '%!FontType1', '%!PS-Adobe-3.0 Resource-Font'],
  check: head => TYPE_1_PROGRAM.test(head.text(0, head.length)) && !isTar(head),
});

/** The same font in segments, the first of them text. */
export const pfb = defineFormat({
  ext: 'pfb',
  mime: 'application/x-font-type1',
  name: 'Binary Type 1 font',
  kind: 'font',
  magic: '\x80\x01',
  check: head => head.has(4, '\0\0%!') || head.has(4, '\0\0%PS-'),
});

export const pcf = defineFormat({
  ext: 'pcf',
  mime: 'application/x-font-pcf',
  name: 'X11 bitmap font',
  kind: 'font',
  magic: '\x01fcp',
});
