import {defineFormat, FileType, fileType, plainText} from 'filepeek';
import {createGuard, safeName} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {format} from '../../../test/support/formats.js';
import {samples} from '../../../test/support/samples.js';

const DRAWINGS = 'afdesign cdr cdr-zip cgm cgm-text emf eps fig fig-canvas hpgl sketch svg wmf wpg wpg-compound';

test('maxPixels admits an image of unknown size only if it is a drawing', async () => {
  const guard = createGuard({maxPixels: 1e9});
  const passing = fileType.formats.filter(type => type.kind === 'image' && guard.judge(type).ok);
  expect(passing.map(({id}) => id).sort()).toEqual(DRAWINGS.split(' '));
  for (const {name, id, bytes} of samples.filter(each => DRAWINGS.split(' ').includes(each.id)))
    expect([name, (await guard.check(bytes)).type.id, (await guard.check(bytes)).ok]).toEqual([name, id, true]);
});

describe.each([
  ['as it is', type => type],
  ['through JSON', type => JSON.parse(JSON.stringify(type))],
  ['cloned', structuredClone],
])('a declared fact holds for a result %s', (_, copy) => {
  /** The verdicts on the format with the fact, and without it. */
  const verdicts = (fact, declare, options, claims) =>
    [true, false].map(isDeclared => {
      const own = declare({[fact]: isDeclared, magic: 'OWN'});
      const guard = createGuard({...options, fileType: fileType.append(plainText, own)});
      return guard.judge(copy(own.result), claims);
    });
  const passes = (...parameters) => verdicts(...parameters).map(({ok}) => ok);

  test('drawing', () => {
    expect(passes('drawing', rest => format('own', {kind: 'image', ...rest}), {maxPixels: 1})).toEqual([true, false]);
  });

  test('writtenAsText', () => {
    expect(passes('writtenAsText', rest => format('own', rest), {allow: ['own']}, {name: 'a.yaml'})).toEqual([
      true,
      false,
    ]);
  });

  test('guess', () => {
    const found = verdicts(
      'guess',
      rest => format('own', {kind: 'text', ...rest}),
      {allow: ['own', 'txt']},
      {name: 'a.log'},
    );
    expect(found.map(({type}) => type.id)).toEqual(['txt', 'own']);
  });

  test('variety', () => {
    const parent = format('box', {magic: 'BOX'});
    expect(passes('variety', rest => format('own', {parent, ...rest}), {allow: ['box']})).toEqual([true, false]);
  });

  test('container', () => {
    const inside = rest => format('own', {mime: 'model/own', parent: format('box', rest), variety: true, magic: 'OWN'});
    expect(passes('container', inside, {allow: ['application/*']})).toEqual([true, false]);
  });
});

test('a variety is the same as a format with its parent among its aliases, and needs a parent', () => {
  const parent = format('box', {magic: 'BOX'});
  const declare = rest => format('own', {parent, magic: 'OWN', ...rest}).result;
  expect(declare({variety: true, aliases: ['o']})).toBe(declare({aliases: ['box', 'o']}));
  expect(declare({variety: true, aliases: ['o', 'box']}).aliases).toEqual(['o', 'box']);
  expect(() => format('own', {magic: 'OWN', variety: true})).toThrow(/a format as parent/);
});

test('facts add no field to a result', () => {
  const {result} = format('own', {magic: 'OWN', kind: 'image', drawing: true});
  expect(Object.keys(result)).toEqual(['id', 'ext', 'mime', 'name', 'kind', 'aliases', 'active']);
});

test('a type that declares nothing is known by its name', async () => {
  const plugIn = () => ({ext: 'svg', mime: 'image/x-other'});
  expect((await createGuard({maxPixels: 1, fileType: fileType.prepend(plugIn)}).check(Buffer.from('a'))).ok).toBe(true);
  const wmf = defineFormat({ext: 'wmf', mime: 'image/x-other', name: 'Other', kind: 'image', magic: 'OWN'});
  expect(createGuard({maxPixels: 1, fileType: FileType.create(wmf)}).judge(wmf.result).ok).toBe(true);
  const mail = fileType.fromBufferSync(samples.find(({id}) => id === 'eml').bytes);
  expect(safeName('a.log', structuredClone(mail))).toBe('a.log');
});
