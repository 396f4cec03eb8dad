import {readdirSync, readFileSync} from 'node:fs';
import {deflateRawSync} from 'node:zlib';
import {FileType} from '@filepeek/core';
import {archive} from '@filepeek/detectors-archive';
import {fileType} from 'filepeek';
import {traits} from 'filepeek/traits';
import {expect, test} from 'vitest';
import {bytes, le32, noise, patched, seededRandom, zeros} from '../../../../test/builders/bytes.js';
import {detectBothWays, sources} from '../../../../test/support/sources.js';
import {
  CODERS,
  headerOf,
  LITERALS_CODER,
  lzmaLiterals,
  RAR5_SIGNATURE,
  rar4,
  rar4Block,
  rar4Entry,
  rar5,
  rar5Block,
  rar5Entry,
  sevenZip,
  withPackedHeader,
} from './builders.js';

const engine = fileType.append(traits);
const limitedTo = limits => FileType.create([archive, traits].flat(), limits);
const both = value => ({encrypted: value, needsPassword: value});
const answer = (file, using = engine) => using.fromBufferSync(file)?.traits.encrypted;

const folder = new URL('samples/', import.meta.url);
const sample = name => readFileSync(new URL(name, folder));
const ANSWERS = {plain: false, encrypted: true, unknown: null};
const samples = readdirSync(folder)
  .filter(name => name.endsWith('.7z'))
  .map(name => [name, ANSWERS[name.split('-')[0]], sample(name)]);

const {copy, aes} = CODERS;
const stored = (coders, options) => sevenZip(zeros(coders.length), headerOf(coders, options));
const unfinished = file => patched(file, 8, zeros(24));
const locked = {isEncrypted: true};

const rarCases = (version, rar, entry) => [
  [`${version}, plain`, false, rar([entry(), entry()])],
  [`${version}, empty`, false, rar([])],
  [`${version}, encrypted`, true, rar([entry(locked)])],
  [`${version}, last entry encrypted`, true, rar([entry({data: noise(5000)}), entry(locked)])],
  [`${version}, comment`, false, rar([entry({name: 'CMT', isService: true}), entry()])],
  [`${version}, encrypted NTFS stream`, true, rar([entry(), entry({name: 'STM', isService: true, ...locked})])],
  [`${version}, holding an encrypted archive`, false, rar([entry({data: rar([entry(locked)])})])],
  [`${version}, long name`, true, rar([entry({name: 'a'.repeat(6000), ...locked})])],
  [`${version}, zeros after the end`, false, bytes(rar([entry()]), zeros(50))],
  [`${version}, a second archive`, null, bytes(rar([entry()]), rar([entry(locked)]))],
  [`${version}, an entry after the end`, null, bytes(rar([entry()]), entry(locked))],
  [`${version}, a wrong CRC`, null, rar([patched(entry(), 0, [0, 0])])],
  [`${version}, encrypted after a wrong CRC`, true, rar([patched(entry(), 0, [0, 0]), entry(locked)])],
  [`${version}, volume`, false, rar([entry()], {flags: 1})],
];

const built = [
  ...rarCases('RAR 4', rar4, rar4Entry),
  ['RAR 4, encrypted headers', true, rar4([noise(64)], {flags: 0x80, end: []})],
  ['RAR 4, 64-bit sizes', true, rar4([rar4Entry({isLarge: true}), rar4Entry(locked)])],
  ['RAR 4, old recovery record', false, rar4([rar4Entry(), rar4Block(0x78, 0x8000, le32(9), noise(9))])],
  ['RAR 4, a second archive header', null, rar4([rar4Entry(), rar4Block(0x73, 0, zeros(6))])],
  ['RAR 5, only an unknown block', null, rar5([rar5Block(9, [0], {data: rar5Entry(locked)})])],
  ['RAR 4, no end block', false, rar4([rar4Entry()], {end: []})],
  ['RAR 4, zeros for an end block', false, rar4([rar4Entry()], {end: zeros(100)})],
  ['RAR 4, noise for an end block', null, rar4([rar4Entry()], {end: noise(100)})],
  ...rarCases('RAR 5', rar5, rar5Entry),
  ['RAR 5, encrypted headers', true, bytes(RAR5_SIGNATURE, rar5Block(4, bytes([0, 0, 15], noise(16))), noise(64))],
  ['RAR 5, unknown block', true, rar5([rar5Block(9, [0], {data: noise(9)}), rar5Entry(locked)])],
  ['RAR 5, short service record', false, rar5([rar5Entry({name: 'RR', isService: true, extra: [1, 7, 1]})])],
  ['RAR 5, record beyond its header', null, rar5([rar5Entry({extra: [90, 3, 0]})])],
  ['RAR 5, no end block', null, rar5([rar5Entry()], {end: []})],
  ['7z, archive properties', true, stored([copy, aes], {properties: [2, 0x19, 2, 0, 0, 0]})],
  ['7z, all digests', true, stored([copy, aes], {digests: bytes([0x0a, 1], noise(8))})],
  ['7z, some digests', true, stored([copy, aes], {digests: bytes([0x0a, 0, 0x40], noise(4))})],
  ['7z, zeros before a cipher id', true, stored([[0x05, 0, 6, 0xf1, 7, 1]])],
  ['7z, short IA-64 id', false, stored([[0x01, 6]])],
  ['7z, header packed by Copy', true, withPackedHeader([0], copy, headerOf([aes]), headerOf([aes]).length)],
  ['7z, archive properties and no cipher', null, stored([copy], {properties: [2, 0x19, 2, 0, 0, 0]})],
  ['7z, a second archive', null, bytes(stored([copy]), stored([aes]))],
  ['7z, a second archive after an empty one', null, bytes(sample('plain-empty.7z'), stored([aes]))],
  ['7z, a wrong CRC of the start header', null, patched(stored([copy]), 8, [1, 2])],
  ['7z, a wrong CRC of the header', null, patched(stored([copy]), stored([copy]).length - 1, [1])],
  ['7z, unfinished and plain', null, unfinished(sample('plain-default.7z'))],
  ['7z, unfinished and encrypted', true, unfinished(sample('encrypted-stored-header.7z'))],
  ['7z, unfinished after a stored archive', null, unfinished(sevenZip(sample('plain-default.7z'), zeros(0)))],
];

