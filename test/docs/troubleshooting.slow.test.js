// The manual has every error code of the source, and docs/troubleshooting.md quotes messages as they are printed.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {defineFormat, FileType, fileType} from 'filepeek';
import {archive} from 'filepeek/archive';
import {downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {createFormGuard} from 'filepeek/guard/core';
import {afterAll, expect, test} from 'vitest';
import {pages} from '../support/docs.js';
import {root, sample, samples} from '../support/samples.js';

const allOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

const source = ['core/src', 'guard/src', 'download/src', 'filepeek/src/cli']
  .map(folder => join(root, 'packages', folder))
  .flatMap(folder => readdirSync(folder, {recursive: true}).map(name => join(folder, name)))
  .filter(path => path.endsWith('.ts'))
  .map(path => readFileSync(path, 'utf8'))
  .join('\n');

test('each error code in the source is in the manual', () => {
  const declared = allOf(source, /type \w+Code =([^;]+);/g).flatMap(union => allOf(union, /'(.+?)'/g));
  const systemLike = allOf(source, /(?:code: |\[)'(E[A-Z]+)'(?=, (?:path|'a ))/g);
  const codes = [...declared, ...systemLike];
  expect(codes).toEqual(expect.arrayContaining(['not-allowed', 'bad-url', 'EEXIST', 'EISDIR', 'EINVAL']));
  const manual = pages.filter(({page}) => page.startsWith('docs/'));
  expect(codes.filter(code => !manual.some(({text}) => text.includes(`\`${code}\``)))).toEqual([]);
});

const folder = mkdtempSync(join(tmpdir(), 'filepeek-'));
afterAll(() => rmSync(folder, {recursive: true}));

const png = sample('png_rgb.png').bytes;
const check = (bytes, options) => createGuard({allow: ['jpg', 'png'], ...options}).check(bytes);
const asyncFormat = defineFormat({ext: 'mine', mime: 'a/a', name: 'A', kind: 'data', check: async () => true});

const ADDRESS = 'https://example.com/a';
const get = (fetch, options) => downloadFile(ADDRESS, `${folder}/`, {fetch, ...options});

async function readAfterDetection() {
  const path = join(folder, 'large');
  writeFileSync(path, Buffer.alloc(1_000_000));
  let kept;
  await FileType.create(tokenizer => {
    kept = tokenizer;
  }).fromFile(path);
  await kept.peekBuffer(Buffer.alloc(1), {position: 500_000});
}

function runCommand(...args) {
  const command = join(root, 'packages/filepeek/dist/bin.js');
  return {message: spawnSync(process.execPath, [command, ...args], {encoding: 'utf8'}).stderr.trim()};
}

// In the order of the page's table.
const MISTAKES = [
  () => fileType.fromStream(Readable.from(['text'])),
  () => FileType.create(asyncFormat).fromBuffer(png),
  readAfterDetection,
  () => fileType.fromStream(new Readable().destroy()),
  () => check(Buffer.alloc(0)),
  () => check(sample('jar_jdk.jar').bytes, {allow: 'zip', fileType: FileType.create(archive, {maxEntries: 1})}),
  () => check({buffer: png}),
  () => check(png, {onMismatch: 'ignore'}),
  () => get(async () => new Response(null, {status: 302, headers: {location: ADDRESS}})),
  () => downloadFile(ADDRESS, '/dev/null', {fetch: async () => new Response(png)}),
];

async function messageOf(mistake) {
  const outcome = await Promise.resolve()
    .then(mistake)
    .catch(error => error);
  return outcome?.message;
}

test('each message on the troubleshooting page is printed as quoted', async () => {
  const [, table] = pages.find(({page}) => page === 'docs/troubleshooting.md').text.split('## Messages\n');
  expect(allOf(table, /^\| `(.+?)` \|/gm)).toEqual(await Promise.all(MISTAKES.map(messageOf)));
});

test.each([
  [
    'Expected a web stream, a Node stream or an async iterable, got Response',
    () => fileType.fromStream(new Response('')),
  ],
  ['Found plain text, expected jpg, png.', () => check(Buffer.from('Hello there\n'))],
  [
    'Could not tell how many pixels this QOI has.',
    () => check(samples.find(({id}) => id === 'qoi').bytes, {allow: 'qoi', maxPixels: 100}),
  ],
  ['Expected formats to be a list, got undefined', () => createFormGuard({allow: 'png'})],
  [`Could not download ${ADDRESS}: other side closed`, () => get(() => Promise.reject(new Error('other side closed')))],
  ['The download timed out after 50 ms', () => get(() => new Promise(() => {}), {timeout: 50})],
  ['filepeek: get takes one URL', () => runCommand('get')],
])('a message that explains itself needs no entry: %s', async (message, mistake) => {
  expect(await messageOf(mistake)).toBe(message);
});
