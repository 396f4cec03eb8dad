// docs/troubleshooting.md has every code and message of the source, and quotes them as they are printed.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {createGuard as createBareGuard} from '@filepeek/guard';
import {defineFormat, FileType, fileType} from 'filepeek';
import {download, downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {afterAll, expect, test} from 'vitest';
import {root, sample, samples} from '../support/samples.js';

const page = readFileSync(join(root, 'docs/troubleshooting.md'), 'utf8');
const allOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const quotes = [
  ...allOf(page, /^```text\n(.*?)\n```/gms).flatMap(block => block.split('\n')),
  ...allOf(page, /`([^`\n]+)`/g),
];

const source = ['core/src', 'guard/src', 'download/src', 'filepeek/src/cli']
  .map(folder => join(root, 'packages', folder))
  .flatMap(folder => readdirSync(folder, {recursive: true}).map(name => join(folder, name)))
  .filter(path => path.endsWith('.ts'))
  .map(path => readFileSync(path, 'utf8'))
  .join('\n');

test('each code in the source is on the page', () => {
  const declared = allOf(source, /type \w+Code =([^;]+);/g).flatMap(union => allOf(union, /'(.+?)'/g));
  const systemLike = allOf(source, /(?:code: |\[)'(E[A-Z]+)'(?=, (?:path|'a ))/g);
  const codes = [...declared, ...systemLike];
  expect(codes).toEqual(expect.arrayContaining(['not-allowed', 'bad-url', 'EEXIST', 'EISDIR', 'EINVAL']));
  expect(codes.filter(code => !quotes.some(quote => quote === code || quote.startsWith(`${code}:`)))).toEqual([]);
});

test('each message in the source is on the page', () => {
  const placeholder = /\$\{(?:[^{}]|\{[^{}]*\})*\}/;
  const literal = `'[^']*'|"[^"]*"|\`(?:${placeholder.source}|[^\`])*\``;
  const call = new RegExp(String.raw`(?:Error|refuse)\(\s*(?:'[a-z-]+',\s*)?(${literal})`, 'g');
  const messages = allOf(source, call).map(message => message.slice(1, -1));
  expect(messages.length).toBeGreaterThan(50);
  const isQuoted = message => quotes.some(quote => message.split(placeholder).every(part => quote.includes(part)));
  expect(messages.filter(message => !isQuoted(message))).toEqual([]);
});

const folder = mkdtempSync(join(tmpdir(), 'filepeek-'));
afterAll(() => rmSync(folder, {recursive: true}));

const png = sample('png_rgb.png').bytes;
const bytesOf = id => samples.find(each => each.id === id).bytes;
const text = Buffer.from.bind(Buffer);
const check = (bytes, options, claims) => createGuard({allow: ['jpg', 'png'], ...options}).check(bytes, claims);
const mine = {id: 'mine', detect: () => Promise.reject(new Error('Oops'))};
const asyncFormat = defineFormat({ext: 'mine', mime: 'a/a', name: 'A', kind: 'data', check: async () => true});

const ADDRESS = 'https://example.com/a';
const answering = (init, body = null) => ({fetch: async () => new Response(body, init)});
const get = (input, options) => downloadFile(input, `${folder}/`, {...answering({}, png), ...options});
const redirecting = answering({status: 302, headers: {location: ADDRESS}});

