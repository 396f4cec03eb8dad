import {box, chunk, ftyp} from '../../../../test/builders/boxes.js';
import {be16, be32, bytes, le32, zeros} from '../../../../test/builders/bytes.js';
import * as build from './build.js';

const {gif, gifFrame, jpeg, jpegFrame, repeated, segment, tiff, tiffDirectory} = build;
const NO_SIZE = {width: null, height: null, orientation: null};
const NOTHING = {...NO_SIZE, animated: null};
const NOTHING_OF_GIF = {width: null, height: null, animated: null};
const avif = (...boxes) => bytes(ftyp('avif', 'mif1'), ...boxes);
const primaryItem = box('pitm', zeros(4), be16(1));
const oneByOne = [
  [256, 1],
  [257, 1],
];

export const HOSTILE = {
  'a GIF of a million frames': [
    {width: 1, height: 1, animated: true},
    () => gif(1, 1, repeated(gifFrame(0, 0, 1, 1), 1e6)),
  ],
  'a GIF of endless tiny extension blocks': [NOTHING_OF_GIF, () => gif(1, 1, repeated('!\xfe\0', 5e6))],
  'a GIF of one-byte sub-blocks': [
    {width: 1, height: 1, animated: null},
    () => gif(1, 1, gifFrame(0, 0, 1, 1, repeated([1, 0], 7e6))),
  ],
  'a GIF of stray bytes': [NOTHING_OF_GIF, () => gif(1, 1, zeros(8e6))],
  'a GIF with a huge frame': [
    {width: 65_535, height: 65_535, animated: false},
    () => gif(1, 1, gifFrame(0, 0, 65_535, 65_535)),
  ],
  'a JPEG of fill bytes': [NO_SIZE, () => jpeg(repeated([0xff], 8e6))],
  'a JPEG of junk': [NO_SIZE, () => jpeg(zeros(15e6))],
  'a JPEG of empty segments': [NO_SIZE, () => jpeg(repeated(segment(0xfe), 2e6))],
  'a JPEG whose DNL never comes': [NO_SIZE, () => jpeg(jpegFrame(8, 0), segment(0xda), repeated([1, 0xff, 0], 3e6))],
  'a PNG of endless empty data chunks': [
    {width: 1, height: 1, animated: null, orientation: null},
    () => build.png(build.pngHeader(1, 1), build.pngChunk('acTL', be32(1, 0)), repeated(build.pngChunk('IDAT'), 1e6)),
  ],
  'a WebP of endless empty chunks': [NOTHING, () => build.animatedWebp(repeated(chunk('JUNK'), 1e6))],
  'a TIFF whose directories form a loop': [
    {width: 1, height: 1, orientation: 1},
    () => tiff(tiffDirectory([...oneByOne, [330, 8]], 8)),
  ],
  'a TIFF of endless empty directories': [
    NO_SIZE,
    () => {
      const file = tiff(zeros(6 * 500_000));
      for (let at = 8; at < file.length; at += 6) file.writeUInt32LE(at + 6, at + 2);
      return file;
    },
  ],
  'a TIFF of overlapping sub-directories': [
    {...NO_SIZE, orientation: 1},
    () => {
      const offsets = Array.from({length: 4096}, (_, i) => 20_000 + 2 * i);
      const file = tiff(tiffDirectory([[330, 26]]), le32(...offsets), repeated([0, 16], 50_000));
      file.writeUInt32LE(offsets.length, 14);
      return file;
    },
  ],
  'an AVIF of endless empty boxes': [NOTHING, () => avif(repeated(box('free'), 1e6))],
  'an AVIF of endless properties': [
    NOTHING,
    () => avif(box('meta', zeros(4), primaryItem, box('iprp', box('ipco', repeated(box('ispe'), 1e6))))),
  ],
  'an AVIF derived from itself without end': [
    NOTHING,
    () => {
      const reference = box('dimg', be16(1, 65_535), repeated(be16(1), 65_535));
      return avif(box('meta', zeros(4), primaryItem, box('iref', zeros(4), repeated(reference, 50))));
    },
  ],
  'an AVIF of endless tracks': [NOTHING, () => avif(box('moov', repeated(box('trak'), 1e6)))],
  'a JPEG XL of endless empty parts': [NOTHING, () => build.jxlBoxes(repeated(box('jxlp', zeros(4)), 1e6))],
};
