import {fileType} from 'filepeek';
import {traits} from 'filepeek/traits';
import {expect, test} from 'vitest';
import {contradictsItsDirectory} from '../../tools/fuzz/zip-contradiction.js';
import {buildZip, opcEntries, WORD_MAIN} from '../builders/zip.js';

const engine = fileType.append(traits);

/** Sets the flag for a data descriptor in both headers of the first entry, which has none. */
function withMissingDescriptor(entries, options) {
  const data = buildZip(entries, options);
  data[6] |= 8;
  data.fill(0, 14, 26);
  data[data.indexOf('PK\x01\x02') + 8] |= 8;
  return data;
}

test.each([
  ['zip', {a: 'text'}, {}],
  ['docx', {a: 'text', ...opcEntries(WORD_MAIN)}, {}],
  ['odt', {mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': '<a/>'}, {store: true}],
])('a %s whose data descriptor is missing has the same answer from a stream', async (ext, entries, options) => {
  const data = withMissingDescriptor(entries, options);
  const result = engine.fromBufferSync(data);
  expect(result.ext).toBe(ext);
  expect(await engine.fromStream(new Blob([data]).stream())).toEqual(result);
  expect(contradictsItsDirectory(data)).toBe(false);
});

test.each([{}, {zip64: true}, {descriptor: 'signed'}, {descriptor: 'bare', zip64: true}, {gap: 'block'}])(
  'the fuzzer excuses a zip with %j only if a local header contradicts the directory',
  options => {
    const data = buildZip(opcEntries(WORD_MAIN), options);
    expect(contradictsItsDirectory(data)).toBe(false);
    data[30] ^= 1;
    expect(contradictsItsDirectory(data)).toBe(true);
  },
);

test.each(['signed', 'bare'])(
  'the fuzzer excuses a last entry whose %s descriptor contradicts the directory',
  descriptor => {
    const data = buildZip(opcEntries(WORD_MAIN), {descriptor});
    data.writeUInt32LE(0, data.lastIndexOf('PK\x01\x02') + 20);
    expect(contradictsItsDirectory(data)).toBe(true);
  },
);
