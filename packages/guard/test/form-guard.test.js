import {fileType} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {createFormGuard} from 'filepeek/guard/core';
import {jpg, png} from 'filepeek/image';
import {pdf} from 'filepeek/office';
import {height, needsPassword, width} from 'filepeek/traits';
import database from 'mime-db';
import {expect, test} from 'vitest';
import {sample, samples, traitSamples} from '../../../test/support/samples.js';

const formats = [jpg, png, pdf];
const allow = ['jpg', 'png', 'pdf'];
const form = createFormGuard({formats, allow});
const server = createGuard({allow});
const ordinary = id => samples.filter(each => each.id === id && (id !== 'pdf' || each.bytes.indexOf('%PDF-') === 0));
const firstOf = id => ordinary(id)[0].bytes;

/** The files that the form admits, and that the server refuses or names otherwise. */
async function laxOnes(files, [small, full] = [form, server]) {
  const lax = [];
  for (const {bytes, name, mime} of files) {
    const ours = await small.check(bytes, {name, mime});
    if (!ours.ok) continue;
    const theirs = await full.check(bytes, {name, mime});
    // Without `apng` among its formats, the form takes an animated PNG for a PNG.
    if (theirs.safeName?.replace(/apng$/, 'png') !== ours.safeName) lax.push(`${name} ${mime}`);
  }
  return lax;
}

test.each(formats.map(({result}) => result))('every $ext sample passes as a browser sends it', async ({ext, mime}) => {
  expect(ordinary(ext)).not.toEqual([]);
  for (const {name, bytes} of ordinary(ext)) {
    const file = new File([bytes], `Scan 1.2.${ext.toUpperCase()}`, {type: mime});
    expect(await form.check(file), name).toMatchObject({ok: true, safeName: `Scan 1.2.${ext}`});
  }
});

test('no sample passes that the server refuses, under its own name or an allowed one', async () => {
  const names = [undefined, 'a.jpg', 'a.png', 'a.pdf'];
  expect(await laxOnes(samples.flatMap(({name, bytes}) => [name, ...names].map(name => ({name, bytes}))))).toEqual([]);
});

test.each(['jpg', 'png', 'apng', 'pdf'])('a %s is judged no more mildly under any name or MIME type', async id => {
  const words = new Set([
    ...fileType.formats.flatMap(({ext, mime, aliases}) => [ext, mime, ...aliases]),
    ...Object.entries(database).flatMap(([mime, {extensions}]) => (extensions ? [mime, ...extensions] : [])),
  ]);
  const bytes = firstOf(id);
  const {ext} = (await form.check(bytes)).type;
  const claims = [...words].flatMap(word =>
    word.includes('/') ? {mime: word} : [{name: `a.${word}`}, {name: `a.${word}.${ext}`}],
  );
  expect(await laxOnes(claims.map(each => ({...each, bytes})))).toEqual([]);
});

test('a PDF behind the start of another format does not pass for a PDF', async () => {
  const document = firstOf('pdf').subarray(0, 2048);
  const files = samples.map(({name, bytes}) => ({
    name: `${name}.pdf`,
    bytes: Buffer.concat([bytes.subarray(0, 600), document]),
  }));
  expect(await laxOnes(files)).toEqual([]);
});

test('rules about traits hold as on the server', async () => {
  const rules = {allow, maxPixels: 500, denyTraits: ['needsPassword']};
  const small = createFormGuard({formats: [formats, width, height, needsPassword], ...rules});
  const files = traitSamples.map(({bytes}) => ({bytes}));
  expect(await laxOnes(files, [small, createGuard(rules)])).toEqual([]);
  expect(await laxOnes(files, [form, createGuard(rules)])).not.toEqual([]);
});

test('an extension that it cannot confirm is a mismatch, unless it is ambiguous or named in a rule', async () => {
  const {bytes} = sample('png_rgb.png');
  const own = createFormGuard({formats, allow: ['png', '.insp']});
  expect(await own.check(bytes, {name: 'a.docx'})).toMatchObject({code: 'mismatch'});
  expect(await own.check(bytes, {name: 'a.bin'})).toMatchObject({safeName: 'a.png'});
  expect(await own.check(bytes, {name: 'a.insp'})).toMatchObject({safeName: 'a.insp'});
  const renaming = createFormGuard({formats, onMismatch: 'rename'});
  expect(await renaming.check(bytes, {name: 'a.exe'})).toMatchObject({safeName: 'a.png'});
});

test('it needs a list of formats', () => {
  expect(() => createFormGuard({allow})).toThrow('Expected formats to be a list, got undefined');
});
