import {createReadStream} from 'node:fs';
import {Readable} from 'node:stream';
import {detectCfbf} from '@file-type/cfbf';
import {detectPdf} from '@file-type/pdf';
import {detectXml} from '@file-type/xml';
import * as original from 'file-type';
import {FileType, fileType} from 'filepeek';
import * as dropIn from 'filepeek/file-type';
import {fromBuffer} from 'strtok3/core';
import {describe, expect, test} from 'vitest';
import {bytes, noise, patched} from '../../../test/builders/bytes.js';
import {buildZip, opcEntries, WORD_MAIN} from '../../../test/builders/zip.js';
import {root, sample, samples} from '../../../test/support/samples.js';
import {chunksOf, collect, streamKinds} from '../../../test/support/sources.js';
import {DIFFERENCES} from './drop-in-differences.js';

const {FileTypeParser, fileTypeFromBuffer, fileTypeStream} = dropIn;
const png = sample('png_rgb.png');
const PNG = {ext: 'png', mime: 'image/png'};
const web = data => streamKinds.web(chunksOf(data));

test("has file-type's exports and vocabulary", () => {
  expect(Object.keys(dropIn).sort()).toEqual(
    Object.keys(original)
      .filter(name => name !== 'normalizeSampleSize')
      .sort(),
  );
  expect(dropIn.supportedExtensions).toEqual(original.supportedExtensions);
  expect(dropIn.supportedMimeTypes).toEqual(original.supportedMimeTypes);
});

test('gives the answer of file-type for every sample, but for the listed differences', async () => {
  const differences = {};
  for (const {name, bytes: data} of samples) {
    const [ours, theirs] = await Promise.all([fileTypeFromBuffer(data), original.fileTypeFromBuffer(data)]);
    if (ours) expect(original.supportedMimeTypes).toContain(ours.mime);
    if (ours?.ext === theirs?.ext) expect([name, ours]).toStrictEqual([name, theirs]);
    else differences[name] = [ours?.ext, theirs?.ext];
  }
  expect(differences).toStrictEqual(DIFFERENCES);
});

test.each([
  ['doc_writer.doc', 'cfb'],
  ['svg_draw.svg', 'xml'],
  ['weba_live.webm', 'webm'],
  ['m4a_generic-brand.mp4', 'mp4'],
  ['war_jdk.war', 'jar'],
  ['iba_header.iba', 'zip'],
  ['qoi_rgb.qoi', undefined],
  // file-type takes these for cursors.
  ...['tga_rgb.tga', 'wb1_header.wb1', 'wk1_header.wk1', 'wks_header.wks', 'wq1_header.wq1'].map(name => [
    name,
    undefined,
  ]),
])('gives the nearest format that file-type knows for %s', async (name, ext) => {
  expect((await fileTypeFromBuffer(sample(name).bytes))?.ext).toBe(ext);
});

test('names a cut Office file by its folders, and only a cut one', async () => {
  const entries = {'word/media/a.bin': noise(9000)};
  expect((await fileTypeFromBuffer(buildZip({...entries, ...opcEntries(WORD_MAIN)}).subarray(0, 4100))).ext).toBe(
    'docx',
  );
  expect((await fileTypeFromBuffer(buildZip(entries))).ext).toBe('zip');
});

test('takes every kind of source', async () => {
  let isClosed = false;
  const answers = await Promise.all([
    fileTypeFromBuffer(Uint8Array.from(png.bytes).buffer),
    dropIn.fileTypeFromBlob(new Blob([png.bytes])),
    dropIn.fileTypeFromFile(png.path),
    dropIn.fileTypeFromStream(web(png.bytes)),
    dropIn.fileTypeFromStream(createReadStream(png.path)),
    dropIn.fileTypeFromTokenizer(
      fromBuffer(png.bytes, {
        onClose: async () => {
          isClosed = true;
        },
      }),
    ),
  ]);
  expect(answers).toStrictEqual(Array(6).fill(PNG));
  expect(isClosed).toBe(true);
  expect(await dropIn.fileTypeFromFile(root)).toBeUndefined();
  await expect(fileTypeFromBuffer('text')).rejects.toThrow(TypeError);
});

test.each([[[]], [[{id: 'idle', async detect() {}}]]])(
  'fileTypeStream keeps the kind of stream and its bytes',
  async customDetectors => {
    for (const [source, kind] of [
      [web(png.bytes), ReadableStream],
      [createReadStream(png.path), Readable],
    ]) {
      const stream = await fileTypeStream(source, {customDetectors});
      expect(stream).toBeInstanceOf(kind);
      expect([stream.fileType, await collect(stream)]).toStrictEqual([PNG, png.bytes]);
    }
    const short = await fileTypeStream(web(png.bytes), {sampleSize: 4, customDetectors});
    expect([short.fileType, await collect(short)]).toEqual([undefined, png.bytes]);
  },
);

test('honours maxBufferSize and mpegOffsetTolerance', async () => {
  expect(() => new FileTypeParser({maxBufferSize: 0})).toThrow(RangeError);
  const late = buildZip({a: noise(50_000), ...opcEntries(WORD_MAIN)});
  expect((await dropIn.fileTypeFromStream(web(late), {maxBufferSize: 8192})).ext).toBe('zip');
  const mp3 = bytes('x'.repeat(2000), sample('mp3_bare.mp3').bytes);
  expect([await fileTypeFromBuffer(mp3), await fileTypeFromBuffer(mp3, {mpegOffsetTolerance: 2000})]).toEqual([
    undefined,
    {ext: 'mp3', mime: 'audio/mpeg'},
  ]);
});

