import {readdirSync, readFileSync} from 'node:fs';
import {FileType, fileType} from 'filepeek';
import {encrypted, needsPassword} from 'filepeek/traits';
import {describe, expect, inject, test} from 'vitest';
import {families} from '../../../../test/support/families.js';
import {chunksOf, detectBothWays, sources, streamKinds} from '../../../../test/support/sources.js';
import {CATALOG, HEADER, handler, hex, latin1, passwordEntries, startOf, withStream, withTable} from './builders.js';

const engine = fileType.append([encrypted, needsPassword]);
const limitedTo = limits => FileType.create(families, limits).append([encrypted, needsPassword]);
const plain = {encrypted: false, needsPassword: false};
const open = {encrypted: true, needsPassword: false};
const locked = {encrypted: true, needsPassword: true};
const unknown = {encrypted: null, needsPassword: null};
const unreadable = {encrypted: true, needsPassword: null};

const folder = new URL('samples/', import.meta.url);
const sample = name => readFileSync(new URL(name, folder));
const samples = readdirSync(folder).map(name => [name, {plain, open, locked}[name.split('-')[0]], sample(name)]);
const traitsOf = text => engine.fromBufferSync(latin1(text)).traits;

const ENCRYPT = '/Encrypt 2 0 R';
const OPEN = handler();
const LOCKED = handler('', {user: 'user'});
const encryptedWith = (dictionary, trailer = '', objects = {}) =>
  withTable(HEADER, {1: CATALOG, 2: dictionary, ...objects}, ENCRYPT + trailer);
const stream = data => `<</Length ${data.length}>>stream\n${data}\nendstream`;

describe.each(samples)('%s', (name, expected, bytes) => {
  // Trying a password of revision 6 takes thousands of hashes, so these are left to the slow run.
  const isTooSlow = name.includes('r6') && inject('shareOfRuns') < 1;

  test('is read from every source', async () => {
    for (const detect of Object.values(sources)) expect((await detect(engine, bytes)).traits).toEqual(expected);
  });

  test.skipIf(isTooSlow)('gives the right value or null when cut', () => {
    const wrong = [];
    for (let length = bytes.length; length > 16; length -= length > bytes.length - 40 ? 3 : 41) {
      const {traits} = engine.fromBufferSync(bytes.subarray(0, length));
      if (Object.keys(expected).some(key => traits[key] !== null && traits[key] !== expected[key])) wrong.push(length);
    }
    expect(wrong).toEqual([]);
  });

  test.skipIf(isTooSlow)('is read when damaged', () => {
    const text = bytes.toString('latin1');
    const withStart = change => text.replace(/\d+(?=\s+%%EOF\s*$)/, start => change(Number(start)));
    const damaged = {
      'junk before': `${'junk\n'.repeat(100)}${text}`,
      'junk behind': text + '\0junk'.repeat(5000),
      'an early offset': withStart(start => start - 9),
      'a late offset': withStart(start => start + 2),
      'a far offset': withStart(() => 99_999_999),
      'no startxref': text.slice(0, text.lastIndexOf('startxref')),
      'moved objects': text.replace('\n', `\n%${'x'.repeat(3000)}\n`),
    };
    // qpdf repairs such a file with the embedded trailer.
    const repaired = name.includes('embeds-locked') ? [unknown, expected] : [expected];
    for (const [damage, variant] of Object.entries(damaged)) expect(repaired, damage).toContainEqual(traitsOf(variant));
  });
});