test.each([
  () => fileType.fromBuffer('photo.jpg'),
  () => fileType.fromStream(Readable.from(['text'])),
  () => fileType.fromStream(new Response('')),
  () => fileType.without('jpeg'),
  () => FileType.create([], {maxEntries: 0}),
  () => fileType.fromFile('.'),
  () => FileType.create(mine).fromBuffer(png),
  () => FileType.create(mine).fromBufferSync(png),
  () => FileType.create(asyncFormat).fromBuffer(png),
  () => check(sample('exe_console.exe').bytes),
  () => check(bytesOf('svg'), {allow: 'image/*'}),
  () => check(text('\x01\x02\x03\x04')),
  () => check(text(png.toString('base64'))),
  () => check(text(`data:image/png;base64,${png.toString('base64')}`)),
  () => check(text('--a\r\nContent-Disposition: form-data\r\n\r\n\0\x01')),
  () => check(text(png.toString())),
  () => check(Buffer.concat([text('\n'), png])),
  () => check(png, {}, {name: 'a.jpg'}),
  () => check(png, {}, {mime: 'text/html'}),
  () => check(Buffer.concat([png], 2000), {maxSize: 1000}),
  () => check(Readable.from([Buffer.concat([png], 2000)]), {maxSize: 1000}),
  () => check(png, {maxPixels: 100}),
  () => check(sample('docx_writer.docx').bytes.subarray(0, 40), {allow: 'zip'}),
  () => check(sample('pdf_writer.pdf').bytes.subarray(0, 100), {allow: 'pdf', denyTraits: 'needsPassword'}),
  () => check(bytesOf('qoi'), {allow: 'qoi', maxPixels: 100}),
  () => check(text('')),
  () => check(png, {allow: 'image/pdf'}),
  () => check(png, {accept: 'png'}),
  () => check(png, {allow: [/png/]}),
  () => check(png, {maxSize: '10MB'}),
  () => check(png, {onMismatch: 'ignore'}),
  () => check(png, {}, {name: {}}),
  () => check({buffer: png}),
  () => createBareGuard({fileType, denyTraits: 'hasMacros'}),
  () => createGuard({}).save(png),
  () => get('a'),
  () => get('file:///a'),
  () => get(ADDRESS, {allowUrl: () => false}),
  () => get(ADDRESS, redirecting),
  () => get(ADDRESS, answering({status: 404})),
  () => get(new Request(ADDRESS, {redirect: 'error'}), redirecting),
  () => get(ADDRESS, {filter: () => false}),
  () => get(ADDRESS, {fetch: () => Promise.reject(new Error('other side closed'))}),
  () => get(new Request(ADDRESS, {integrity: `sha256-${'A'.repeat(43)}=`})),
  () => get(ADDRESS, {fetch: () => new Promise(() => {}), timeout: 50}),
  () => get(ADDRESS, {timeout: 0}),
  () => get(ADDRESS, {...answering({}), allow: 'png'}),
  () => get(undefined),
  () => downloadFile(ADDRESS, undefined, answering({}, png)),
  () => download.promise(ADDRESS, {...answering({}, png), target: 'a.png'}),
])('the page quotes message %# as it is printed', async provoke => {
  const {message} = await Promise.resolve()
    .then(provoke)
    .catch(error => error);
  expect(quotes.includes(message), message).toBe(true);
});

test.each([
  '--mimetype',
  '--allow',
  '--json=1',
  'get --max-size big',
  '--timeout soon',
  '--overwrite',
  'get',
  '--mismatch .',
  'https://',
  '--detector ./mine.mjs .',
])('the page quotes the message of filepeek %s', line => {
  writeFileSync(join(folder, 'mine.mjs'), 'export const answer = 42;');
  const args = [join(root, 'packages/filepeek/dist/bin.js'), ...line.split(' ')];
  const {stderr, status} = spawnSync(process.execPath, args, {cwd: folder, encoding: 'utf8'});
  expect([quotes.includes(stderr.trim()), status], stderr).toEqual([true, 2]);
});

test.each([
  ['../a.JPEG', bytesOf('jpg'), 'a.jpg'],
  ['a.jpg', png, 'a.png'],
  ['run.bat', text('echo hello\n'), 'run.txt'],
  ['a.php.jpg', bytesOf('jpg'), 'a_php.jpg'],
])('%s is stored under the name that the page gives', async (name, bytes, stored) => {
  const {safeName} = await check(bytes, {allow: ['jpg', 'png', 'txt'], onMismatch: 'rename'}, {name});
  expect(safeName).toBe(stored);
  expect(page.split('\n').find(row => row.startsWith(`| \`${name}\``))).toContain(`| \`${stored}\` |`);
});
