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
import {bytes, noise} from './builders/bytes.js';
import {buildZip, opcEntries, WORD_MAIN} from './builders/zip.js';
import {root, sample, samples} from './support/samples.js';
import {chunksOf, collect, streamKinds} from './support/sources.js';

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

test('agrees with file-type on every sample whose extension file-type gets right', async () => {
  let compared = 0;
  for (const {name, bytes: data} of samples) {
    const [ours, theirs] = await Promise.all([
      fileTypeFromBuffer(data),
      original.fileTypeFromBuffer(data).catch(() => {}),
    ]);
    if (ours) expect(original.supportedMimeTypes).toContain(ours.mime);
    if (
      !theirs ||
      theirs.ext !== fileType.fromBufferSync(data)?.ext ||
      name.includes('-audio_') ||
      /^(?:word|excel)-xml/.test(name)
    )
      continue;
    compared++;
    expect([name, ours]).toStrictEqual([name, theirs]);
  }
  expect(compared).toBeGreaterThan(200);
});

test.each([
  ['doc_writer.doc', 'cfb'],
  ['svg_draw.svg', 'xml'],
  ['weba_live.webm', 'webm'],
  ['m4a_generic-brand.mp4', 'mp4'],
  ['war_jdk.war', 'jar'],
  ['qoi_rgb.qoi', undefined],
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

test('honours signal, maxBufferSize and mpegOffsetTolerance', async () => {
  await expect(fileTypeFromBuffer(png.bytes, {signal: AbortSignal.abort('stop')})).rejects.toBe('stop');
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
