import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildSync} from 'esbuild';
import {fileType, plainText} from 'filepeek';
import {plainText as withCharsets} from 'filepeek/charsets';
import {detect} from 'jschardet';
import {packageFolder} from './child.js';
import {median} from './measure.js';
import type {Row, Section} from './report.js';
import {decode, type LegacyText, legacyTexts} from './translations.js';

type Labels = (string | null | undefined)[];

const ROUNDS = 3;
const OUR_ENCODINGS =
  `cp874 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 iso8859-2 iso8859-5 cp866 koi8-r koi8-u
  gb18030 big5hkscs cp932 euc_jis_2004 cp949`.split(/\s+/);

/** Python's names for encodings that `TextDecoder` has under another. */
const ALIASES: Record<string, string> = {cp874: 'windows-874', cp932: 'shift_jis', cp949: 'euc-kr'};

function outcomeOf({bytes, label}: LegacyText, answer: Labels[number]): 'right' | 'misread' | 'unnamed' {
  if (!answer) return 'unnamed';
  try {
    return decode(bytes, ALIASES[answer.toLowerCase()] ?? answer) === decode(bytes, label) ? 'right' : 'misread';
  } catch {
    return 'unnamed';
  }
}

function gzippedKb(name: string, from: string): number {
  const stdin = {contents: `export {${name}} from '${from}';`, resolveDir: packageFolder};
  const {outputFiles} = buildSync({stdin, bundle: true, minify: true, format: 'esm', write: false});
  return gzipSync(outputFiles[0]?.contents ?? '').length / 1000;
}

function measure(texts: LegacyText[], detector: string, nameAll: () => Labels, size?: number): Row {
  const outcomes = nameAll().map((answer, index) => outcomeOf(texts[index] as LegacyText, answer));
  const western = outcomes.filter((_, index) => texts[index]?.label === 'windows-1252');
  const count = (outcome: string, among = outcomes): number => among.filter(each => each === outcome).length;
  const times = Array.from({length: ROUNDS}, () => {
    const start = performance.now();
    nameAll();
    return performance.now() - start;
  });
  return {
    detector,
    texts: texts.length,
    '% right': (100 * count('right')) / texts.length,
    misread: count('misread'),
    unnamed: count('unnamed'),
    '% Western': (100 * count('right', western)) / western.length,
    'µs a text': (1000 * median(times)) / texts.length,
    'kB gzipped': size,
  };
}

function measureFileCommand(texts: LegacyText[]): Row {
  const cwd = mkdtempSync(join(tmpdir(), 'filepeek-charsets-'));
  try {
    for (const [index, {bytes}] of texts.entries()) writeFileSync(join(cwd, `${index}`), bytes);
    const options = ['--brief', '--mime-encoding', ...Object.keys(texts)];
    return measure(texts, 'file', () => execFileSync('file', options, {cwd, encoding: 'utf8'}).trimEnd().split('\n'));
  } finally {
    rmSync(cwd, {recursive: true});
  }
}

export function benchmarkCharsets(): Section {
  const texts = legacyTexts('held out');
  if (texts.length === 0) throw new Error('No translations in /usr/share/locale');
  const each = (name: (bytes: Buffer) => Labels[number]) => () => texts.map(({bytes}) => name(bytes));
  const [ours, usual] = [withCharsets, plainText].map(formats => {
    const engine = fileType.append(formats);
    return each(bytes => engine.fromBufferSync(bytes)?.charset);
  }) as [() => Labels, () => Labels];
  const librarySize = gzippedKb('detect', 'jschardet');
  const rows = [
    measure(texts, 'filepeek/charsets', ours, gzippedKb('plainText', 'filepeek/charsets')),
    measure(texts, 'the usual plainText', usual, gzippedKb('plainText', 'filepeek/text')),
    measure(
      texts,
      'jschardet',
      each(bytes => detect(bytes).encoding),
      librarySize,
    ),
    measure(
      texts,
      'jschardet, our encodings',
      each(bytes => detect(bytes, {detectEncodings: OUR_ENCODINGS}).encoding),
      librarySize,
    ),
    measureFileCommand(texts),
  ];
  return {title: 'Character sets', rows};
}
