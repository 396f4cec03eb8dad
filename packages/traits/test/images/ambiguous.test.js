// Files that decoders read in more than one way: the answer covers every reading, or is null.
import {readFileSync} from 'node:fs';
import {fileType} from 'filepeek';
import {animated, height, width} from 'filepeek/traits';
import {expect, test} from 'vitest';
import {box, chunk, ftyp} from '../../../../test/builders/boxes.js';
import {be16, be32, bytes, le16, le32, patched, zeros} from '../../../../test/builders/bytes.js';
import {buildTiff} from '../../../../test/builders/tiff.js';
import {detectBothWays} from '../../../../test/support/sources.js';
import * as build from './build.js';

const {animatedWebp, gif, gifFrame, jpeg, jpegFrame, png, pngChunk, pngHeader, segment, tiff, tiffDirectory} = build;
const engine = fileType.append(width, height, animated);
const bigField = (tag, value) => bytes(be16(tag, 4), be32(0, 1, value, 0));
const bigTiff = (...rest) =>
  bytes('MM\0+', be16(8, 0), be32(0, 16, 0, 2), bigField(256, 5), bigField(257, 3), zeros(8), ...rest);
const still = (width, height) => ({width, height});
const framed = (width, height, animated) => ({width, height, animated});
const NO_SIZE = still(null, null);
const NOTHING = framed(null, null, null);

const frame = gifFrame(0, 0, 5, 3);
const lossless = chunk('VP8L', '/', le32(4 + (2 << 14)), [0]);
const webpFrame = (...chunks) => chunk('ANMF', zeros(16), lossless, ...chunks);
const scan = segment(0xda, [1, 1, 0, 0, 63, 0]);
const apng = (...chunks) => png(pngHeader(5, 3), pngChunk('acTL', be32(1, 0)), ...chunks);
const [control, pixels, framePixels] = ['fcTL', 'IDAT', 'fdAT'].map(type => pngChunk(type, zeros(26)));
const page = (...fields) => tiff(tiffDirectory([[256, 5], [257, 3], ...fields]));
/** Where the third field of `page` has its type. */
const THIRD_TYPE = 36;
const bitmap = (columns, compression, pixelsAt, ...rest) =>
  bytes(
    'BM',
    le32(0, 0, pixelsAt, 40, columns, 3),
    le16(1, compression ? 0 : 24),
    le32(compression),
    zeros(20),
    ...rest,
  );
const codestream = readFileSync(new URL('samples/bare-70x46.jxl', import.meta.url));

const avif = (...boxes) => bytes(ftyp('avif', 'mif1'), ...boxes);
const primary = id => box('pitm', zeros(4), be16(id));
/** Item 1 has the first size, and so on. */
const sizes = (...list) =>
  box(
    'iprp',
    box('ipco', ...list.map(size => box('ispe', zeros(4), be32(...size)))),
    box('ipma', zeros(4), be32(list.length), ...list.map((_, i) => bytes(be16(i + 1), [1, i + 1]))),
  );
const meta = (...boxes) => box('meta', zeros(4), ...boxes);
const small = meta(primary(1), sizes([5, 3]));
const gridInGrid = (...locations) =>
  meta(
    primary(1),
    sizes([5, 3], [5, 3], [5, 3]),
    box('iref', zeros(4), box('dimg', be16(1, 1, 2)), box('dimg', be16(2, 1, 3))),
    box('iinf', zeros(4), be16(1), box('infe', [2, 0, 0, 0], be16(2, 0), 'grid\0')),
    box('iloc', [1, 0, 0, 0, 0x44, 0], be16(locations.length), ...locations),
    box('idat', zeros(4), be16(5000, 3000)),
  );
const gridLocation = bytes(be16(2, 1, 0, 1), be32(0, 8));
const samples = count => box('stsz', zeros(4), be32(9, count));
function sequence(handler, ...tables) {
  const description = box('stsd', zeros(4), be32(1), box('av01', zeros(24), be16(5, 3)));
  const media = box('mdia', box('hdlr', zeros(8), handler), box('minf', box('stbl', description, ...tables)));
  return bytes(ftyp('avis', 'msf1'), box('moov', box('trak', media)));
}

