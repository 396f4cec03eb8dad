import {box, chunk} from '../../../../test/builders/boxes.js';
import {be32, bytes, le16, le32, zeros} from '../../../../test/builders/bytes.js';
import {jpeg, jpegFrame, png, pngChunk, pngHeader, repeated, segment} from '../images/build.js';
import {element, icns, jpeg2000, svg} from './build.js';

const NO_SIZE = {width: null, height: null};
const NOTHING = {...NO_SIZE, animated: null, orientation: null};

export const HOSTILE = {
  'an icon whose entries all name one endless PNG': [
    NO_SIZE,
    () => {
      const entry = bytes([16, 16, 0, 0], le16(1, 32), le32(0, 6 + 16 * 1000));
      const picture = png(pngHeader(1, 1), repeated(pngChunk('tEXt'), 10_000), pngChunk('IDAT'));
      return bytes(le16(0, 1, 1000), repeated(entry, 1000), picture);
    },
  ],
  'an Apple icon of endless empty elements': [NO_SIZE, () => icns(repeated(element('is32'), 1e6))],
  'an Apple icon nested without end': [
    NO_SIZE,
    () => {
      const file = repeated(bytes('icns', be32(0)), 1e5);
      for (let at = 0; at < file.length; at += 8) file.writeUInt32BE(file.length - at, at + 4);
      return file;
    },
  ],
  'a JPEG 2000 of endless empty boxes': [NO_SIZE, () => jpeg2000('jp2 ', repeated(box('free'), 1e6))],
  'a PAM whose header never ends': [NO_SIZE, () => bytes('P7\nWIDTH 1\n', repeated('#\n', 4e6))],
  'a PPM of comments that a carriage return ends': [NO_SIZE, () => bytes('P6', repeated('#\r', 200), '1 1 255\n...')],
  'an SVG whose width never ends': [NO_SIZE, () => svg(`height="1" width="${'1'.repeat(2e5)}!"`)],
  'an SVG whose viewBox never ends': [NO_SIZE, () => svg(`viewBox="${'1 '.repeat(1e5)}"`)],
  'a JPEG whose EXIF directory is longer than its segment': [
    {width: 1, height: 1, orientation: null},
    () => jpeg(segment(0xe1, 'Exif\0\0II*\0', le32(8), le16(4096)), jpegFrame(1, 1), segment(0xda), zeros(1e5)),
  ],
  'a WebP whose EXIF data never comes': [
    NOTHING,
    () => chunk('RIFF', 'WEBP', chunk('VP8X', [10], zeros(9)), repeated(chunk('JUNK'), 1e6)),
  ],
};
