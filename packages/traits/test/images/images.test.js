import {readdirSync, readFileSync} from 'node:fs';
import {fileType} from 'filepeek';
import {animated, height, width} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {box, chunk, ftyp} from '../../../../test/builders/boxes.js';
import {be16, be32, bytes, le16, le32, patched, zeros} from '../../../../test/builders/bytes.js';
import {buildTiff} from '../../../../test/builders/tiff.js';
import {chunksOf, detectBothWays, sources, streamKinds} from '../../../../test/support/sources.js';
import * as build from './build.js';

const {gif, gifFrame, jpeg, jpegFrame, png, pngChunk, pngHeader, repeated, segment, tiff, tiffDirectory} = build;
const engine = fileType.append([width, height, animated]);
const folder = new URL('samples/', import.meta.url);
const sample = name => readFileSync(new URL(name, folder));
const still = (width, height) => ({width, height});
const framed = (width, height, animated) => ({width, height, animated});

describe.each(readdirSync(folder))('%s', name => {
  const [, columns, rows, extension] = /(\d+)x(\d+)\.(\w+)$/.exec(name);
  const expected = still(Number(columns), Number(rows));
  if (/gif|png|webp|avif|heic|jxl/.test(extension)) expected.animated = name.includes('moving');
  const file = sample(name);

  test('gives its traits from every source', async () => {
    for (const [kind, detect] of Object.entries(sources)) {
      expect((await detect(engine, file)).traits, kind).toEqual(expected);
    }
  });

  test('gives no wrong value when cut', () => {
    const wrong = [];
    for (let length = 1; length < file.length; length += length < 400 ? 1 : 13) {
      const traits = engine.fromBufferSync(file.subarray(0, length))?.traits ?? {};
      for (const [trait, value] of Object.entries(traits)) {
        if (value !== null && value !== expected[trait]) wrong.push({length, trait, value});
      }
    }
    expect(wrong).toEqual([]);
  });
});

const scan = segment(0xda, [1, 1, 0, 0, 63, 0]);
const pixels = pngChunk('IDAT', zeros(4));
const frameControl = pngChunk('fcTL', zeros(26));
const oneFrame = [pngHeader(5, 3), pngChunk('acTL', be32(1, 0)), frameControl, pixels];
const bitmap = (header, ...rest) => bytes('BM', le32(0, 0, 14 + header.length), header, ...rest);
const info = (length, columns, rows, depth = 24, compression = 0) =>
  bytes(le32(length, columns, rows), le16(1, depth), le32(compression), zeros(length)).subarray(0, length);
const sides = (columns, rows, more = {}) => Object.entries({256: columns, 257: rows, ...more});
const grid = sample('grid-192x128.avif');
const codestream = sample('moving-70x46.jxl');
const parts = [...codestream].map((byte, index) => box('jxlp', be32(index), [byte]));

