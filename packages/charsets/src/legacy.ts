import {isWestern} from '@filepeek/containers/internal';
import {withoutPadding} from '@filepeek/containers/text';
import {chardet} from 'jschardet';

/** jschardet's names, and their labels in the Encoding Standard. */
const LABELS: Record<string, string> = {
  cp874: 'windows-874',
  cp1250: 'windows-1250',
  cp1251: 'windows-1251',
  cp1252: 'windows-1252',
  cp1253: 'windows-1253',
  cp1254: 'windows-1254',
  cp1255: 'windows-1255',
  cp1256: 'windows-1256',
  cp1257: 'windows-1257',
  'iso8859-2': 'iso-8859-2',
  'iso8859-5': 'iso-8859-5',
  cp866: 'ibm866',
  'koi8-r': 'koi8-r',
  'koi8-u': 'koi8-u',
  gb18030: 'gbk',
  big5hkscs: 'big5',
  cp932: 'shift_jis',
  euc_jis_2004: 'euc-jp',
  cp949: 'euc-kr',
};

/** None of these is the second byte of a character in any encoding. */
const BETWEEN_CELLS = /[\t\n\r",;]+/;

/** Node's `gbk` lacks the four-byte characters of GB 18030. */
const HAS_FOUR_BYTE_CHARACTER = /^(?:[\0-\x80]|[\x81-\xfe]\D)*[\x81-\xfe]\d/;

/** Numbers and English cells read alike in every encoding, and would outweigh the few cells that differ. */
function tellingCells(text: string): string {
  return [...new Set(text.split(BETWEEN_CELLS))].filter(cell => /[\x80-\xff]/.test(cell)).join(' ');
}

function guess(text: string): string {
  // The space keeps jschardet from taking the first word for a binary format's signature.
  const bytes = Uint8Array.from(` ${text}`, character => character.charCodeAt(0));
  const {encoding} = chardet.detect(bytes, {includeEncodings: Object.keys(LABELS), compatNames: false});
  return LABELS[encoding ?? ''] ?? 'unknown-8bit';
}

/** @param padded A character for each byte. Its last character may be truncated. */
export function legacyCharsetOf(padded: string): string {
  const text = withoutPadding(padded);
  const cells = tellingCells(text);
  const label = guess(cells);
  if (label === 'gbk' && HAS_FOUR_BYTE_CHARACTER.test(cells)) return 'gb18030';
  if (label === 'windows-1252' || !isWestern(cells)) return label;
  // Statistics say little about a single accented letter, as in "café". For more, the words around them tell the language.
  return new Set(cells.match(/[\x80-\xff]/g)).size === 1 ? 'windows-1252' : guess(text);
}
