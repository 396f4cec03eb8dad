// What real programs write, though the usual files of their format look otherwise.
import {fileType} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {expect, test} from 'vitest';
import {bytes, le16, zeros} from '../builders/bytes.js';
import {buildZip} from '../builders/zip.js';
import {sample} from '../support/samples.js';

const idOf = (...parts) => fileType.fromBufferSync(bytes(...parts))?.id;
const TAG = bytes('ID3\x04\0\0\0\0\0\x10', zeros(16));

test.each([
  ['ac3_sound.ac3', 'ac3'],
  ['eac3_sound.eac3', 'eac3'],
  ['aac_bare.aac', 'aac'],
])('%s is found behind tags and padding', (name, id) => {
  const audio = sample(name).bytes;
  expect([idOf(TAG, audio), idOf(TAG, TAG, audio), idOf(TAG, zeros(99), audio)]).toEqual([id, id, id]);
});

test('a sync word with a reserved sample rate is not AC-3', () => {
  expect(idOf(TAG, '\vw\0\0\xc0\x40', zeros(200))).toBeUndefined();
});

test.each([
  [2, 24, 24, 'tga'],
  [10, 32, 16, 'tga'],
  [3, 24, 8, 'tga'],
  [2, 24, 8, undefined],
  [2, 7, 24, undefined],
  [1, 24, 24, undefined],
])('TGA type %i with a map of %i bits and pixels of %i is %s', (type, entrySize, depth, id) => {
  expect(idOf([0, 1, type], le16(0, 256), [entrySize], le16(0, 0, 2, 2), [depth, 0], zeros(1100))).toBe(id);
});

test('text that starts like SILK is not', () => {
  expect(idOf('#!SILK_V3\nis how a voice note starts.\n')).not.toBe('silk');
});

const ODF = 'application/vnd.oasis.opendocument';
const entry = (path, type) => `<m:file-entry m:media-type="${type}" m:full-path="${path}"/>`;
const manifest = (...entries) => ({'META-INF/manifest.xml': `<m:manifest>${entries.join('')}</m:manifest>`});

test.each([
  ['its root', manifest(entry('/', `${ODF}.text`)), 'odt'],
  ['a root behind an object', manifest(entry('Object 1/', `${ODF}.chart`), entry('/', `${ODF}.graphics`)), 'odg'],
  ['only an object', manifest(entry('Object 1/', `${ODF}.chart`)), 'zip'],
  ['a root in a comment', manifest(`<!-- ${entry('/', `${ODF}.text`)} -->`), 'zip'],
  ['a root of another family', manifest(entry('/', 'application/epub+zip')), 'zip'],
  ['a root that mimetype contradicts', {...manifest(entry('/', `${ODF}.text`)), mimetype: `${ODF}.spreadsheet`}, 'ods'],
])('a manifest with %s', async (_what, entries, id) => {
  const zip = buildZip({'content.xml': '<a/>', ...entries});
  expect(idOf(zip)).toBe(id);
  expect((await fileType.fromStream(new Blob([zip]).stream())).id).toBe(id);
});

test.each([
  ['\n\xe2\xe3\xcf\xd3\n1 0 obj\n', true],
  ['\r\n\xc2\xb5\xc2\xb6\r\n%Comment\r\n1 0 obj\r\n', true],
  ['\n\xe2\xe3\xcf\xd3\nand objects follow.', false],
  ['\nthen comes\n1 0 obj\n', false],
  ['\n\xe2\x80\xa6\xe2\x80\xa6\n1 0 obj\n', false],
  ['\\n\xe2\xe3\xcf\xd3\\n1 0 obj\\n";\n', false],
])('text, a PDF header and %j: %s', (rest, isPdf) => {
  expect(idOf('Some text\n%PDF-1.7', rest) === 'pdf').toBe(isPdf);
});

const HEADER = 'From: a@example.com\nTo: b@example.com\nSubject: Hello\n\nHello\n';

test.each([
  ['From a@example.com\n', HEADER, 'mbox'],
  ['From MAILER-DAEMON \r\n', HEADER, 'mbox'],
  ['From \n', HEADER, 'mbox'],
  ['From my inbox, for you\n', HEADER, undefined],
  ['From Anna\n', 'To: Ben\nSubject: Lunch\n', undefined],
])('%j before %j is %s', (line, rest, id) => {
  expect(idOf(line, rest)).toBe(id);
});

test('a SILK voice note named .amr passes where the rules admit SILK', async () => {
  const check = allow => createGuard({allow}).check(sample('silk_wechat.silk').bytes, {name: 'voice.amr'});
  expect(await check(['amr', 'silk'])).toMatchObject({ok: true, safeName: 'voice.silk'});
  expect(await check(['amr'])).toMatchObject({ok: false, reason: 'format'});
});
