// Inputs built to make a parser loop, allocate or crawl. Each is `[answer, build]`; a `?` marks an incomplete answer.
import {constants, deflateRawSync, deflateSync, gzipSync} from 'node:zlib';
import {box, chunk, ftyp} from './boxes.js';
import {be32, be64, bytes, le16, le32, le64, padded, patched, utf16le, zeros} from './bytes.js';
import {buildCfb, streams} from './cfb.js';
import {buildTiff} from './tiff.js';
import {buildZip, opcEntries, override, WORD_MAIN} from './zip.js';

const MB = 1e6;
const repeated = (unit, length) => Buffer.alloc(length - (length % bytes(unit).length), bytes(unit));
/** Longer than any limit lets a detector read. */
const endless = (start, unit, length = 36 * MB) => bytes(start, repeated(unit, length));

const manyStreams = count => Object.fromEntries(Array.from({length: count}, (_, i) => [`s${i}`, null]));
const smallCfb = () => buildCfb(streams('a', 'b', 'c', 'd', 'e'));
const CFB_DIRECTORY = 1024;

function difatCycle() {
  const file = buildCfb(streams('a', 'b', 'c', 'd'), {payload: 24 * MB, gap: 1});
  const first = file.readUInt32LE(68);
  file.writeUInt32LE(first, (first + 2) * 512 - 4);
  return file;
}

/** The mini stream's only sector is its own successor, and the stream claims to lie far into it. */
function streamInCircle() {
  const file = buildCfb(streams('PerfectOffice_MAIN'), {content: 'abcd'});
  file.writeUInt32LE(1, 512 + 4);
  file.writeUInt32LE(2 ** 30, 3 * 512 + 128 + 116);
  return file;
}

function zipOfEntries(count, name = 'a') {
  const one = buildZip({[name]: ''}, {store: true});
  const [directory, end] = [one.indexOf('PK\x01\x02'), one.indexOf('PK\x05\x06')];
  const size = (end - directory) * count;
  return bytes(
    one.subarray(0, directory),
    repeated(one.subarray(directory, end), size),
    patched(one.subarray(end), 12, le32(size)),
  );
}

const withContentTypes = (deflated, more = {}) =>
  buildZip([['[Content_Types].xml', '', {deflated}], ...Object.entries(more)]);
const unfinished = data => deflateRawSync(data, {finishFlush: constants.Z_FULL_FLUSH});
const twoMainTypes = override('a', WORD_MAIN) + override('b', WORD_MAIN);
const GZIP_HEADER = '\x1f\x8b\x08\0\0\0\0\0\0\x03';
const EBML_HEADER = '\x1aE\xdf\xa3\x87B\x82\x84webm';
const ASF_HEADER = bytes('0&\xb2u\x8ef\xcf\x11\xa6\xd9\0\xaa\0b\xcel', le64(2n ** 63n), zeros(6));
const PNG = '\x89PNG\r\n\x1a\n';
const ID3 = 'ID3\x03\0\0\0\0\0\0';