test.each(
  Object.entries({
    'GIF with an empty extension': [gif(5, 3, '!\x02\0', frame), NOTHING],
    'GIF with an empty extension behind its frame': [gif(5, 3, frame, '!\x01\0'), framed(5, 3, null)],
    'GIF with an empty comment': [gif(5, 3, '!\xfe\0', frame), framed(5, 3, false)],
    'GIF with a short control block': [gif(5, 3, '!\xf9\x01\0\0', frame), NOTHING],
    'GIF with a loop block that has no count': [gif(5, 3, '!\xff\x0bNETSCAPE2.0\0', frame), NOTHING],
    'WebP frame in a frame': [animatedWebp(webpFrame(webpFrame())), framed(5, 3, true)],
    'WebP chunk that leaves its frame': [animatedWebp(webpFrame('JUNK', le32(8)), chunk('JUNK')), framed(5, 3, null)],
    'WebP frame behind the stated end': [bytes(animatedWebp(webpFrame()), webpFrame()), framed(5, 3, true)],
    'WebP with two canvases': [animatedWebp(chunk('VP8X', zeros(10)), webpFrame()), NOTHING],
    'WebP frames without the flag': [patched(animatedWebp(webpFrame(), webpFrame()), 20, [0]), NOTHING],
    'PNG with pixels behind a header that is not valid': [
      png(patched(pngHeader(1, 1), 16, [3]), pixels, pngHeader(5, 3), pixels),
      NOTHING,
    ],
    'APNG with a picture before its only frame': [apng(pixels, control, framePixels), framed(5, 3, null)],
    'APNG with pixels of no frame': [apng(control, pixels, framePixels), framed(5, 3, null)],
    'JPEG with two frame headers': [jpeg(jpegFrame(1, 1), jpegFrame(5, 3), scan), still(5, 3)],
    'JPEG with a marker that may have no length': [
      jpeg(jpegFrame(1, 1), segment(0xf0, jpegFrame(5, 3)), scan),
      NO_SIZE,
    ],
    'TIFF with a second width that is a float': [patched(page([256, 9]), THIRD_TYPE, le16(11)), NO_SIZE],
    'TIFF with a second width of many values': [patched(page([256, 9]), THIRD_TYPE + 2, le32(2)), NO_SIZE],
    'TIFF with one side of a tile': [page([322, 65_536]), NO_SIZE],
    'TIFF with a larger preview': [buildTiff({330: {254: 1, 256: 50, 257: 30}}), still(8, 8)],
    'TIFF that starts with a larger preview': [buildTiff({254: 1, 330: {256: 5, 257: 3}}), still(8, 8)],
    'DNG with a larger preview': [buildTiff({330: {254: 1, 256: 50, 257: 30}, 50706: 1}), {}],
    'big-endian BigTIFF': [bigTiff(), still(5, 3)],
    'big-endian BigTIFF with pixels at 512 KiB': [bigTiff(zeros(2 ** 19 - 72), Buffer.alloc(9000, 1)), still(5, 3)],
    'big-endian BigTIFF with a classic directory at 512 KiB': [
      bigTiff(zeros(2 ** 19 - 72), be16(9), be16(256, 4), be32(1, 5000), be16(257, 4), be32(1, 3000)),
      NO_SIZE,
    ],
    'BMP with a negative width': [bitmap(-5, 0, 54), NO_SIZE],
    'BMP around two PNGs': [bitmap(5, 5, 99, png(pngHeader(50, 30)), png(pngHeader(5, 3))), NO_SIZE],
    'JPEG XL with parts out of order': [
      build.jxlBoxes(box('jxlp', be32(1), zeros(20)), box('jxlp', be32(0), codestream)),
      NOTHING,
    ],
    'AVIF with one of each box': [avif(small, box('mdat', zeros(9000))), framed(5, 3, false)],
    'AVIF with a second meta behind its pixels': [avif(small, box('mdat', zeros(9000)), small), NOTHING],
    'AVIF with two primary items': [avif(meta(primary(1), primary(2), sizes([5, 3], [50, 30]))), NOTHING],
    'AVIF with two lists of properties': [avif(meta(primary(1), sizes([5, 3]), sizes([50, 30]))), NOTHING],
    'AVIF with a larger picture before the primary one': [avif(meta(primary(2), sizes([50, 30], [5, 3]))), NOTHING],
    'AVIF with a large grid in its grid': [avif(gridInGrid(gridLocation)), framed(5000, 3000, false)],
    'AVIF with a grid in two places': [avif(gridInGrid(gridLocation, gridLocation)), NOTHING],
    'AVIF track of one sample': [sequence('pict', samples(1)), framed(5, 3, false)],
    'AVIF track that calls itself sound': [sequence('soun', samples(2)), framed(5, 3, true)],
    'AVIF track with more samples in its chunks': [
      sequence('pict', samples(1), box('stsc', zeros(4), be32(1, 1, 2, 1))),
      framed(5, 3, true),
    ],
    'AVIF track with two tables of sizes': [sequence('pict', samples(1), samples(2)), NOTHING],
  }),
)('%s', async (_name, [file, expected]) => {
  expect((await detectBothWays(engine, file)).traits).toEqual(expected);
});
