import {FileType} from '@filepeek/core';
import {image} from '@filepeek/detectors-image';
import {expect, test} from 'vitest';
import {box, ftyp} from '../../../test/builders/boxes.js';
import {be32, bytes, zeros} from '../../../test/builders/bytes.js';
import {buildTiff} from '../../../test/builders/tiff.js';
import {sample} from '../../../test/support/samples.js';

const engine = FileType.create(image);
const idOf = data => engine.fromBufferSync(data)?.id;

test('an animated PNG is found behind long metadata', () => {
  const apng = sample('apng_two-frames.apng').bytes;
  expect(idOf(bytes(apng.subarray(0, 33), be32(25_000), 'iTXt', zeros(25_004), apng.subarray(33)))).toBe('apng');
});

test.each([
  [['mif1', 'miaf', 'avif'], 'avif'],
  [['msf1', 'avis'], 'avif'],
  [['mif1', 'heic'], 'heic'],
  [['heix', 'mif1'], 'heic'],
  [['msf1', 'mif1', 'heic', 'hevc'], 'heic-sequence'],
  [['isom', 'av01', 'hvc1'], undefined],
])('the brands %s make %s', (brands, id) => {
  expect(idOf(bytes(ftyp(...brands), box('meta')))).toBe(id);
});

test.each(['NIKON CORPORATION', 'SONY', 'PENTAX', 'Canon'])('a developed TIFF from a %s camera is a TIFF', make => {
  expect(idOf(buildTiff({259: 1, 262: 2, 271: make}))).toBe('tif');
});

test('sensor data of an unknown maker is a TIFF', () => {
  expect(idOf(buildTiff({262: 32_803, 271: 'Acme'}))).toBe('tif');
});

test.each([
  'BMW sold more cars this year than last.',
  'GIF89a is, as formats go, old.',
  'P1 is the first priority',
  'P2 3 4 5 people came',
  '<svg is how it starts',
])('%j is no image', text => {
  expect(idOf(bytes(text))).toBeUndefined();
});
