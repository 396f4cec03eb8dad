import {defineTrait, fileType} from 'filepeek';
import {download} from 'filepeek/download';
import {createGuard, GuardError} from 'filepeek/guard';
import {createFormGuard} from 'filepeek/guard/core';
import {jpg, png as pngFormat, tif} from 'filepeek/image';
import {pdf} from 'filepeek/office';
import {describe, expect, test} from 'vitest';
import {noise, padded} from '../../../test/builders/bytes.js';
import {sample, traitSample} from '../../../test/support/samples.js';
import {chunksOf, collect, scratchFolder, streamKinds} from '../../../test/support/sources.js';

const png = sample('png_rgb.png').bytes;
const locked = traitSample('pdf/locked-r4-aes.pdf');
const docx = sample('docx_writer.docx').bytes;
const prose = Buffer.from('Dear all,\n\nthe meeting is at noon.\n');
const fetching = content => ({fetch: async () => new Response(content)});

describe.each([
  [{allow: 'pdf'}, png, {}, {code: 'not-allowed', reason: 'format'}],
  [{allow: 'pdf'}, prose, {}, {code: 'unknown-type', reason: 'text', message: 'Found plain text, expected pdf.'}],
  [{allow: 'pdf'}, noise(99), {}, {reason: 'unknown', message: 'Found bytes of no known format, expected pdf.'}],
  [{allow: 'pdf'}, Buffer.alloc(0), {}, {code: 'empty', reason: 'empty'}],
  [{}, png, {name: 'a.JPG'}, {code: 'mismatch', reason: 'name', actual: 'jpg'}],
  [{}, png, {mime: 'text/html; a=b'}, {code: 'mismatch', reason: 'mime', actual: 'text/html'}],
  [{maxSize: 999}, padded(png, 1000), {}, {code: 'too-large', reason: 'size', limit: 999}],
  [{maxPixels: 255}, png, {}, {code: 'too-large', reason: 'pixels', limit: 255, actual: 256}],
  [{denyTraits: 'needsPassword'}, locked, {}, {code: 'not-allowed', reason: 'trait', trait: 'needsPassword'}],
  [{maxPixels: 9}, sample('qoi_rgb.qoi').bytes, {}, {code: 'inconclusive', reason: 'unreadable', trait: 'width'}],
  [{maxPixels: 999}, png.subarray(0, 20), {}, {reason: 'truncated', message: 'This PNG is cut short.'}],
  [{allow: 'docx'}, docx.subarray(0, 40), {}, {code: 'inconclusive', reason: 'truncated'}],
  [{rule: () => 'No.'}, png, {}, {code: 'not-allowed', reason: 'rule', message: 'No.'}],
])('%j, case %#', (options, content, claims, expected) => {
  const guard = createGuard(options);
  const stream = () => streamKinds.web(chunksOf(content));

  test('check gives the reason', async () => {
    expect(await guard.check(content, claims)).toMatchObject({ok: false, ...expected});
    expect(await guard.check(stream(), claims)).toMatchObject({ok: false, ...expected});
  });

  test('a GuardError has it too', async () => {
    await expect(guard.save(stream(), scratchFolder(), claims)).rejects.toMatchObject(expected);
    await expect(guard.stream(stream(), claims).then(collect)).rejects.toMatchObject(expected);
  });

  if (claims.name || claims.mime) return;
  test("so has a download's error", () =>
    expect(collect(download('http://127.0.0.1/', {...options, ...fetching(content)}))).rejects.toMatchObject(expected));
});

test('a GuardError that is made without a reason has that of its code', () => {
  expect(new GuardError({code: 'too-large', message: ''}).reason).toBe('size');
});

test("a filter's refusal has a reason", async () => {
  const refused = download('http://127.0.0.1/', {filter: () => false, ...fetching(png)});
  await expect(collect(refused)).rejects.toMatchObject({code: 'invalid-type', reason: 'filter'});
});

test('a trait brings its own wording', async () => {
  const marked = defineTrait({name: 'marked', wording: 'has a watermark', readers: {png: () => true}});
  const guard = createGuard({fileType: fileType.append(marked), denyTraits: 'marked'});
  expect(await guard.check(png)).toMatchObject({trait: 'marked', message: 'This PNG has a watermark.'});
});

test.each([
  [{allow: ['jpg', 'pdf']}, '.jpg,.jpeg,.jpe,.jfif,.pjpeg,image/jpeg,.pdf,application/pdf'],
  [{allow: 'image/png'}, '.png,image/png'],
  [{allow: ['zip', '.insp']}, '.zip,application/zip,.insp'],
  [{allow: 'yaml'}, '.yaml,.yml'],
  [{allow: ['png', 'gif'], deny: 'gif'}, '.png,image/png'],
  [{allow: 'opus'}, '.opus,audio/ogg'],
  [{deny: 'exe'}, ''],
])('%j accepts %s', (options, accept) => expect(createGuard(options).accept).toBe(accept));

test('a wildcard is accepted with the extensions that it admits', () => {
  const accepted = options => createGuard({allow: 'image/*', ...options}).accept.split(',');
  expect(accepted()).toEqual(expect.arrayContaining(['image/*', '.heic', '.gif']));
  expect(accepted()).not.toContain('.svg');
  expect(accepted({deny: 'gif'}).filter(each => /gif|\*/.test(each))).toEqual([]);
});

test('every format is accepted under its own extension', () => {
  const missing = fileType.formats.filter(
    ({ext}) => !createGuard({allow: ext}).accept.split(',').includes(`.${ext.toLowerCase()}`),
  );
  expect(missing.map(({id}) => id)).toEqual([]);
});

test('a GuardError has the refusal that check gives', async () => {
  const guard = createGuard({maxPixels: 1});
  expect((await guard.stream(png).catch(error => error)).refusal).toEqual(await guard.check(png));
});

test('a form guard accepts what the server does', () => {
  const allow = ['jpg', 'png', 'tif', 'pdf'];
  expect(createFormGuard({formats: [jpg, pngFormat, tif, pdf], allow}).accept).toBe(createGuard({allow}).accept);
});
