import {execFileSync} from 'node:child_process';
import {extname} from 'node:path';
import {fileType, plainText} from 'filepeek';
import {code} from 'filepeek/code';
import {type InputFile, loadFiles} from './files.js';
import {gzippedKilobytes} from './loading.js';
import {compare, eachSync} from './measure.js';
import type {Row, Section} from './report.js';

const LABELS = [...code.map(({ext}) => ext), 'txt'];

/** Other extensions of the languages, and the MIME types that we and `file` give them. */
const SAME_AS: Record<string, string> = {
  ...Object.fromEntries(code.map(({ext, mime}) => [mime, ext])),
  yml: 'yaml',
  mjs: 'js',
  cjs: 'js',
  pm: 'pl',
  cmd: 'bat',
  psm1: 'ps1',
  cc: 'cpp',
  hpp: 'cpp',
  log: 'txt',
  '': 'txt',
  'text/plain': 'txt',
  'text/x-tex': 'tex',
  'text/x-script.python': 'py',
  'text/x-msdos-batch': 'bat',
  'application/javascript': 'js',
  'application/x-wine-extension-ini': 'ini',
};

const usualName = (name: string): string => SAME_AS[name] ?? name;
const labelOf = ({path}: InputFile): string => usualName(extname(path).slice(1));

/** The answers of the `file` command, and its microseconds for each file. */
function askFile(files: readonly InputFile[]): {answers: string[]; time: number} {
  const input = files.map(({path}) => `${path}\n`).join('');
  const start = performance.now();
  const output = execFileSync('file', ['--brief', '--mime-type', '--files-from', '-'], {input, encoding: 'utf8'});
  return {answers: output.trim().split('\n').map(usualName), time: ((performance.now() - start) * 1000) / files.length};
}

export async function benchmarkLanguages(folder: string): Promise<Section> {
  const files = loadFiles(folder).filter(file => LABELS.includes(labelOf(file)));
  const labels = files.map(labelOf);
  const contents = files.map(({bytes}) => bytes);
  const plain = fileType.append(plainText);
  const engine = plain.append(code);
  const peer = askFile(files);
  const answersOf = (from: typeof plain | typeof engine) =>
    contents.map(bytes => from.fromBufferSync(bytes)?.ext ?? 'txt');
  const answers = {'with code': answersOf(engine), 'plainText alone': answersOf(plain), file: peer.answers};

  const row = (title: string, count: number | undefined, cell: (given: readonly string[]) => number | string): Row => ({
    '': title,
    files: count,
    ...Object.fromEntries(Object.entries(answers).map(([name, given]) => [name, cell(given)])),
  });
  const percent = (count: number): string => `${((100 * count) / files.length).toFixed(1)}%`;
  const byLanguage = LABELS.filter(label => labels.includes(label)).map(label =>
    row(
      `${label} right`,
      labels.filter(each => each === label).length,
      given => given.filter((answer, i) => answer === label && labels[i] === label).length,
    ),
  );
  const times = await compare(
    {ours: eachSync(contents, engine.fromBufferSync), plain: eachSync(contents, plain.fromBufferSync)},
    files.length,
  );
  const base = "export {fileType, plainText} from 'filepeek';";
  const added = gzippedKilobytes(`${base} export {code} from 'filepeek/code';`, false) - gzippedKilobytes(base, false);
  const rows = [
    row('All right', files.length, given => percent(given.filter((answer, i) => answer === labels[i]).length)),
    row('All wrong', files.length, given =>
      percent(given.filter((each, i) => ![labels[i], 'txt'].includes(each)).length),
    ),
    {'': 'µs for a file', 'with code': times.ours, 'plainText alone': times.plain, file: peer.time},
    {'': 'kB added, gzipped', 'with code': added},
  ];
  return {title: 'Languages', rows, notes: byLanguage};
}
