import {readdirSync, readFileSync} from 'node:fs';
import {zip} from '@filepeek/containers/zip';
import {FileType} from '@filepeek/core';
import {fileType} from 'filepeek';
import {encrypted, hasMacros, needsPassword} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {noise} from '../../../../test/builders/bytes.js';
import {buildZip} from '../../../../test/builders/zip.js';
import {chunksOf, detectBothWays, sources, streamKinds} from '../../../../test/support/sources.js';
import {traitsOf} from './builders.js';
import {BUILT} from './built.js';
import {DISGUISED} from './disguised.js';

const TRAITS = [encrypted, needsPassword, hasMacros];
const engine = fileType.append(TRAITS);
const folder = new URL('samples/', import.meta.url);
const sample = name => readFileSync(new URL(name, folder));

const SAMPLES = {
  'default-password.xls': traitsOf(true, false, false),
  'macros.fods': {hasMacros: true},
  'macros.ods': traitsOf(false, false, true),
  'macros_library-password.ods': traitsOf(true, false, true),
  'macros_password.ods': traitsOf(true, true, true),
  'password.doc': traitsOf(true, true, false),
  'password.ods': traitsOf(true, true, false),
  'password.xls': traitsOf(true, true, null),
  'password_aes128-second-entry.zip': traitsOf(true, true),
  'password_aes256.zip': traitsOf(true, true),
  'password_second-entry.zip': traitsOf(true, true),
  'password_zipcrypto.zip': traitsOf(true, true),
  'plain.doc': traitsOf(false, false, false),
  'plain.docm': traitsOf(false, false, false),
  'plain.fods': {hasMacros: false},
  'plain.ods': traitsOf(false, false, false),
  'plain.xls': traitsOf(false, false, false),
  'plain.zip': traitsOf(false, false),
  'plain_streamed.zip': traitsOf(false, false),
  'plain_zip64.zip': traitsOf(false, false),
};

function expectRightOrNullWhenCut(file, expected) {
  const wrong = [];
  for (let length = file.length - 1; length > 8; length -= Math.ceil(file.length / 30)) {
    const type = engine.fromBufferSync(file.subarray(0, length));
    if (!type || type.kind === 'text') continue;
    for (const [name, value] of Object.entries(expected))
      if (type.traits[name] !== value && type.traits[name] !== null) wrong.push([length, name, type.traits[name]]);
  }
  expect(wrong).toEqual([]);
}

test('every sample is listed', () => {
  expect(readdirSync(folder).sort()).toEqual(Object.keys(SAMPLES).sort());
});

describe.each(Object.entries(SAMPLES))('%s', (name, expected) => {
  test('gives its traits from every source', async () => {
    for (const [source, detect] of Object.entries(sources))
      expect((await detect(engine, sample(name))).traits, source).toEqual(expected);
  });

  test('gives the same or null when cut', () => expectRightOrNullWhenCut(sample(name), expected));
});

test.each(Object.entries(BUILT))('%s', async (_description, [expected, file]) => {
  expect((await detectBothWays(engine, file)).traits).toEqual(expected);
  expectRightOrNullWhenCut(file, expected);
});

test.each(Object.entries(DISGUISED))('%s', async (_description, [expected, file]) => {
  expect((await detectBothWays(engine, file)).traits).toEqual(expected);
});

test('a zip beyond the look-ahead is encrypted if its start says so, and otherwise unknown', async () => {
  const limited = FileType.create([zip], {maxLookahead: 8192}).append(TRAITS);
  const read = async file => (await limited.fromStream(streamKinds.iterable(chunksOf(file, [1024])))).traits.encrypted;
  const file = buildZip({a: 'a', b: noise(20_000)});
  expect(await read(file)).toBe(null);
  file[file.indexOf('PK\x03\x04', 4) + 6] |= 1;
  expect(await read(file)).toBe(true);
});