describe('the encryption dictionary', () => {
  const octal = bytes => `(${[...bytes].map(byte => `\\${byte.toString(8)}`).join('\\\r\n')})`;
  const raw = bytes => `(${bytes.toString('latin1').replace(/[()\\]/g, '\\$&')})`;
  const spaced = bytes => hex(bytes).toUpperCase().replace(/\w{3}/g, '$&\n');
  const {O, U} = passwordEntries({id: 'id'});
  const indirect = {3: hex(O), 4: hex(U), 5: '-4 ', 6: '[7 0 R]', 7: '(id)', 8: '/Standard'};
  const attachmentsOnly = '/V 4/R 4/StmF/Identity/StrF/Identity/EFF/StdCF/CF<</StdCF<</CFM/AESV2/AuthEvent/EFOpen>>>>';
  const cryptFilter = '/V 4/R 4/StmF/StdCF/CF<</StdCF<</CFM/V2/Length 10>>>>';

  test.each([
    ['octal escapes', open, encryptedWith(handler('', {}, octal))],
    ['raw strings', open, encryptedWith(handler('', {}, raw))],
    ['spaces in hex strings', open, encryptedWith(handler('', {}, spaced))],
    ['letter escapes', open, encryptedWith(handler('', {id: '\n\r\t\b\f(q)'}), '/ID[(\\n\\r\\t\\b\\f(\\q))]')],
    ['an odd number of digits', open, encryptedWith(handler('', {id: 'ap'}), '/ID[<617>]')],
    ['an unsigned /P', open, encryptedWith(handler('/P 4294967292'))],
    ['a 64-bit /P', open, encryptedWith(handler('/P 18446744073709551612'))],
    ['a changed /P', locked, encryptedWith(handler('/P -8'))],
    ['/Length in bytes', open, encryptedWith(handler('/Length 16'))],
    ['a 56-bit key', open, encryptedWith(handler('/Length 56', {keyLength: 7}))],
    ['no /Length', open, encryptedWith(handler('', {keyLength: 5}).replace('/Length 128', ''))],
    ['/V 1 with a longer /Length', open, encryptedWith(handler('/V 1', {keyLength: 5}))],
    ['/V 4 with a shorter /Length', open, encryptedWith(handler('/V 4/R 4/Length 40'))],
    ["a crypt filter's /Length", open, encryptedWith(handler(cryptFilter, {keyLength: 10}))],
    ['/EncryptMetadata before revision 4', open, encryptedWith(handler('/EncryptMetadata false'))],
    ['an empty owner password', open, encryptedWith(handler('', {user: 'user', owner: ''}))],
    ['indirect values', open, encryptedWith(handler('/O 3 0 R/U 4 0 R/P 5 0 R/Filter 8 0 R'), '/ID 6 0 R', indirect)],
    ['its place in the trailer', locked, withTable(HEADER, {1: CATALOG}, `/Encr#79pt%comment\n${LOCKED}`)],
    ['a public-key handler', locked, encryptedWith(`<</Filter/Adobe.PubSec/Recipients[<${'ab'.repeat(20_000)}>]>>`)],
    ['an unknown revision', unreadable, encryptedWith(handler('/R 7'))],
    ['no /U', unreadable, encryptedWith('<</Filter/Standard/R 3>>')],
    ['rubbish in its place', unreadable, encryptedWith('rubbish')],
    ['null in its place', unreadable, encryptedWith('null')],
    ['no such object', unreadable, withTable(HEADER, {1: CATALOG}, ENCRYPT)],
    ['an entry that is repeated exactly', open, encryptedWith(OPEN.replace('/V', '/Length 128/V'))],
    ...['/O(a)', '/#55(a)', '/P -8', '/R 2', '/Odd'].map(entry => [
      `a further ${entry}`,
      unreadable,
      encryptedWith(OPEN.replace('<<', `<<${entry}`)),
    ]),
    ['two values of /ID', unreadable, encryptedWith(OPEN, '/ID[(a)]/ID[()]')],
    ['a null behind it', unreadable, encryptedWith(LOCKED, '/Encrypt null')],
    ['another generation', locked, encryptedWith(LOCKED).replace(ENCRYPT, '/Encrypt 2 1 R')],
    ['only attachments encrypted', locked, encryptedWith(handler(attachmentsOnly, {user: 'user'}))],
  ])('with %s', async (_, expected, text) => {
    expect((await detectBothWays(engine, latin1(text))).traits).toEqual(expected);
  });
});

describe('the cross-reference', () => {
  const fillers = Object.fromEntries(Array.from({length: 300}, (_, i) => [i + 1, CATALOG]));
  const objects = {...fillers, 250: OPEN};
  const entry = '/Encrypt 250 0 R';
  const base = withTable(HEADER, objects, entry);
  const streamBase = withStream(HEADER, objects, entry);
  const hidden = withStream(HEADER, objects, '');

  test.each([
    ...['\n', '\r', '\r\n', ' \r\n'].map(end => [JSON.stringify(end), withTable(HEADER, objects, entry, () => end)]),
    ['mixed line ends', withTable(HEADER, objects, entry, i => (i % 3 ? '\n' : ' \r\n'))],
    ['PNG predictors', streamBase],
    ['the TIFF predictor', withStream(HEADER, objects, entry, 2)],
    ['a table after a stream', withTable(streamBase, {1: CATALOG}, `${entry}/Prev ${startOf(streamBase)}`)],
    ['a stream after a table', withStream(base, {1: CATALOG}, `${entry}/Prev ${startOf(base)}`)],
    ['a wrong /Prev', withTable(base, {1: CATALOG}, `${entry}/Prev ${startOf(base) + 3}`)],
    ['a hybrid', withTable(hidden, {1: CATALOG}, `${entry}/XRefStm ${startOf(hidden)}`)],
    ['offsets from the header', `junk\n${base}`],
    ['offsets from the start of the file', withTable(`junk\n${HEADER}`, objects, entry)],
  ])('is read with %s', (_, text) => {
    expect(traitsOf(text)).toEqual(open);
  });

  test.each([
    ['a table', withTable],
    ['a stream', withStream],
  ])('in %s spares a large file the scan', (_, build) => {
    const large = build(HEADER, {...objects, 3: stream(' '.repeat(300_000))}, entry);
    const updated = build(large, {4: CATALOG}, `${entry}/Prev ${startOf(large)}`);
    expect(limitedTo({maxBytesRead: 32_768}).fromBufferSync(latin1(updated)).traits).toEqual(open);
  });

  test('does not settle which of two definitions counts', () => {
    const twice = {...objects, 300: `null\nendobj\n250 0 obj\n${LOCKED}`};
    expect(traitsOf(withTable(HEADER, twice, entry))).toEqual(unreadable);
  });

  test('gives the newest definition', () => {
    expect(traitsOf(withTable(base, {250: LOCKED}, `${entry}/Prev ${startOf(base)}`))).toEqual(locked);
  });
});

