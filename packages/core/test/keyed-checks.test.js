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
import {defineFormat, FileType, keyedCheck, sharedCheck} from '@filepeek/core';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {ftyp} from '../../../test/builders/boxes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildZip} from '../../../test/builders/zip.js';
import {runs} from '../../../test/support/runs.js';

const seeded = count => ({seed: 20_261_224, numRuns: runs(count)});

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

const readTag = head => head.text(4, 3);
function* peekTag(_head, probe) {
  return (yield* probe.view(4, 3)).text(0, 3);
}
const finders = {
  text: () => head => [head.text(4, 3)],
  has: tags => head => tags.filter(tag => head.has(4, tag)),
  numbers: () => head => [String.fromCharCode(head.u8(4), head.u8(5), head.u8(6))],
  known: () => (_head, probe) => [probe.known(readTag).value],
  knownLater: () => (_head, probe) => probe.known(peekTag) && [probe.known(peekTag).value],
};
const tagChecks = {
  text: tag => head => head.text(4, 3) === tag,
  has: tag => head => head.has(4, tag),
  shared: tag => sharedCheck(readTag, found => found === tag),
  sharedLater: tag => sharedCheck(peekTag, found => found === tag),
};
const game = defineFormat({ext: 'game', mime: 'x/game', name: 'Game', kind: 'data', magic: 'GAME'});

test('a cut key leaves the parent incomplete, and no other format', () => {
  const level = keyedCheck(finders.text, ['lvl'], tagChecks.has('lvl'));
  const cut = Buffer.from('GAMEl');
  expect(FileType.create([declare(level, 0, game), declare(() => true, 1, game)]).fromBufferSync(cut)).toMatchObject({
    ext: 'f1',
    incomplete: true,
  });
  const other = defineFormat({...game.result, ext: 'other', magic: 'GAME', check: () => false});
  expect(FileType.create([declare(level, 0), other]).fromBufferSync(cut)).toBeUndefined();
});

test('no sort of finder changes an answer, wherever the data is cut', () => {
  const tag = fc.constantFrom('lvl', 'lvx', 'sav');
  const anyOf = object => fc.constantFrom(...Object.values(object));
  const keyed = fc
    .tuple(anyOf(finders), tag, anyOf(tagChecks))
    // `has` rules a key out by its first byte. A check that reads all three would miss bytes that cannot matter.
    .filter(([finder, , checkOf]) => finder !== finders.has || checkOf === tagChecks.has)
    .map(([finder, key, checkOf]) => keyedCheck(finder, [key], checkOf(key)));
  const unkeyed = fc.constantFrom(
    () => true,
    () => false,
    head => head.u8(9) === 0,
    head => head.u8(5) === 0,
  );
  const checks = fc.array(fc.oneof(keyed, keyed, unkeyed), {minLength: 1, maxLength: 5});
  const property = fc.property(checks, fc.constantFrom(game, undefined), tag, (list, parent, key) => {
    const [indexed, plain] = bothEngines(list, parent).map(engine => engine.append(game));
    const whole = Buffer.from(`GAME${key} and more`);
    for (let length = 0; length <= whole.length; length++) {
      const data = whole.subarray(0, length);
      expect([length, indexed.fromBufferSync(data)]).toEqual([length, plain.fromBufferSync(data)]);
    }
  });
  fc.assert(property, seeded(2000));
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
  fc.assert(property, seeded(1500));
});
