import {FileType} from '@filepeek/core';
import {assertConformance, checkConformance} from '@filepeek/core/testing';
import {expect, test} from 'vitest';
import {bytes} from '../../../test/builders/bytes.js';
import {format} from '../../../test/support/formats.js';

const good = format('good', {magic: '\0GOOD'});
const samples = [{id: 'good', bytes: bytes('\0GOOD and more')}];
const withCheck = check => format('good', {magic: '\0GOOD', check});
const kindsOf = async (...parameters) => [
  ...new Set((await checkConformance(...parameters)).map(problem => problem.kind)),
];

test('passes a sound format, and a foreign detector', async () => {
  expect(await checkConformance(good, samples)).toEqual([]);
  const foreign = async tokenizer => {
    const start = Buffer.alloc(5);
    await tokenizer.readBuffer(start);
    return `${start}` === '\0GOOD' ? {ext: 'good', mime: 'a/b'} : undefined;
  };
  expect(await checkConformance(foreign, samples)).toEqual([]);
});

test('reports a format that an earlier one shadows', async () => {
  const greedy = format('greedy', {magic: '\0GO'});
  expect(await checkConformance(good, samples, {after: FileType.create(greedy)})).toEqual([
    {kind: 'shadowed', message: 'The sample of good: good matches, but is shadowed by greedy'},
  ]);
  expect(await kindsOf([greedy, good], samples)).toEqual(['no-sample', 'shadowed']);
});

test.each([
  ['wrong-result', withCheck(() => false)],
  ['sources-disagree', withCheck((_, probe) => probe.size !== undefined)],
  ['throws', withCheck(head => new DataView(head.bytes().slice().buffer).getUint32(5) > 0)],
  ['noise', format('good', {magic: '\0'})],
  ['noise', format('good', {magic: ['\0GOOD', 'THE']})],
  [
    'truncation',
    [format('good', {id: 'short', magic: '\0GOOD', check: head => head.length === 6}), good],
    {id: 'short', bytes: bytes('\0GOOD!')},
  ],
])('reports %s', async (kind, detectors, ...more) => {
  expect(await kindsOf(detectors, [...samples, ...more])).toEqual([kind]);
});

test('assertConformance rejects with the list', async () => {
  await expect(assertConformance(good, [])).rejects.toThrow('[no-sample] good has no sample');
});
