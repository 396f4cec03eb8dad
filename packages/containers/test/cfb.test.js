import {cfb, cfbHas} from '@filepeek/containers/cfb';
import {FileType} from '@filepeek/core';
import {expect, test} from 'vitest';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {format} from '../../../test/support/formats.js';
import {detectBothWays} from '../../../test/support/sources.js';

const engine = FileType.create([
  format('xls', {parent: cfb, check: cfbHas('Workbook')}),
  format('doc', {parent: cfb, check: cfbHas('WordDocument')}),
]);
const filler = streams(...Array.from({length: 40}, (_, i) => `stream${i}`));

test.each([512, 4096])('follows the FAT through sectors of %i bytes, in any letter case', async sectorSize => {
  expect((await detectBothWays(engine, buildCfb({...filler, WORKBOOK: null}, {sectorSize}))).id).toBe('xls');
});

test('follows the DIFAT in a large file', () => {
  expect(engine.fromBufferSync(buildCfb({...filler, WordDocument: null}, {payload: 30e6, gap: 1})).id).toBe('doc');
});

test('needs no DIFAT for a directory in one piece, far into a file', () => {
  const file = buildCfb({...filler, WordDocument: null}, {payload: 30e6});
  file.writeUInt32LE(0xfffffffe, 68);
  expect(engine.fromBufferSync(file).id).toBe('doc');
});

test("looks only at the root's own children", async () => {
  expect((await detectBothWays(engine, buildCfb({ObjectPool: {_1: streams('Workbook')}, WordDocument: null}))).id).toBe(
    'doc',
  );
  expect((await detectBothWays(engine, buildCfb({ObjectPool: streams('Workbook')}))).id).toBe('cfb');
});

test('puts encryption first', () => {
  expect(engine.fromBufferSync(buildCfb(streams('Workbook', 'EncryptedPackage'))).id).toBe('cfb');
});

test('asks for the directory of a cut file', async () => {
  const whole = buildCfb(streams('Workbook'), {payload: 20_000});
  expect(await detectBothWays(engine, whole.subarray(0, 4100))).toMatchObject({
    id: 'cfb',
    minimumRequiredBytes: whole.length - 384,
  });
});