test("a parser's detectors run in the order of its list", async () => {
  const answer = {ext: 'any', mime: 'a/b', extra: 1};
  const parser = new FileTypeParser();
  parser.detectors.push({id: 'any', detect: async () => answer});
  expect(await parser.fromBuffer(png.bytes)).toStrictEqual(PNG);
  expect(await parser.fromBuffer(bytes('unknown'))).toBe(answer);
  parser.detectors.reverse();
  expect(await parser.fromBuffer(png.bytes)).toBe(answer);
  const error = new Error('broken');
  parser.detectors = [{id: 'broken', detect: () => Promise.reject(error)}];
  await expect(parser.fromBuffer(png.bytes)).rejects.toBe(error);
});

describe("file-type's real plug-ins", () => {
  const customDetectors = [detectXml, detectCfbf, detectPdf];
  const illustrator = bytes('%PDF-1.5\n1 0 obj\n<</Creator (Adobe Illustrator)>>\nendobj\n');

  test.each([
    ['kml', sample('kml_point.kml').bytes],
    ['svg', sample('svg_draw.svg').bytes],
    ['doc', sample('doc_writer.doc').bytes],
    ['pdf', sample('pdf_writer.pdf').bytes],
    ['ai', illustrator],
    ['png', png.bytes],
  ])('answer as they do in file-type for %s', async (ext, data) => {
    const expected = await original.fileTypeFromBuffer(data, {customDetectors});
    expect(expected.ext).toBe(ext);
    expect(await fileTypeFromBuffer(data, {customDetectors})).toEqual(expected);
    expect(await dropIn.fileTypeFromStream(web(data), {customDetectors})).toEqual(expected);
    expect(await fileType.prepend(customDetectors).fromStream(web(data))).toMatchObject(expected);
    expect((await FileType.create(customDetectors).fromBuffer(data))?.ext).toBe(ext === 'png' ? undefined : ext);
  });
});

describe('a stream that stalls', () => {
  const header = bytes(png.bytes.subarray(0, 33), '\0\0\x10\0IDAT', noise(100));
  const starts = [
    header,
    ...['jpg_baseline.jpg', 'gif_still.gif', 'webp_lossy.webp', 'pdf_writer.pdf'].map(name => sample(name).bytes),
    bytes('\xff\xd8\xff\xfe\0\x04hi\xff\xdb', noise(99)),
  ];
  const stalled = {
    web: start => new ReadableStream({start: controller => controller.enqueue(start)}),
    node: start =>
      new Readable({read() {}}).on('newListener', function once() {
        this.off('newListener', once).push(start);
      }),
  };

  test.each(Object.keys(stalled))('is answered from its first 64 bytes (%s)', async kind => {
    for (const whole of starts) {
      const expected = await original.fileTypeFromBuffer(whole);
      const stream = () => stalled[kind](whole.subarray(0, 64));
      expect(await dropIn.fileTypeFromStream(stream())).toEqual(expected);
      expect((await fileTypeStream(stream())).fileType).toEqual(expected);
    }
  });

  test('is released', async () => {
    const stream = stalled.node(header);
    await dropIn.fileTypeFromStream(stream);
    expect(stream.destroyed).toBe(true);
  });

  test('has the answer of the same bytes in memory, however they come', async () => {
    for (const {name, bytes: data} of samples.filter(({id}) => id !== 'dmg-bzip2')) {
      const answer = await dropIn.fileTypeFromStream(streamKinds.web(chunksOf(data, [1, 14, 3, 5000])));
      expect([name, answer]).toEqual([name, await fileTypeFromBuffer(data)]);
    }
  });
});

test('a damaged PNG is png exactly if it is to file-type', async () => {
  let refused = 0;
  for (let at = 8; at < 48; at++) {
    for (const byte of [0, 0x41, 0xff]) {
      const data = patched(png.bytes, at, [byte]);
      const expected = await original.fileTypeFromBuffer(data);
      if (!expected) refused++;
      expect([at, byte, await fileTypeFromBuffer(data)]).toEqual([at, byte, expected]);
    }
  }
  expect(refused).toBeGreaterThan(15);
  for (const rest of ['', '<?php', '<?php system($_GET[1]); ?>'])
    expect(await fileTypeFromBuffer(bytes(png.bytes.subarray(0, 8), rest))).toBeUndefined();
});

test.each([
  [12, 93],
  [64, 97],
  [262, 98.5],
])('from the first %i bytes, it has %d percent of the right answers of file-type', async (length, percent) => {
  const [right, missed] = [[], []];
  for (const {name, bytes: data} of samples) {
    const start = data.subarray(0, length);
    const expected = await original.fileTypeFromBuffer(start).catch(() => {});
    if (
      !expected ||
      expected.ext !== fileType.fromBufferSync(data)?.ext ||
      !original.supportedExtensions.has(expected.ext)
    )
      continue;
    right.push(name);
    if ((await fileTypeFromBuffer(start))?.ext !== expected.ext) missed.push(name);
  }
  expect(100 * (1 - missed.length / right.length), missed.join()).toBeGreaterThanOrEqual(percent);
});

test('custom detectors may be functions, as up to file-type 19, and options of toDetectionStream', async () => {
  const answer = {ext: 'any', mime: 'a/b'};
  const stream = await new FileTypeParser().toDetectionStream(web(png.bytes), {
    sampleSize: 100,
    customDetectors: [async () => answer],
  });
  expect(stream.fileType).toBe(answer);
});
