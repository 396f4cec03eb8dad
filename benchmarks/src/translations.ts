// Short tables and notes in legacy encodings, made with iconv from the translations that the system's packages install.
import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';

const LOCALES = '/usr/share/locale';
const TEXTS_PER_ENCODING = 120;

/** For each label: iconv's name for it, and its languages. */
const ENCODINGS: Record<string, readonly [string, string]> = {
  'windows-1250': ['CP1250', 'pl cs hu sk hr sl'],
  'windows-1251': ['CP1251', 'ru uk bg sr'],
  'windows-1252': ['CP1252', 'de fr es pt it sv da fi nl ca'],
  'windows-1253': ['CP1253', 'el'],
  'windows-1254': ['CP1254', 'tr'],
  'windows-1255': ['CP1255', 'he'],
  'windows-1256': ['CP1256', 'ar'],
  'windows-1257': ['CP1257', 'lt lv et'],
  'windows-874': ['CP874', 'th'],
  'iso-8859-2': ['ISO-8859-2', 'pl cs hu sk hr sl'],
  'koi8-r': ['KOI8-R', 'ru'],
  gbk: ['GBK', 'zh_CN'],
  big5: ['BIG5', 'zh_TW'],
  shift_jis: ['CP932', 'ja'],
  'euc-jp': ['EUC-JP', 'ja'],
  'euc-kr': ['EUC-KR', 'ko'],
};

export type Half = 'tuning' | 'held out';

export interface LegacyText {
  readonly label: string;
  readonly language: string;
  readonly bytes: Buffer;
}

/** Without `stream`, some versions of Node read windows-1252 as ISO 8859-1. */
export const decode = (bytes: Uint8Array, label: string): string =>
  new TextDecoder(label).decode(bytes, {stream: true});

const hashOf = (text: string): number => createHash('sha256').update(text).digest().readUInt32BE();

/** By the start of the catalogue's name, so that gtk20 and gtk30, which share messages, are in one half. */
const halfOf = (catalogue: string): Half => (hashOf(catalogue.slice(0, 3)) % 2 ? 'tuning' : 'held out');

/** The translations in a little-endian .mo file (GNU gettext manual, "The Format of GNU MO Files"). */
function messagesIn(mo: Buffer): string[] {
  if (mo.readUInt32LE(0) !== 0x950412de) return [];
  return Array.from({length: mo.readUInt32LE(8)}, (_, index) => {
    const entry = mo.readUInt32LE(16) + index * 8;
    const start = mo.readUInt32LE(entry + 4);
    return mo.toString('utf8', start, start + mo.readUInt32LE(entry));
  });
}

/** Those that read as words on one line, shuffled in the same way in every run. */
function phrasesOf(language: string, half: Half): string[] {
  const folder = join(LOCALES, language, 'LC_MESSAGES');
  const names = existsSync(folder) ? readdirSync(folder).filter(name => name.endsWith('.mo')) : [];
  const messages = names.flatMap(name => (halfOf(name) === half ? messagesIn(readFileSync(join(folder, name))) : []));
  return [...new Set(messages.filter(each => /^[^\0-\x1f%_<>{}=;"\\\ufffd]{4,120}$/.test(each)))]
    .map(phrase => ({phrase, rank: hashOf(phrase)}))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, 3000)
    .map(({phrase}) => phrase);
}

/** The phrases that the encoding can hold, with a character for each byte. */
function encode(phrases: string[], label: string, name: string): string[] {
  const input = phrases.join('\n');
  const lines = execFileSync('iconv', ['-f', 'UTF-8', '-t', `${name}//TRANSLIT`], {input}).toString('latin1');
  return lines.split('\n').filter((line, index) => decode(Buffer.from(line, 'latin1'), label) === phrases[index]);
}

/** Tables of 5 to 12 rows take turns with notes of 4 to 11 lines. */
function compose(phrases: string[], index: number): string {
  const lines = phrases.splice(0, (index % 2 ? 4 : 5) + ((index >> 1) % 8));
  if (index % 2) return lines.map(line => `${line}\r\n`).join('');
  return `id;name;amount\r\n${lines.map((line, row) => `${row + 1};${line};${row * 37},50\r\n`).join('')}`;
}

export function legacyTexts(half: Half): LegacyText[] {
  return Object.entries(ENCODINGS).flatMap(([label, [name, list]]) =>
    list.split(' ').flatMap((language, _, {length}) => {
      const phrases = encode(phrasesOf(language, half), label, name);
      return Array.from({length: TEXTS_PER_ENCODING / length}, (_, index) => compose(phrases, index))
        .filter(text => /[\x80-\xff]/.test(text))
        .map(text => ({label, language, bytes: Buffer.from(text, 'latin1')}));
    }),
  );
}
