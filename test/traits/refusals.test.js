import {readdirSync, readFileSync} from 'node:fs';
import {Writable} from 'node:stream';
import {FileType} from '@filepeek/core';
import {createGuard as createBareGuard} from '@filepeek/guard';
import {defineTrait, fileType} from 'filepeek';
import {download, downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {be32, patched} from '../builders/bytes.js';
import {families} from '../support/families.js';
import {sample, traitSample} from '../support/samples.js';
import {serve} from '../support/server.js';
import {chunksOf, collect, scratchFolder, streamKinds} from '../support/sources.js';

const png = sample('png_rgb.png').bytes;
const pngOf = (width, height) => patched(patched(png, 16, be32(width)), 20, be32(height));
const locked = traitSample('pdf/locked-r4-aes.pdf');
const restricted = traitSample('pdf/open-r4-aes.pdf');
const stream = bytes => streamKinds.web(chunksOf(bytes, [500]));

test.each([
  [{denyTraits: ['needsPassword']}, locked, 'not-allowed', 'This PDF needs a password.'],
  [{denyTraits: ['encrypted']}, restricted, 'not-allowed', 'This PDF is encrypted.'],
  [
    {denyTraits: ['animated']},
    traitSample('images/moving-no-loop-block-70x46.gif'),
    'not-allowed',
    'This GIF is animated.',
  ],
  [
    {denyTraits: ['hasMacros']},
    traitSample('documents/macros.ods'),
    'not-allowed',
    'This OpenDocument spreadsheet has macros.',
  ],
  [{denyTraits: ['needsPassword']}, locked.subarray(0, 300), 'inconclusive', 'This PDF is cut short.'],
  [
    {maxPixels: 1e6},
    pngOf(1001, 1000),
    'too-large',
    'This PNG has 1001 × 1000 pixels, expected at most 1000000 in all.',
  ],
  [{maxPixels: 1e6}, sample('qoi_rgb.qoi').bytes, 'inconclusive', 'Could not tell how many pixels this QOI has.'],
])('%j refuses, case %#', async (options, bytes, code, message) => {
  const guard = createGuard(options);
  expect(await guard.check(bytes)).toMatchObject({ok: false, code, message});
  expect(await guard.check(stream(bytes))).toMatchObject({ok: false, code, message});
  const folder = scratchFolder();
  await expect(guard.save(stream(bytes), folder)).rejects.toMatchObject({name: 'GuardError', code, message});
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['a PDF that opens without a password', restricted],
  ['an image at the limit', pngOf(1000, 1000)],
  ['a drawing', sample('svg_draw.svg').bytes],
  ['a Word 97 document without macros', sample('doc_writer.doc').bytes],
  ['a format that has no traits', sample('flac_sound.flac').bytes],
])('%s passes', async (_, bytes) => {
  const guard = createGuard({denyTraits: ['needsPassword', 'hasMacros', 'animated'], maxPixels: 1e6});
  expect((await guard.check(bytes)).ok).toBe(true);
  expect((await guard.check(stream(bytes))).ok).toBe(true);
});

test('a type from an engine without traits is inconclusive, if a trait would apply', () => {
  const guard = createGuard({denyTraits: ['needsPassword']});
  expect(guard.judge(fileType.fromBufferSync(restricted)).code).toBe('inconclusive');
  expect(guard.judge(fileType.fromBufferSync(png)).ok).toBe(true);
});

test('a guard reads only the traits that it asks about', async () => {
  expect((await createGuard().check(png)).type.traits).toBeUndefined();
  expect((await createGuard({maxPixels: 99}).check(pngOf(2, 3))).type.traits).toEqual({width: 2, height: 3});
});

test("a trait of one's own can be denied", async () => {
  const engine = fileType.append(defineTrait({name: 'indexed', readers: {png: () => true}}));
  const {message} = await createGuard({fileType: engine, denyTraits: ['indexed']}).check(png);
  expect(message).toBe('This PNG has the trait indexed.');
});

test('a wrong option throws when the guard is made', () => {
  expect(() => createGuard({denyTraits: ['macros']})).toThrow(/the trait "macros"/);
  expect(() => createGuard({maxPixels: '10'})).toThrow(/maxPixels to be a number/);
  expect(() => createBareGuard({fileType, maxPixels: 10})).toThrow(/the trait "width", for maxPixels/);
});

describe('a trait that lies beyond the look-ahead', () => {
  const options = {
    fileType: FileType.create(families, {maxLookahead: 600, headLength: 512}),
    allow: ['pdf'],
    denyTraits: ['needsPassword'],
  };
  const serving = bytes => serve((_, response) => response.end(bytes));
  const refusal = {code: 'not-allowed', message: 'This PDF needs a password.'};

  test('is inconclusive in a stream', async () => {
    expect((await createGuard(options).check(stream(restricted))).code).toBe('inconclusive');
  });

  test('is settled by save', async () => {
    const guard = createGuard(options);
    const {path, type} = await guard.save(stream(restricted), scratchFolder());
    expect([readFileSync(path), type.traits]).toEqual([restricted, {needsPassword: false}]);
    await expect(guard.save(stream(locked), scratchFolder())).rejects.toMatchObject(refusal);
  });

  test('is settled by reading on', async () => {
    const guard = createGuard({...options, onInconclusive: 'read-on'});
    const passing = await guard.stream(stream(restricted), {name: 'a.pdf'});
    expect(await collect(passing)).toEqual(restricted);
    expect(await passing.verdict).toMatchObject({ok: true, safeName: 'a.pdf', type: {traits: {needsPassword: false}}});
    await expect(collect(await guard.stream(stream(locked)))).rejects.toMatchObject(refusal);
  });

  test('is settled by downloadFile', async () => {
    const folder = scratchFolder();
    await expect(downloadFile(await serving(locked), folder, options)).rejects.toMatchObject(refusal);
    expect(readdirSync(folder)).toEqual([]);
    expect((await downloadFile(await serving(restricted), folder, options)).type.traits).toEqual({
      needsPassword: false,
    });
  });

  test('is settled by a download that reads on', async () => {
    const run = async (bytes, more) =>
      download.promise(await serving(bytes), {
        ...options,
        ...more,
        target: new Writable({write: (_, __, done) => done()}),
      });
    await expect(run(restricted)).rejects.toMatchObject({code: 'inconclusive'});
    await expect(run(locked, {onInconclusive: 'read-on'})).rejects.toMatchObject(refusal);
    expect((await run(restricted, {onInconclusive: 'read-on'})).traits).toEqual({needsPassword: false});
  });
});

test('without rules, a download is refused for its traits alone', async () => {
  const get = async bytes =>
    downloadFile(await serve((_, response) => response.end(bytes)), scratchFolder(), {maxPixels: 5});
  await expect(get(pngOf(2, 3))).rejects.toMatchObject({code: 'too-large'});
  expect((await get('plain words')).size).toBe(11);
});
