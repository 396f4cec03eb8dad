import {readFileSync} from 'node:fs';
import {FileType, fileType, plainText as usual} from 'filepeek';
import {plainText} from 'filepeek/charsets';
import {createGuard, responseHeaders} from 'filepeek/guard';
import {checkConformance} from 'filepeek/testing';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {bytes, noise, seededRandom, utf16le} from '../../../test/builders/bytes.js';
import {samples} from '../../../test/support/samples.js';
import {chunksOf, detectBothWays, scratchFolder, sources, streamKinds} from '../../../test/support/sources.js';
import {TEXTS} from './texts.js';

const engine = fileType.append(plainText);
const LABELS = Object.keys(TEXTS);
const table = label => readFileSync(new URL(`samples/${label}.csv`, import.meta.url));
const ascii = length => Buffer.alloc(length, '1;plain\n');
const charsetOf = data => engine.fromBufferSync(data)?.charset;

test.each(LABELS)('names %s', label => {
  const {id, charset} = engine.fromBufferSync(table(label));
  expect([id, charset]).toEqual(['csv', label]);
  expect(new TextDecoder(charset).decode(table(label), {stream: true})).toBe(TEXTS[label]);
});

test.each([
  ['ASCII', bytes('plain'), 'utf-8'],
  ['UTF-8', Buffer.from(TEXTS.gbk), 'utf-8'],
  ['UTF-8 with a broken character', bytes(Buffer.from(TEXTS.gbk), '\xe8\n'), 'utf-8'],
  ['UTF-16', utf16le(`\ufeff${TEXTS.gbk}`), 'utf-16le'],
  ['one accent', bytes('Split-Dalmati\xeb'), 'windows-1252'],
  ['padded text', bytes(...Array(3).fill(table('shift_jis')), '\x1a\0\0\0'), 'shift_jis'],
  ['noise', noise(500), undefined],
])('tells %s', (_, data, charset) => {
  expect(charsetOf(data)).toBe(charset);
});

test('has the formats of the usual plainText, and gives their answers', () => {
  const other = fileType.append(usual);
  expect(engine.formats).toEqual(other.formats);
  for (const each of samples.filter(({family}) => family === 'plain'))
    expect(engine.fromBufferSync(each.bytes).id).toBe(other.fromBufferSync(each.bytes).id);
});

test('JSON in Shift JIS may have a backslash as a second byte', () => {
  const note = table('shift_jis').toString('latin1').split(/[;\n]/)[5];
  expect(note).toContain('\\');
  expect(engine.fromBufferSync(bytes(`{"note": "${note}"}`))).toMatchObject({id: 'json', charset: 'shift_jis'});
});

test('conforms', async () => {
  const own = ['windows-1250', 'shift_jis'].map(label => ({id: 'csv', bytes: table(label)}));
  const plain = samples.filter(({family}) => family === 'plain');
  // The first line of NDJSON is JSON, as it is with the usual plainText.
  expect(await checkConformance(plainText, [...plain, ...own])).toEqual([
    {kind: 'truncation', message: expect.stringMatching(/^ndjson.* settled as json$/)},
  ]);
});

describe('after a start in ASCII', () => {
  test.each(Object.entries(sources))('%s reads on', async (_, detect) => {
    const result = await detect(engine, bytes(ascii(600_000), table('windows-1251')));
    expect([result.id, result.charset, result.incomplete]).toEqual(['csv', 'windows-1251', undefined]);
  });

  test.each([
    ['utf-8', Buffer.from('é\n')],
    ['windows-1252', bytes('\xe9\n')],
    ['iso-2022-jp', bytes('\x1b$BF|\x1b(B\n')],
  ])('%s may start at the edge of a window', (charset, rest) => {
    for (let length = 32_760; length < 32_770; length++) expect(charsetOf(bytes(ascii(length), rest))).toBe(charset);
  });

  test.each(['gbk', 'big5', 'shift_jis', 'euc-jp', 'euc-kr'])('a window may end inside a character of %s', label => {
    const line = bytes(
      table(label)
        .toString('latin1')
        .replace(/id;note|\n\d?;?/g, ''),
    );
    for (const start of ['a', 'aa']) expect(charsetOf(bytes(start, Buffer.alloc(40_000, line)))).toBe(label);
  });

  test.each([{maxLookahead: 100_000}, {maxBytesRead: 200_000}])('a limit ends the search: %o', async limits => {
    const limited = FileType.create(plainText, limits);
    for (const data of [ascii(100_000), bytes(ascii(100_000), table('gbk')), ascii(99_999)]) {
      const {id, charset, incomplete} = await detectBothWays(limited, data);
      expect([id, charset, incomplete]).toEqual(['csv', 'utf-8', undefined]);
    }
  });

  test('a guard admits a table that is ASCII beyond the look-ahead', async () => {
    const data = ascii(2 ** 24 + 800);
    const guard = createGuard({allow: ['csv'], fileType: engine});
    const stream = () => streamKinds.node(chunksOf(data));
    const admitted = {type: {id: 'csv', charset: 'utf-8'}};
    expect(await guard.check(data)).toMatchObject({ok: true, ...admitted});
    expect(await guard.check(stream())).toMatchObject({ok: true, ...admitted});
    expect((await guard.save(stream(), `${scratchFolder()}/`)).type).toMatchObject(admitted.type);
  });

  test('a stream that never ends is read no further than the look-ahead', async () => {
    let length = 0;
    async function* endless() {
      for (const chunk = ascii(65_536); ; length += chunk.length) yield chunk;
    }
    expect(await engine.fromStream(endless())).toMatchObject({id: 'csv', charset: 'utf-8'});
    expect(length).toBeLessThanOrEqual(2 ** 24);
  });

  test('a guard that saves a stream finds the encoding beyond what it holds', async () => {
    const stream = streamKinds.node(chunksOf(bytes(ascii(800_000), table('windows-1250'))));
    const guard = createGuard({allow: ['csv'], fileType: engine});
    const {type} = await guard.save(stream, `${scratchFolder()}/`, {name: 'a.csv'});
    expect(responseHeaders(type)['Content-Type']).toBe('text/csv; charset=windows-1250');
  });
});

describe('hostile input', () => {
  const decodable = charset =>
    [undefined, 'unknown-8bit'].includes(charset) || new TextDecoder(charset).encoding === charset;

  test.each([
    ['one endless word', '\xe4'],
    ['lead bytes and digits', '\x81\x30'],
    ['endless cells', '\xe9;'],
    ['escapes that lead nowhere', '\x1b$'],
    ['open tags', '<meta \xe9'],
  ])('%s', async (_, unit) => {
    const {charset} = await detectBothWays(engine, bytes('text ', Buffer.alloc(1e6, bytes(unit))));
    expect(decodable(charset ?? 'none')).toBe(true);
  });

  test('mutated tables get a label from every source, and nothing is logged', async () => {
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    const random = seededRandom(1);
    for (let round = 0; round < 500; round++) {
      const data = bytes(table(LABELS[random(LABELS.length)]), table(LABELS[random(LABELS.length)]));
      for (let count = random(6); count > 0; count--) data[random(data.length)] = random(256);
      const result = await detectBothWays(engine, data.subarray(random(20), 21 + random(data.length)));
      expect(decodable(result?.charset)).toBe(true);
    }
    expect(warn).not.toHaveBeenCalled();
  });
});
