import {fileType} from 'filepeek';
import {orientation} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {box, ftyp} from '../../../../test/builders/boxes.js';
import {be16, be32, bytes, zeros} from '../../../../test/builders/bytes.js';
import {buildTiff} from '../../../../test/builders/tiff.js';
import {traitSamples} from '../../../../test/support/samples.js';
import {detectBothWays} from '../../../../test/support/sources.js';
import {jpeg, jpegFrame, png, pngChunk, pngHeader, segment} from '../images/build.js';
import {avifWith, exif} from './build.js';

const engine = fileType.append(orientation);
const orientationOf = async file => (await detectBothWays(engine, file)).traits.orientation;

describe.each(traitSamples.filter(({name}) => name.startsWith('image-facts/orientation')))('$name', sample => {
  const expected = Number(/\d/.exec(sample.name));

  test('gives its orientation', async () => {
    expect(await orientationOf(sample.bytes)).toBe(expected);
  });

  test('gives no other when cut', () => {
    const valueAt = length => engine.fromBufferSync(sample.bytes.subarray(0, length))?.traits.orientation ?? expected;
    expect([...sample.bytes.keys()].filter(length => valueAt(length) !== expected)).toEqual([]);
  });
});

test('an image that states no orientation has 1', () => {
  const plain = traitSamples.filter(({name}) =>
    /^images\/(?!turned).*70x46\.(jpg|png|webp|tif|avif|heic|jxl)$/.test(name),
  );
  expect(plain.length).toBeGreaterThan(20);
  for (const {name, bytes} of plain) expect(engine.fromBufferSync(bytes).traits, name).toEqual({orientation: 1});
});

const app1 = data => segment(0xe1, 'Exif\0\0', data);
const photo = (...segments) => jpeg(...segments, jpegFrame(5, 3), segment(0xda, zeros(9)));
const pixels = pngChunk('IDAT', zeros(4));
const turnAndMirror = [box('irot', [1]), box('imir', [1]), box('pixi', zeros(5))];
const quarterTurn = box('tkhd', zeros(40), be32(0, 0x10000, 0, 0xffff0000, 0), zeros(24));

test.each(
  Object.entries({
    'JPEG with XMP and a long profile first': [
      photo(segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0'), segment(0xe2, zeros(60_000)), app1(exif(6))),
      6,
    ],
    'JPEG with a turned thumbnail': [photo(segment(0xe2, photo(app1(exif(6))))), 1],
    'JPEG with two EXIF segments': [photo(app1(exif(6)), app1(exif(3))), 6],
    'JPEG with damaged EXIF data': [photo(app1('not TIFF at all, this')), null],
    'EXIF without the field': [photo(app1(exif())), 1],
    'EXIF with 0': [photo(app1(exif(0))), 1],
    'EXIF with 9': [photo(app1(exif(9))), null],
    'EXIF with two values': [photo(app1(exif(6, 3))), null],
    "PNG with JPEG's prefix": [png(pngHeader(5, 3), pngChunk('eXIf', 'Exif\0\0', exif(6)), pixels), 6],
    'PNG with EXIF behind its pixels': [png(pngHeader(5, 3), pixels, pngChunk('eXIf', exif(6))), 1],
    DNG: [buildTiff({274: 8, 50706: 1}), 8],
    'AVIF turned and then mirrored': [avifWith(turnAndMirror, [0x81, 0x82]), 7],
    'AVIF mirrored and then turned': [avifWith(turnAndMirror, [0x82, 0x81]), 5],
    'AVIF in which another item is turned': [avifWith(turnAndMirror, [3]), 1],
    'AVIF with a missing property': [avifWith(turnAndMirror, [4]), null],
    'low-overhead AVIF': [bytes(box('ftyp', 'mif3avif'), box('mini', be16(5), zeros(11))), 6],
    'sequence with a turned track': [bytes(ftyp('avis', 'msf1'), box('moov', box('trak', quarterTurn))), 6],
  }),
)('%s', async (_name, [file, expected]) => {
  expect(await orientationOf(file)).toBe(expected);
});
