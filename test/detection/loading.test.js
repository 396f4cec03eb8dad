// What is loaded from a source that can seek is bounded, whatever the file makes detectors ask for.
import {FileType, fileType} from 'filepeek';
import {detectUrl} from 'filepeek/download';
import {traits} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {bytes, le16, le32, zeros} from '../builders/bytes.js';
import {format} from '../support/formats.js';
import {sample} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';
import {rangesOf, scratchFile} from '../support/sources.js';

const MiB = 2 ** 20;
const sum = numbers => numbers.reduce((total, each) => total + each, 0);

/** A TIFF of previews, each far from the one before. */
function jumpingTiff(size, count = 6000) {
  const file = bytes('II*\0', le32(8), zeros(size - 8));
  const stride = Math.floor(size / count / 2) * 2;
  const offsetOf = index => (index < count ? 8 + ((index * 1237) % count) * (stride - 2) : 0);
  for (let index = 0; index < count; index++) {
    const fields = [254, 256, 257].map(tag => bytes(le16(tag, 4), le32(1, 1)));
    bytes(le16(3), ...fields, le32(offsetOf(index + 1))).copy(file, offsetOf(index));
  }
  return file;
}

/** Matches if it can read a byte at each of these offsets. */
const visiting = (offsets, limits) =>
  FileType.create(
    format('visited', {
      parent: format('outer', {magic: '\0'}),
      *check(_head, probe) {
        for (const offset of offsets) if ((yield* probe.view(offset, 1)).length === 0) return false;
        return true;
      },
    }),
    limits,
  );

const spread = (count, step) => Array.from({length: count}, (_, index) => index * step);
const endless = reads => ({size: 2 ** 40, read: (_, length) => reads.push(length) && zeros(length)});

test('a file whose directories jump about is fetched once, and gets the answer of memory', async () => {
  const [file, sent, engine] = [jumpingTiff(1_500_000), [], fileType.append(traits)];
  expect(await detectUrl(await serve(withRanges(file, sent)), {fileType: engine})).toEqual(engine.fromBufferSync(file));
  expect(sent.length).toBeLessThan(64);
  expect(sum(sent)).toBeLessThan(file.length * 1.1);
});

test.each([
  ['forwards', spread(3000, 4000)],
  ['backwards', spread(3000, 4000).reverse()],
  ['to and fro', spread(3000, 4000).map((_, index) => ((index * 1237) % 3000) * 4000)],
])('all of a file of 12 MB can be read %s within the limits', async (_, offsets) => {
  const reads = [];
  expect((await visiting(offsets).fromRanges(rangesOf(zeros(12e6), reads))).id).toBe('visited');
  expect(sum(reads)).toBeLessThanOrEqual(12e6);
});

test.each([
  [{}, 256, 32 * MiB],
  [{maxRequests: 3}, 3, 32 * MiB],
  [{maxRequests: Infinity, maxBytesRead: MiB}, 1000, MiB],
])('with the limits %j, loading stops', async (limits, maxRequests, maxBytes) => {
  const reads = [];
  const type = await visiting(spread(20_000, MiB), limits).fromRanges(endless(reads));
  expect([type.id, type.incomplete]).toEqual(['outer', true]);
  expect(reads.length).toBeLessThanOrEqual(maxRequests);
  expect(sum(reads)).toBeLessThanOrEqual(maxBytes);
});

test('a file on disk is not held to maxRequests', () => {
  const engine = visiting(spread(100, 40_000), {maxRequests: 3, maxBytesRead: MiB, maxPeeks: 200});
  expect(engine.fromFileSync(scratchFile(zeros(4e6))).id).toBe('visited');
});

describe('fromRanges', () => {
  const png = sample('png_rgb.png').bytes;

  test('takes a read that is not async, and any view of bytes', async () => {
    const read = (offset, length) => new Uint8Array(png.subarray(offset, offset + length)).buffer;
    expect((await fileType.fromRanges({size: png.length, read})).ext).toBe('png');
  });

  test.each([
    ['more bytes than were asked for', {size: 10, read: () => png}, /read\(0, 10\) to give as many bytes/],
    ['fewer', {size: png.length + 1, read: () => png}, /to give as many bytes/],
    ['text', {size: 4, read: () => 'text'}, /to give bytes/],
    ['no size', {read: () => png}, /Expected {size, read/],
  ])('fails on %s', (_, ranges, message) => expect(fileType.fromRanges(ranges)).rejects.toThrow(message));
});
