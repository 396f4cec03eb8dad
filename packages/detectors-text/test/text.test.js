import {FileType} from '@filepeek/core';
import {plainText, text} from '@filepeek/detectors-text';
import {describe, expect, test} from 'vitest';
import {bytes, le32, noise, utf16be, utf16le} from '../../../test/builders/bytes.js';
import {samples} from '../../../test/support/samples.js';
import {detectBothWays} from '../../../test/support/sources.js';

const engine = FileType.create([text, plainText]);
const idOf = source => engine.fromBufferSync(Buffer.from(source))?.id;

const savedAs = {
  'UTF-8 with a BOM': source => Buffer.from(`\ufeff${source}`),
  'UTF-16LE': source => utf16le(`\ufeff${source}`),
  'UTF-16BE': source => utf16be(`\ufeff${source}`),
  'UTF-16LE without a BOM': utf16le,
  'UTF-16BE without a BOM': utf16be,
  'UTF-32LE': source => le32(0xfeff, ...Buffer.from(source)),
  'a code page': bytes,
  CRLF: source => Buffer.from(source.replace(/\r?\n/g, '\r\n')),
  'blank lines first': source => Buffer.from(`\n \r\n${'\n'.repeat(600)}${source}`),
};

/** The first is UTF-16 already. The others have their marks in fixed columns of one byte each. */
const FIXED_ENCODING = ['reg', 'igs', 'por'];

const textSamples = samples.filter(
  ({family, id}) => ['text', 'plain'].includes(family) && !FIXED_ENCODING.includes(id),
);

test.each(Object.entries(savedAs))('every sample keeps its answer as %s', async (_, save) => {
  for (const {name, id, bytes: data} of textSamples)
    expect([name, (await detectBothWays(engine, save(`${data}`)))?.id]).toEqual([name, id]);
});

test.each(['html', 'xhtml', 'rss', 'atom', 'kml', 'gpx', 'vcf', 'ics', 'vtt', 'm3u', 'eml', 'mhtml', 'php', 'fb2'])(
  '%s keeps its answer in another letter case',
  id => {
    const source = `${textSamples.find(each => each.id === id).bytes}`;
    expect([idOf(source.toUpperCase()), idOf(source.toLowerCase())]).toEqual([id, id]);
  },
);

test('plain text is unknown without plainText', () => {
  for (const each of samples.filter(({family}) => family === 'plain'))
    expect(FileType.create(text).fromBufferSync(each.bytes)).toBeUndefined();
});

test.each([
  [Buffer.from('plain'), 'utf-8'],
  [Buffer.from(`a${'é'.repeat(40_000)}`), 'utf-8'],
  [bytes('caf\xe9 cr\xe8me'), 'windows-1252'],
  [bytes('\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0'), 'unknown-8bit'],
  [bytes('Jos\xe9 M\xfcller, S\xf8ren, Fran\xe7ois, Concei\xe7\xe3o'), 'windows-1252'],
  [bytes('\x93c\x9cur\x94 \x96 5 m\xb3, \xa320, 3 \x80, \xbfqu\xe9?'), 'windows-1252'],
  [bytes('Gu\xf0r\xfan \xde\xf3rsd\xf3ttir'), 'windows-1252'],
  [bytes('Pawe\xb3 Nowak'), 'unknown-8bit'],
  [bytes('Ji\xf8\xed Nov\xe1k'), 'unknown-8bit'],
  [bytes('Ay\xfee Y\xfdlmaz'), 'unknown-8bit'],
  [bytes('Ivan Peri\xe6'), 'unknown-8bit'],
  [bytes('R\xeeg\xe2'), 'unknown-8bit'],
  [bytes('\x1b$BF|K\\8l\x1b(B\n'), 'iso-2022-jp'],
  [bytes('a log in \x1b[31mred\x1b(B\x1b[m\n'), 'utf-8'],
  [utf16le('\ufeff日本語 🦊'), 'utf-16le'],
  [utf16be('plain'), 'utf-16be'],
  [noise(500), undefined],
  [bytes('\xff\xfe', noise(5000)), undefined],
])('tells the charset: %#', (data, charset) => {
  expect(engine.fromBufferSync(data)?.charset).toBe(charset);
});

describe('plain text', () => {
  test.each([
    ['{"a": [1, -2.5e3, null, "\\u00e9\\n"], "b": {}}', 'json'],
    ['[]', 'json'],
    [JSON.stringify(Array(9000).fill({key: 'value'}), null, 1), 'json'],
    [JSON.stringify({blob: 'x'.repeat(50_000)}), 'json'],
    ['{"a":1}\n{"a":2}\n'.repeat(9000), 'ndjson'],
    ['{"a":1} {"a":2}', 'txt'],
    ['{a: 1}', 'txt'],
    ['{"a":1,}', 'txt'],
    ['[section]\nkey=value\n', 'txt'],
    ['[1] A footnote.', 'txt'],
    ['42', 'txt'],
    ['a,b\n1,2', 'csv'],
    ['name\tsize\n\t1\n\t2\n', 'tsv'],
    ['Sales, by region\n\nregion;net;tax\nNorth;1,5;0,3\nSouth;2,5;0,5\n;;\n', 'csv'],
    ['sep=;\na;b\n1;2\n', 'csv'],
    ['name, age, city\nAda, 36, London\nAlan, 41, Wilmslow\n', 'csv'],
    [`id,note\n${'1,"one,\ntwo ""quoted"""\n'.repeat(3000)}`, 'csv'],
    ['id,tags\n1,"[a]"\n2,"[b]"\n', 'csv'],
    ['name\tnote\nfox\tquick, brown\ndog\tlazy, old\n', 'tsv'],
    ['Hello, world\nGoodbye, moon\n', 'txt'],
    ['Dear reader,\nthis is short, as promised.\nYours, the editors.\n', 'txt'],
    ['let a = 1;\nlet b = 2;\n', 'txt'],
    ['call(a,b);\ncall(c,d);\n', 'txt'],
    ['all:\n\techo one\n\techo two\n', 'txt'],
    ['To: all\nFrom: the office\nSubject: lunch\n\nAt noon.', 'txt'],
    ['#![allow(unused)]\nfn main() {}\n', 'txt'],
    ['<p align="center">A README</p>\n\n# Title\n', 'txt'],
    ['<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<META CONTENT="text/html">', 'html'],
    ['<!DOCTYPE html>\n日本語', 'html'],
    ['From: a@example.com\nMIME-Version: 1.0\n\nHello', 'eml'],
    ['#!/opt/bin/python3.7m\n', 'py'],
    ['<script>alert(1)</script>', 'html'],
  ])('%#', (source, id) => {
    const result = engine.fromBufferSync(Buffer.from(source));
    expect([result.id, result.incomplete]).toEqual([id, undefined]);
  });

  test('JSON in Shift JIS is JSON', () => {
    expect(idOf(bytes('{"a": "\x95\\"}'))).toBe('json');
  });

  test('a script is incomplete until its first line ends', () => {
    expect(engine.fromBufferSync(bytes('#!/usr/bin/e'))).toMatchObject({id: 'script', incomplete: true});
  });

  test('JSON that is cut is incomplete', () => {
    expect(engine.fromBufferSync(bytes('{"a": [1, 2, tr'))).toMatchObject({id: 'json', incomplete: true});
  });
});

test.each(['[[[]', '[[{}]'])('%s is incomplete where maxDepth stops the scan, however few its tokens', source => {
  const shallow = FileType.create(plainText, {maxDepth: 2});
  expect(shallow.fromBufferSync(Buffer.from(source))).toMatchObject({id: 'json', incomplete: true});
});