describe('a locked file stays locked', () => {
  const file = encryptedWith(LOCKED);
  const update = withTable(file, {1: CATALOG}, '');
  const inUpdate = (from, to) => file + update.slice(file.length).replace(from, to);
  const plainFile = withTable(HEADER, {1: CATALOG, 5: '(another length)'}, '');

  test.each([
    ['a plain file behind it', file + plainFile],
    ['a plain file before it', plainFile + file],
    ['a plain update that links to it', withTable(file, {1: CATALOG}, `/Prev ${startOf(file)}`)],
    ['a plain table whose stream it is', withTable(file, {1: CATALOG}, `/XRefStm ${startOf(file)}`)],
    ['a wrong startxref', inUpdate(/\d+\n%%EOF/, `${startOf(update) + 2}\n%%EOF`)],
    ['a commented startxref', inUpdate('startxref', '%startxref')],
    ['a bad entry', inUpdate(' n ', ' x ')],
    ['no /Size', inUpdate('/Size', '/Sise')],
    ['no catalog', inUpdate('/Root 1', '/Root 7')],
    ['a stream that is too short', withStream(file, {1: CATALOG}, '').replace('/Index[1 1]', '/Index[1 2]')],
    [
      'a plain update to a linearized file',
      withTable(sample('locked-r3-linearized.pdf').toString('latin1'), {1: CATALOG}, ''),
    ],
  ])('with %s', (_, text) => {
    expect(traitsOf(text).encrypted).toBe(true);
    expect(traitsOf(text).needsPassword).not.toBe(false);
  });

  test('wherever a window of the scan ends', () => {
    const tail = `\ntrailer<<${ENCRYPT}>>\n2 0 obj${LOCKED}endobj\n${plainFile}`;
    for (let length = 261_830; length < 261_890; length++)
      expect(traitsOf(HEADER + ' '.repeat(length) + tail), `${length}`).toEqual(locked);
  });
});

test.each([
  ['a stream', stream(`trailer <</Root 1 0 R/Encrypt ${LOCKED}>>`)],
  ['a string', `(trailer <</Root 1 0 R/Encrypt ${LOCKED}>>)`],
])('a trailer in %s is content', (_, object) => {
  const text = withTable(HEADER, {1: CATALOG, 2: object}, '/Note(/Encrypt 2 0 R)/Inner<</Encrypt 2 0 R>>');
  expect(traitsOf(text)).toEqual(plain);
  expect(traitsOf(text.slice(0, text.indexOf('xref')))).toEqual({encrypted: null, needsPassword: null});
});

describe('a large file', () => {
  const large = withTable(HEADER, {1: CATALOG, 2: OPEN, 3: stream(' '.repeat(17 * 1024 * 1024))}, ENCRYPT);

  test('takes few bytes', () => {
    const frugal = limitedTo({maxBytesRead: 8192, maxPeeks: 12});
    expect(frugal.fromBufferSync(latin1(large)).traits).toEqual(open);
  });

  test('is repaired from its ends', () => {
    expect(traitsOf(large.replace('\n', `\n%${'x'.repeat(3000)}\n`))).toEqual(open);
  });

  test.each([
    ['locked-r3-linearized.pdf', locked],
    ['open-r4-linearized-xref-stream.pdf', unreadable],
    ['plain-linearized.pdf', {encrypted: null, needsPassword: null}],
    ['locked-r3.pdf', {encrypted: null, needsPassword: null}],
  ])('that starts as %s gives a stream only what the start proves', async (name, expected) => {
    const short = limitedTo({maxLookahead: 8192});
    const chunks = chunksOf(Buffer.concat([sample(name)], 100_000));
    expect((await short.fromStream(streamKinds.iterable(chunks))).traits).toEqual(expected);
  });
});