export const hostileInputs = {
  'cfb: a FAT cycle': ['cfb?', () => patched(patched(smallCfb(), 512 + 4, le32(1)), CFB_DIRECTORY + 76, le32(4e6))],
  'cfb: a DIFAT cycle': ['cfb?', difatCycle],
  'cfb: a directory cycle': ['cfb', () => patched(smallCfb(), CFB_DIRECTORY + 128 * 2 + 68, le32(1, 2))],
  'cfb: a huge sector size': ['cfb?', () => patched(smallCfb(), 30, le16(0xffff))],
  'cfb: 300,000 streams': ['cfb?', () => buildCfb(manyStreams(300_000))],
  'tiff: a directory that is its own child': ['tif', () => patched(buildTiff({271: 'NIKON', 330: 8}), 58, le32(8))],
  'tiff: huge counts': ['tif?', () => patched(buildTiff({271: 'NIKON', 330: 8}), 50, le32(0xffffffff, 0xfffffff0))],
  'tiff: a BigTIFF offset of 2^64': ['bigtiff?', () => bytes('II+\0\x08\0\0\0', le64(2n ** 64n - 1n))],
  'boxes: sizes of 0, 1 and 4': [
    'mp4?',
    () => bytes(ftyp('isom'), box('moov', be32(4), 'trak', be32(1), 'trak', be64(0), be32(0), 'trak')),
  ],
  'boxes: a size of 2^64': ['mp4?', () => bytes(ftyp('isom'), be32(1), 'mdat', be64(2n ** 64n - 1n))],
  'boxes: endless empty ones': ['mp4?', () => endless(ftyp('isom'), box('free'))],
  'boxes: endless tracks': ['mp4?', () => endless(bytes(ftyp('isom'), be32(0), 'moov'), box('trak', box('mdia')))],
  'boxes: endless filler atoms': [undefined, () => endless('', box('free'))],
  'riff: endless empty chunks': ['wav?', () => endless('RIFF\0\0\0\0WAVE', chunk('JUNK'))],
  'riff: a huge chunk': ['wav?', () => bytes('RIFF\0\0\0\0WAVEJUNK', le32(0xffffffff))],
  'png: endless empty chunks': ['png?', () => endless(PNG, bytes(be32(0), 'tEXt', be32(0)))],
  'png: a huge chunk': ['png?', () => bytes(PNG, be32(0xffffffff), 'tEXt')],
  'jpeg: endless empty comments': ['jpg', () => endless('\xff\xd8', '\xff\xfe\0\x02')],
  'ebml: endless void elements': ['webm?', () => endless(EBML_HEADER, '\xec\x80')],
  'ebml: unknown sizes within each other': ['webm', () => endless(EBML_HEADER, '\x18S\x80g\xff')],
  'ebml: a huge DocType': [undefined, () => endless('\x1aE\xdf\xa3\xffB\x82\xff', 'webm')],
  'ogg: endless first pages': ['ogx?', () => endless('', bytes('OggS\0\x02', zeros(21)))],
  'asf: endless objects': ['asf?', () => endless(ASF_HEADER, bytes(zeros(16), le64(24)))],
  'id3: endless tags': ['mp3?', () => endless('', ID3)],
  'id3: endless padding': ['mp3?', () => endless(ID3, '\0')],
  'id3: endless stray bytes between tags': [
    'mp3?',
    () => endless('', bytes(ID3, repeated('\xff\xfb', 16_000).fill(0xf0, 0, 2))),
  ],
  'id3: endless short stray bytes between tags': ['mp3?', () => endless('', bytes(ID3, 'x'))],
  'zstd: endless skippable frames': ['zst?', () => endless('', 'P*M\x18\0\0\0\0')],
  'gzip: an endless name': ['gz?', () => endless(patched(bytes(GZIP_HEADER), 3, [8]), 'a')],
  'gzip: endless empty stored blocks': ['gz?', () => endless(GZIP_HEADER, '\0\0\0\xff\xff')],
  'gzip: endless empty coded blocks': ['gz?', () => endless(GZIP_HEADER, '\x02\x08\x20\x80\0')],
  'gzip: a bomb': ['gz', () => gzipSync(zeros(64 * MB))],
  'xml: an endless comment': ['xml?', () => endless('<?xml version="1.0"?><!--', 'a')],
  'xml: endless instructions': ['xml?', () => endless('<?xml version="1.0"?>', '<?a?> ')],
  'xml: endless white space in UTF-16': ['xml?', () => endless(utf16le('<?xml version="1.0"?>'), ' \0')],
  'xml: an endless DOCTYPE': ['xml?', () => endless('<?xml version="1.0"?><!DOCTYPE a [', '<!ENTITY a "&a;&a;">')],
  'xml: endless attributes': ['svg?', () => endless('<svg', ' a="1"')],
  'xml: endless white space in a tag': ['svg?', () => endless('<svg a="1" b', ' ')],
  'html: an endless tag': ['html?', () => endless('<html ', 'a')],
  'zip: a million entries': ['zip?', () => zipOfEntries(MB)],
  'zip: 145,000 entries with long names': ['zip', () => zipOfEntries(145_000, `Payload/${'a'.repeat(100)}/.app/`)],
  'zip: a million local headers': [
    'zip?',
    () => endless('', buildZip({a: ''}, {store: true}).subarray(0, 31), 31 * MB),
  ],
  'zip: a descriptor that never comes': [
    'zip?',
    () => endless(buildZip({a: ''}, {descriptor: 'signed'}).subarray(0, 31), 'PK\x03\x04'),
  ],
  'zip: a descriptor that never comes, in a run of P': [
    'zip?',
    () => endless(buildZip({a: ''}, {descriptor: 'signed'}).subarray(0, 31), 'P'),
  ],
  'zip: endless entries with descriptors': [
    'zip?',
    () => endless('', buildZip({a: ''}, {descriptor: 'bare', store: true}).subarray(0, 43)),
  ],
  'zip: 145,000 near misses': ['zip', () => zipOfEntries(145_000, 'AndroidManifesx.xml')],
  'zip: a comment of end records': [
    'zip',
    () => buildZip({a: ''}, {comment: repeated(bytes('PK\x06\x07', zeros(16), 'PK\x05\x06', zeros(18)), 65_000)}),
  ],
  'zip: content types that inflate without end': [
    'zip?',
    () => withContentTypes(repeated(unfinished(zeros(MB)), 10 * MB)),
  ],
  'zip: content types of endless elements': [
    'docx?',
    () =>
      withContentTypes(deflateRawSync(endless(twoMainTypes, '<Default a="1" b="2"/>', 9 * MB)), {
        '_rels/.rels': opcEntries(WORD_MAIN)['_rels/.rels'],
      }),
  ],
  'zip: relationships of endless attributes': [
    'docx?',
    () =>
      withContentTypes(deflateRawSync(twoMainTypes), {'_rels/.rels': endless('<Relationship', ' a="&#1;"', 2 * MB)}),
  ],
  'pdf: endless near-headers': ['txt', () => endless('x', '%PDF-1.4 %')],
  'ply: endless comments': ['txt', () => endless('ply\n', 'comment \n', MB)],
  'json: deep nesting': ['json?', () => endless('', '[')],
  'csv: endless quotes': ['txt', () => endless('a,', '"')],
  'csv: endless empty fields': ['txt', () => endless('a', ',')],
  'text: endless blank lines': ['txt?', () => endless('', '\n')],
  'json: an endless string of escapes': ['json', () => endless('{"a": 1, "b": "', '\\n')],
  'json: endless keys': ['json', () => endless('{', '"a":1,')],
  'cfb: a stream at the end of a chain that is a circle': ['wpd-compound?', streamInCircle],
  'zlib: endless empty stored blocks': [undefined, () => endless('x^', '\0\0\0\xff\xff')],
  'zlib: a bomb': ['zz', () => deflateSync(zeros(64 * MB))],
  'openpgp: endless empty compressed blocks': [undefined, () => endless('\xa3\x01', '\0\0\0\xff\xff')],
  'pickle: a huge string': [undefined, () => bytes('\x80\x02\x8d', le64(2n ** 64n - 1n), zeros(99))],
  'onnx: endless varints': [undefined, () => endless('\b\x07\x12', '\xff', MB)],
  'zip: a manifest of endless tags': ['zip', () => buildZip({'META-INF/manifest.xml': repeated('<', MB)})],
  'diff: endless near-headers': ['txt', () => endless('', '--- a\n', MB)],
  'xbm: endless defines': ['txt', () => endless('', '#define a_width 1 ', MB)],
  'marc: an endless directory': ['txt', () => endless('00040nam a2200037 a 4500', '0', MB)],
  'exe: a header pointer beyond all': [undefined, () => patched(padded('MZ', 4096), 60, le32(0xffffffff))],
};
