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

const SECTOR = 512;
const directoryOf = file => file.readUInt32LE(48);
const setFat = (file, sector, next) => file.writeUInt32LE(next, SECTOR + sector * 4);

test('only the FAT orders the sectors of the directory, however far into the file', () => {
  // Four entries to a sector: the embedded workbook is third in the second sector, and the text is third in the third.
  const tree = {
    ...streams('a', 'b', 'c'),
    ObjectPool: streams('d', 'Workbook', 'e'),
    ...streams('f', 'g', 'WordDocument', 'h'),
  };
  const file = buildCfb(tree, {payload: 20e6});
  const first = directoryOf(file);
  const [second, third] = [2, 3].map(index => file.subarray((first + index) * SECTOR).subarray(0, SECTOR));
  const copy = Buffer.from(second);
  third.copy(second);
  copy.copy(third);
  setFat(file, first, first + 2);
  setFat(file, first + 2, first + 1);
  setFat(file, first + 1, 0xfffffffe);
  expect(engine.fromBufferSync(file)).toBe(engine.formats.find(({id}) => id === 'doc'));
});

test.each([
  ['ends early', file => setFat(file, directoryOf(file), 0xfffffffe)],
  ['runs in a circle', file => setFat(file, directoryOf(file) + 1, directoryOf(file))],
  ['has no start', file => file.writeUInt32LE(0xfffffffe, 48)],
  ['has sectors of no known size', file => file.writeUInt16LE(20, 30)],
])('a directory that %s leaves the answer open', async (_, damage) => {
  const file = buildCfb({...filler, WordDocument: null});
  damage(file);
  const {id, incomplete, minimumRequiredBytes} = await detectBothWays(engine, file);
  expect([id, incomplete, minimumRequiredBytes]).toEqual(['cfb', true, undefined]);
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