test.each([...samples, ...built])('%s, from every source', async (_name, expected, file) => {
  for (const [kind, detect] of Object.entries(sources))
    expect((await detect(engine, file)).traits, kind).toEqual(both(expected));
});

test.each([
  ...samples,
  ['RAR 4', true, rar4([rar4Entry(locked)])],
  ['RAR 5', true, rar5([rar5Entry(), rar5Entry(locked)])],
])('a prefix of %s gives the answer or null', (_name, expected, file) => {
  const answers = new Set();
  for (let length = Math.max(8, file.length - 300); length < file.length; length++)
    answers.add(answer(file.subarray(0, length)));
  expect([...answers].filter(value => value !== null && value !== expected)).toEqual([]);
});

test('RAR 4 that is cut between two entries is a whole archive, and anywhere else unknown', () => {
  const file = rar4([rar4Entry(), rar4Entry(locked)]);
  const lengths = [...file.keys()].filter(length => answer(file.subarray(0, length)) === false);
  expect(lengths).toEqual([20 + rar4Entry().length]);
});

test.each([
  ['RAR 4', rar4, rar4Entry],
  ['RAR 5', rar5, rar5Entry],
])('%s of many entries takes few peeks, and one of large entries few bytes', async (_name, rar, entry) => {
  const many = rar([...Array(20_000).fill(entry()), entry(locked)]);
  expect((await detectBothWays(limitedTo({maxPeeks: 30}), many)).traits).toEqual(both(true));
  expect(answer(many, limitedTo({maxEntries: 1000}))).toBe(null);
  const large = rar(Array(10).fill(entry({data: zeros(100_000)})));
  expect(answer(large, limitedTo({maxBytesRead: 10_000}))).toBe(false);
});

test('a stream beyond the look-ahead is unknown, unless its start is encrypted', async () => {
  const short = limitedTo({maxLookahead: 8192});
  const filler = rar4Entry({data: zeros(8192 - 20 - 37)});
  const streamed = async file => (await sources['fromStream (iterable)'](short, file)).traits;
  expect(await streamed(rar4([filler, rar4Entry(locked), filler]))).toEqual(both(null));
  expect(await streamed(rar4([rar4Entry(locked), filler, filler]))).toEqual(both(true));
  expect(await streamed(sevenZip(zeros(100_000), headerOf([copy])))).toEqual(both(null));
});

test('a 7z header is decoded only as far as its coders', () => {
  const header = bytes(headerOf([copy]), noise(5000));
  const file = withPackedHeader([0], LITERALS_CODER, lzmaLiterals(header), header.length);
  expect(answer(file, limitedTo({maxInflatedBytes: 300}))).toBe(false);
  expect(answer(sample('encrypted-last-of-301.7z'), limitedTo({maxInflatedBytes: 300}))).toBe(null);
});

test('7z coders beyond the first read are found', () => {
  const random = seededRandom(1);
  const coders = Array.from({length: 2000}, () => [0x21, 0x21, 20, ...noise(20, random)]);
  const header = headerOf([...coders, aes]);
  const data = zeros(coders.length + 1);
  expect(answer(sevenZip(data, header))).toBe(true);
  expect(answer(withPackedHeader(data, LITERALS_CODER, lzmaLiterals(header), header.length))).toBe(true);
  expect(answer(withPackedHeader(data, CODERS.deflate, deflateRawSync(header), header.length))).toBe(true);
});