test.each(
  Object.entries({
    'JPEG with a thumbnail': [jpeg(segment(0xe1, jpeg(jpegFrame(1, 1)), zeros(60_000)), jpegFrame(5, 3)), still(5, 3)],
    'JPEG with fill bytes and junk': [jpeg('junk\xff\0', zeros(5000), '\xff\xff', jpegFrame(5, 3)), still(5, 3)],
    'JPEG with DNL': [jpeg(jpegFrame(5, 0), scan, 'a\xff\0b\xff\xd0c', segment(0xdc, be16(3))), still(5, 3)],
    'JPEG without a height': [jpeg(jpegFrame(5, 0), scan, zeros(9)), still(null, null)],
    'hierarchical JPEG': [jpeg(jpegFrame(10, 6, 0xde), jpegFrame(5, 3)), still(10, 6)],
    "Apple's PNG": [png(pngChunk('CgBI', zeros(4)), pngHeader(5, 3), pixels), framed(5, 3, false)],
    'PNG with two headers': [png(pngHeader(1, 1), pngHeader(5, 3), pixels), framed(5, 3, false)],
    'PNG without a width': [png(pngHeader(0, 3), pixels), framed(null, null, false)],
    'APNG of one frame': [png(...oneFrame), framed(5, 3, false)],
    'APNG of more frames than it states': [png(...oneFrame, frameControl), framed(5, 3, true)],
    'GIF frame beyond its screen': [gif(2, 9, gifFrame(1, 1, 4, 2)), framed(5, 9, false)],
    'GIF without a screen size': [gif(0, 0, gifFrame(0, 0, 5, 3)), framed(5, 3, false)],
    'GIF with a larger second frame': [gif(1, 1, gifFrame(0, 0, 1, 1), '\0', gifFrame(0, 0, 5, 3)), framed(1, 1, true)],
    'GIF without its trailer': [gif(5, 3, gifFrame(0, 0, 5, 3)).subarray(0, -1), framed(5, 3, null)],
    'WebP animation of one frame': [
      build.animatedWebp(chunk('ANMF', zeros(16), chunk('VP8L', zeros(5)))),
      framed(5, 3, false),
    ],
    'WebP larger than its canvas': [patched(sample('alpha-70x46.webp'), 24, zeros(6)), framed(70, 46, false)],
    'grid larger than it states': [patched(grid, grid.indexOf('ispe') + 8, be32(1, 1)), framed(192, 128, false)],
    "still picture with a track's brand": [patched(sample('plain-70x46.heic'), 16, 'hevc'), framed(70, 46, false)],
    'low-overhead AVIF': [
      bytes(box('ftyp', 'mif3avif'), box('mini', be16(0), [4, 2 << 1], zeros(9))),
      framed(5, 3, false),
    ],
    'sequence without its tracks': [bytes(ftyp('avis', 'msf1'), box('mdat')), framed(null, null, null)],
    'JPEG XL in parts of one byte': [build.jxlBoxes(box('Exif', zeros(5000)), ...parts), framed(70, 46, true)],
    'TIFF with its image in a sub-directory': [buildTiff({254: 1, 330: {256: 50, 257: 30}}), still(50, 30)],
    'TIFF with a larger second page': [tiff(tiffDirectory(sides(5, 3), 38), tiffDirectory(sides(50, 30))), still(5, 3)],
    'TIFF with only its thumbnail left': [tiff(tiffDirectory(sides(5, 3, {254: 1}), 9999)), still(null, null)],
    'TIFF with a huge tile': [tiff(tiffDirectory(sides(5, 3, {322: 32_768, 323: 4096}))), still(32_768, 4096)],
    DNG: [buildTiff({254: 1, 330: {254: 0, 256: 50, 257: 30}, 50706: 1}), still(50, 30)],
    'DNG with only a preview': [buildTiff({254: 1, 50706: 1}), {}],
    "Sony's raw": [buildTiff({271: 'SONY', 50740: 1}), {}],
    'top-down BMP': [bitmap(info(40, 5, -3)), still(5, 3)],
    'BMP without a file header': [bytes(info(40, 5, 3), zeros(48)), still(5, 3)],
    'BMP around a larger PNG': [bitmap(info(40, 1, 1, 0, 5), png(pngHeader(5, 3), pixels)), still(5, 3)],
    'BMP around a larger JPEG': [bitmap(info(40, 1, 1, 0, 4), jpeg(jpegFrame(5, 3))), still(5, 3)],
    ...Object.fromEntries(
      [16, 52, 56, 64, 108].map(length => [`BMP header of ${length}`, [bitmap(info(length, 5, 3)), still(5, 3)]]),
    ),
  }),
)('%s', async (_name, [file, expected]) => {
  expect((await detectBothWays(engine, file)).traits).toEqual(expected);
});

test('a still GIF of 20 MB is read to its end, unless it is a stream', async () => {
  const file = gif(5, 3, gifFrame(0, 0, 5, 3, repeated([255], 256 * 80_000)));
  expect(engine.fromBufferSync(file).traits).toEqual(framed(5, 3, false));
  expect(fileType.append([animated, width, height]).fromBufferSync(file).traits).toEqual(framed(5, 3, false));
  const streamed = await engine.fromStream(streamKinds.iterable(chunksOf(file, [1 << 20])));
  expect(streamed.traits).toEqual(framed(5, 3, null));
});

test('a JPEG XL animation is not called still on the word of headers that are not valid', () => {
  const oneFrame = Buffer.from(sample('one-frame-lossy-70x46.jxl'));
  const animatedOf = bare => engine.fromBufferSync(build.jxlBoxes(box('jxlc', bare))).traits.animated;
  expect(animatedOf(oneFrame)).toBe(false);
  // A bit of the padding before the frame, which must be zero.
  oneFrame[10] |= 0x80;
  expect(fileType.fromBufferSync(oneFrame)).toBeUndefined();
  expect(animatedOf(oneFrame)).toBe(true);
});
