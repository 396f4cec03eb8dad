import {zip, zipDeclares, zipHas} from '@filepeek/containers/zip';
import {FileType} from '@filepeek/core';
import {describe, expect, test} from 'vitest';
import {bytes, noise, utf16le, zeros} from '../../../test/builders/bytes.js';
import {buildZip, contentTypes, opcEntries, override, WORD_MACRO_MAIN, WORD_MAIN} from '../../../test/builders/zip.js';
import {format} from '../../../test/support/formats.js';
import {chunksOf, detectBothWays} from '../../../test/support/sources.js';

const engine = FileType.create([
  format('marked', {parent: zip, weak: true, check: zipHas('dir/*.mark')}),
  format('docx', {parent: zip, check: zipDeclares(WORD_MAIN)}),
  format('docm', {parent: zip, check: zipDeclares(WORD_MACRO_MAIN)}),
  format('book', {parent: zip, check: zipDeclares('application/x-book')}),
]);

async function idOf(data) {
  const {id, incomplete} = await detectBothWays(engine, data);
  return incomplete ? `${id}?` : id;
}

const docx = opcEntries(WORD_MAIN);

describe.each([
  ['plain', {}],
  ['stored', {store: true}],
  ['signed descriptors', {descriptor: 'signed'}],
  ['bare descriptors, stored', {descriptor: 'bare', store: true}],
  ['ZIP64', {zip64: true}],
  ['ZIP64 with descriptors', {zip64: true, descriptor: 'signed'}],
  ['a long comment', {comment: 'PK\x05\x06'.repeat(16_000)}],
  ['a gap before the directory', {gap: zeros(5000)}],
])('a zip with %s', (_, options) => {
  test('is known by an entry at any place', async () => {
    expect(await idOf(buildZip({first: noise(70_001), empty: '', ...docx}, options))).toBe('docx');
    expect(await idOf(buildZip({first: noise(9000), mimetype: 'application/x-book\n'}, options))).toBe('book');
    expect(await idOf(buildZip({first: 'x', 'DIR\\a.MARK': ''}, options))).toBe('marked');
    expect(await idOf(buildZip({'dir/deeper/a.mark': '', 'dir/a.marker': ''}, options))).toBe('zip');
  });

  test('does not count the entries of a zip stored in it', async () => {
    const outer = buildZip([['inner.docx', buildZip(docx, options), {store: true}]], options);
    expect(await idOf(outer)).toBe('zip');
    expect(await idOf(outer.subarray(0, outer.lastIndexOf('PK\x01\x02')))).toBe('zip?');
  });

  test('that is cut asks for more until it is settled', () => {
    const whole = buildZip({a: noise(300_000), b: noise(50), ...docx}, options);
    let result = {minimumRequiredBytes: 40};
    for (let rounds = 0; result.minimumRequiredBytes; rounds++) {
      const length = result.minimumRequiredBytes;
      result = engine.fromBufferSync(whole.subarray(0, length));
      expect(result.minimumRequiredBytes ?? Infinity).toBeGreaterThan(length);
      expect(rounds).toBeLessThan(16);
    }
    expect(result.id).toBe('docx');
  });
});

test('a descriptor is found wherever it falls between two windows', async () => {
  for (let length = 4050; length < 4110; length++) {
    expect(
      await idOf(buildZip({a: noise(length), ...docx}, {store: true, descriptor: 'signed', zip64: length % 3 === 0})),
    ).toBe('docx');
  }
});

test('a descriptor is found behind an entry of several megabytes, also after a run of P', async () => {
  for (const length of [3_000_000, 3_000_001]) {
    const file = buildZip({a: Buffer.alloc(length, 'P'), b: noise(5000), ...docx}, {store: true, descriptor: 'signed'});
    expect(await idOf(file)).toBe('docx');
  }
});

test('a stream is read only until the answer is certain', async () => {
  let read = 0;
  async function* counted() {
    for (const chunk of chunksOf(buildZip({...docx, big: noise(500_000)}), [4096])) {
      read += chunk.length;
      yield chunk;
    }
  }
  expect((await engine.fromStream(counted())).id).toBe('docx');
  expect(read).toBeLessThanOrEqual(8192);
});

describe('the main part decides', () => {
  const macroPackage = types => buildZip({...opcEntries(WORD_MACRO_MAIN), '[Content_Types].xml': contentTypes(types)});
  const real = override('word/document.xml', WORD_MACRO_MAIN);

  test.each([
    ['another part', override('decoy.xml', WORD_MAIN) + real],
    ['a comment', `<!--${override('word/document.xml', WORD_MAIN)}-->${real}`],
    ['a character reference', override('decoy.xml', WORD_MAIN) + real.replace('.main', '.m&#x61;in')],
    [
      'a type by extension',
      `<Default Extension="xml" ContentType="${WORD_MACRO_MAIN}"/>${override('decoy.xml', WORD_MAIN)}`,
    ],
  ])('despite %s', async (_, types) => {
    expect(await idOf(macroPackage(types))).toBe('docm');
  });

  test('in UTF-16, and behind many other parts', async () => {
    const types = contentTypes(Array.from({length: 3000}, (_, i) => override(`p${i}.xml`, 'text/xml')).join('') + real);
    expect(await idOf(buildZip({'[content_types].xml': bytes('\xff\xfe', utf16le(types))}))).toBe('docm');
  });

  test('not the names of folders', async () => {
    expect(await idOf(buildZip({'word/document.xml': '<a/>'}))).toBe('zip');
  });
});

test('a stream of many small entries with descriptors stays within the limits', async () => {
  const entries = Array.from({length: 20_000}, (_, i) => [`${i}`, 'x']);
  expect(await idOf(buildZip([...entries, ['dir/a.mark', '']], {descriptor: 'signed', store: true, zip64: true}))).toBe(
    'marked',
  );
});

test('a ZIP64 of more entries than a plain zip can count is settled', async () => {
  expect(
    await idOf(
      buildZip(
        Array.from({length: 70_000}, (_, i) => [`${i}`, '']),
        {store: true, zip64: true},
      ),
    ),
  ).toBe('zip');
});

test('a cut zip of many entries is settled in far fewer rounds than it has entries', () => {
  const whole = buildZip([...Array.from({length: 500}, (_, i) => [`${i}`, noise(500)]), ...Object.entries(docx)]);
  let [rounds, result] = [0, {minimumRequiredBytes: 4100}];
  for (; result.minimumRequiredBytes; rounds++)
    result = engine.fromBufferSync(whole.subarray(0, result.minimumRequiredBytes));
  expect([result.id, rounds < 40]).toEqual(['docx', true]);
});
