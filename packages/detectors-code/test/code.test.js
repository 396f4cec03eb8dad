import {checkConformance} from '@filepeek/core/testing';
import {code, js, md} from '@filepeek/detectors-code';
import {fileType, plainText} from 'filepeek';
import {plainText as withCharsets} from 'filepeek/charsets';
import {expect, test} from 'vitest';
import {others, texts} from './texts.js';

const plain = fileType.append(plainText);
const engine = plain.append(code);
const detect = text => engine.fromBufferSync(Buffer.from(text));
const cases = Object.entries(texts).flatMap(([ext, list]) => list.map(text => [ext, text]));

test.each(cases)('%s is told in any encoding and with any line ends: %j', (ext, text) => {
  expect(detect(text)).toMatchObject({ext, charset: 'utf-8', active: false, parent: {id: 'txt'}});
  for (const end of ['\r\n', '\r']) expect(detect(text.replaceAll('\n', end)).ext).toBe(ext);
  expect(detect(`\ufeff${text}`).ext).toBe(ext);
  expect(detect(text.trimEnd()).ext).toBe(ext);
  expect(detect(text.replaceAll('\n', '  \n')).ext).toBe(ext);
  expect(detect(Buffer.from(`\ufeff${text}`, 'utf16le'))).toMatchObject({ext, charset: 'utf-16le'});
});

test.each(others)('%j stays txt', text => {
  expect(detect(text).id).toBe('txt');
});

test('a licence header is looked past', () => {
  const terms = 'You may copy this text if you keep this notice with it.\n'.repeat(200);
  expect(detect(`/*\n${terms}*/\n${texts.java[0]}`).ext).toBe('java');
  expect(detect(terms.replace(/^Y/gm, '// Y') + texts.go[0]).ext).toBe('go');
  expect(detect(terms.replace(/^Y/gm, '# Y') + texts.rb[0]).ext).toBe('rb');
});

test.each([
  ['json', '{\n  "name": "kettle"\n}\n'],
  ['csv', 'id,query\n1,SELECT 1;\n2,SELECT 2;\n'],
  ['xml-undeclared', '<kettle>\nimport os\nfrom sys import argv\n</kettle>\n'],
  ['py', '#!/usr/bin/python3\nfrom sys import argv\n'],
])('%s keeps its answer', (id, text) => {
  expect(detect(text).id).toBe(id);
});

test('a language alone does not claim the text of another', () => {
  const some = plain.append(js, md);
  expect(some.fromBufferSync(Buffer.from(texts.js[0])).id).toBe('js-source');
  expect(some.fromBufferSync(Buffer.from(texts.ts[0])).id).toBe('txt');
});

test('every language has a text, and an id of its own', () => {
  expect(code.map(({ext}) => ext)).toEqual(Object.keys(texts));
  expect(code.filter(({id}) => plain.formats.some(format => format.id === id))).toEqual([]);
});

// Each alone, because the start of a TypeScript file is JavaScript, and the kit wants a cut file to be no sibling.
test.each(code)('$id conforms', async language => {
  const samples = texts[language.ext].map(text => ({id: language.id, name: text, bytes: Buffer.from(text)}));
  expect(await checkConformance([language], samples)).toEqual([]);
});

test.each([
  ['empty comments', '/**/', 'txt'],
  ['comments that never end', '/* a\n', 'txt'],
  ['one word', 'a', 'txt'],
  ['lines of modifiers', `${'public '.repeat(34)}\n`, 'txt'],
  ['lines of open brackets', `a${'[('.repeat(119)}\n`, 'txt'],
  ['deep indentation', `${' '.repeat(4000)}a\n`, 'txt'],
  ['code fences', '```\n', 'md'],
])('hostile input: endless %s', (_, unit, ext) => {
  expect(detect(Buffer.alloc(1 << 20, unit)).ext).toBe(ext);
});

test('a guess has the charset that filepeek/charsets names', () => {
  // "Привет, это чайник, он кипятит воду", in Windows-1251.
  const comment =
    '# \xcf\xf0\xe8\xe2\xe5\xf2, \xfd\xf2\xee \xf7\xe0\xe9\xed\xe8\xea, \xee\xed \xea\xe8\xef\xff\xf2\xe8\xf2 \xe2\xee\xe4\xf3\n';
  const type = fileType.append(withCharsets, code).fromBufferSync(Buffer.from(comment + texts.rb[0], 'latin1'));
  expect(type).toMatchObject({ext: 'rb', charset: 'windows-1251'});
});
