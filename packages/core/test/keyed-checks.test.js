import {
  cfb,
  cfbHas,
  ftypHas,
  onlyIf,
  textMatches,
  textStartsWith,
  xml,
  xmlRootIs,
  zip,
  zipHas,
  zipHasAll,
} from '@filepeek/containers';
import {defineFormat, FileType, keyedCheck} from '@filepeek/core';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {ftyp} from '../../../test/builders/boxes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildZip} from '../../../test/builders/zip.js';
import {runs} from '../../../test/support/runs.js';

const declare = (check, index, parent) =>
  defineFormat({ext: `f${index}`, mime: `x/f${index}`, name: 'Format', kind: 'data', parent, check});

/** The same formats with their keys, and with the keys hidden, so that every check runs. */
function bothEngines(checks, parent) {
  const hidden = checks.map(check => (head, probe) => check(head, probe));
  return [checks, hidden].map(list => FileType.create(list.map((check, index) => declare(check, index, parent))));
}

test('only the checks whose keys a file has are run, in their order', () => {
  const ran = [];
  const asked = [];
  const byLetters = keys => {
    asked.push(keys);
    return head => [...head.text(0, head.length)];
  };
  const noting = name => () => ran.push(name) < 0;
  const checks = [...'abc'].map(letter => keyedCheck(byLetters, [letter], noting(letter)));
  const engine = FileType.create(
    [checks[0], noting('plain'), checks[1], checks[2]].map((check, index) => declare(check, index)),
  );
  for (const text of ['ca', 'b']) engine.fromBufferSync(Buffer.from(text));
  expect(ran).toEqual(['a', 'plain', 'c', 'plain', 'b']);
  expect(asked).toEqual([['a', 'b', 'c']]);
});

test('a finder that cannot tell skips nothing', () => {
  const check = keyedCheck(
    () => () => undefined,
    ['a'],
    () => true,
  );
  expect(FileType.create(declare(check, 0)).fromBufferSync(Buffer.from('b')).ext).toBe('f0');
});

test("a finder's error is blamed on the first format that needs it", () => {
  const failing = () => () => {
    throw new Error('No keys');
  };
  const keyed = declare(
    keyedCheck(failing, ['a'], () => true),
    1,
  );
  for (const formats of [[keyed], [declare(() => false, 0), keyed]])
    expect(() => FileType.create(formats).fromBufferSync(Buffer.from('a'))).toThrow(/"f1".*No keys/);
});

test.each([
  ['begin', 'utf8', 'f0'],
  ['BEGIN', 'utf8', 'f0'],
  ['\ufeff \r\n#begin', 'utf8', 'f0'],
  ['\ufeff\tbegin', 'utf16le', 'f0'],
  ['to begin', 'utf8', undefined],
  ['b', 'utf8', undefined],
  ['begin\0', 'utf8', undefined],
  [' ', 'utf8', undefined],
])('textStartsWith on %j in %s', (text, encoding, ext) => {
  const engine = FileType.create(declare(textStartsWith('B#', textMatches(/begin/i)), 0));
  expect(engine.fromBufferSync(Buffer.from(text, encoding))?.ext).toBe(ext);
});

const word = unit => fc.string({unit: fc.constantFrom(...unit), minLength: 1, maxLength: 3});
const zipName = word('aAb1q/\\');
const zipPattern = fc.oneof(
  zipName,
  fc.tuple(fc.option(zipName, {nil: ''}), fc.option(zipName, {nil: ''})).map(parts => parts.join('*')),
);
const cfbName = word('aAb1q');
const some = arbitrary => fc.array(arbitrary, {minLength: 1, maxLength: 4});

test.each([
  [
    'zip',
    zip,
    fc.tuple(fc.constantFrom(zipHas, zipHasAll), some(zipPattern)),
    some(zipName).map(names => buildZip(names.map(name => [name, '']))),
  ],
  [
    'cfb',
    cfb,
    fc.tuple(
      fc.constant(cfbHas),
      some(
        fc.oneof(
          cfbName,
          cfbName.map(name => `${name}*`),
        ),
      ),
    ),
    some(cfbName).map(names => buildCfb(streams(...names))),
  ],
  [
    'xml',
    xml,
    fc.tuple(
      fc.constant(xmlRootIs),
      word('ab').map(name => [name]),
    ),
    word('abA').map(name => Buffer.from(`<?xml version="1.0"?><${name}/>`)),
  ],
  [
    'ftyp',
    undefined,
    fc.tuple(fc.constant(ftypHas), some(fc.constantFrom('aaaa', 'bbbb', 'cccc'))),
    fc.constantFrom('aaaa', 'dddd').map(brand => ftyp(brand)),
  ],
  [
    'head',
    undefined,
    fc.tuple(
      fc.constant(onlyIf),
      fc.tuple(
        fc.constantFrom('text', 'binary'),
        fc.constant(() => true),
      ),
    ),
    fc.uint8Array({minLength: 1, maxLength: 5}),
  ],
  [
    'first characters',
    undefined,
    fc.tuple(
      fc.constant(textStartsWith),
      fc.tuple(
        word('aB#'),
        fc.constant(() => true),
      ),
    ),
    fc.tuple(word('aAb# \n\ufeff\0'), fc.constantFrom('utf8', 'utf16le')).map(text => Buffer.from(...text)),
  ],
])('the index of %s changes no answer, whole or cut', (_, parent, check, file) => {
  const property = fc.property(some(check), file, fc.nat(), (declared, bytes, cut) => {
    const [keyed, plain] = bothEngines(
      declared.map(([make, parameters]) => make(...parameters)),
      parent,
    );
    for (const data of [bytes, bytes.subarray(0, cut % bytes.length)])
      expect(keyed.fromBufferSync(data)).toEqual(plain.fromBufferSync(data));
  });
  fc.assert(property, {numRuns: runs(1500)});
});
