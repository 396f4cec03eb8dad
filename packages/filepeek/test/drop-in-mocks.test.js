import * as original from 'file-type';
import {fileType} from 'filepeek';
import * as dropIn from 'filepeek/file-type';
import {expect, test} from 'vitest';
import {runs} from '../../../test/support/runs.js';
import {collect, sources} from '../../../test/support/sources.js';

const zeros = count => '\0'.repeat(count);
const box = brand => `\0\0\0\x18ftyp${brand}`;
const ogg = codec => `OggS${zeros(24)}${codec}`;
const jpeg2000 = brand => `\0\0\0\fjP  \r\n\x87\n\0\0\0\x14ftyp${brand}`;
const PNG = '\x89PNG\r\n\x1a\n';
const ANIMATED_PNG = `${PNG}\0\0\0\rIHDR${zeros(17)}\0\0\0\bacTL`;

// biome-ignore format: a line for each would run to 200
const SIGNATURES = [
  '%PDF', '%PDF-', '%PDF-1.4', 'GIF8', 'GIF87a', 'GIF89a', '\xff\xd8', '\xff\xd8\xff', '\xff\xd8\xff\xe0',
  '\xff\xd8\xff\xe1', '\xff\xd8\xff\xdb', '\xff\xd8\xff\xf7', '\x89PNG', PNG, `${PNG}\0\0\0\rIHDR`, `${PNG}\0\0\0\0IDAT`,
  ANIMATED_PNG, 'RIFF',
  ...['WEBP', 'WEBPVP8 ', 'WAVE', 'WAVEfmt ', 'AVI ', 'QLCM'].flatMap(form => [`RIFF0000${form}`, `RIFF\0\0\0\0${form}`]),
  'PK', 'PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08', 'ID3', 'ID3\x03\0', 'ID3\x04\0\0\0\0\0\0', 'ID3\x03\0\0\0\0\0\x20',
  'ID3\x03\0\0\0\0\0\0\xff\xfb\x90', '\xff\xfb', '\xff\xfb\x90\0', '\xff\xf3', '\xff\xfd', '\xff\xff', '\xff\xf1', '\xff\xf9',
  ...['', 'isom', 'mp41', 'mp42', 'dash', 'avif', 'avis', 'heic', 'heix', 'hevc', 'mif1', 'msf1', 'qt  ', 'M4V ', 'M4A ',
    'M4B ', 'M4P ', 'F4V ', 'F4P ', 'F4A ', 'F4B ', 'crx ', '3gp4', '3g2a'].map(box),
  '\0\0\0\0ftypmp42', '0000ftypisom', '    ftypheic', ...['moov', 'mdat', 'free', 'wide'].map(type => `\0\0\0\b${type}`),
  'OggS', ...['OpusHead', '\x80theora', '\x01video\0', '\x7fFLAC', 'Speex  ', '\x01vorbis'].map(ogg),
  ...['jp2 ', 'jpx ', 'jpm ', 'mjp2'].map(jpeg2000), '\xff\x4f\xff\x51', '\xff\n', '\0\0\0\fJXL \r\n\x87\n',
  'II*\0', 'MM\0*', 'II+\0', 'MM\0+', 'II*\0\b\0\0\0\0\0', 'II\xbc', 'IIRO\b\0\0\0\x18', 'IIU\0\x18\0\0\0\x88\xe7\x74\xd8',
  'II*\0\x10\0\0\0CR\x02\0', '8BPS', 'BPG\xfb', 'gimp xcf ', 'FUJIFILMCCD-RAW', '\xabKTX 11\xbb\r\n\x1a\n', '\0\0\x01\0',
  '\0\0\x02\0', `${zeros(128)}DICM`, `${zeros(36)}acsp`, `${zeros(44)}SCRM`, `${zeros(60)}BOOKMOBI`,
  '\x1f\x8b', '\x1f\x8b\b', '\x1f\x9d', '\x1f\xa0', '\xc7q', '`\xea', 'Rar!', 'Rar!\x1a\x07\0', 'Rar!\x1a\x07\x01',
  '7z\xbc\xaf\x27\x1c', '\xfd7zXZ\0', '(\xb5/\xfd', '\x04"M\x18', 'MSCF', 'ISc(', 'Cr24', '\xed\xab\xee\xdb', '!<arch>',
  '!<arch>\ndebian-binary', '\0\0-lh5-', `${zeros(7)}**ACE**`, `${zeros(257)}ustar\0`, `${zeros(32_769)}CD001`,
  '\vw', 'fLaC', 'MThd', 'wvpk', 'MPCK', '#!AMR', 'FORM0000AIFF', 'FORM\0\0\0\0AIFC', 'caff\0\x01\0\0desc', 'FLV\x01', '.RMF',
  `FRM8${zeros(8)}DSD `, 'Extended Module:', 'Creative Voice File', '\0\0\x01\xba', '\0\0\x01\xba!', '\0\0\x01\xbaD',
  '\0\0\x01\xb3', '\x1aE\xdf\xa3', '\x1aE\xdf\xa3\x87B\x82\x84webm', '\x1aE\xdf\xa3\x8bB\x82\x88matroska',
  '0&\xb2u\x8ef\xcf\x11\xa6\xd9', '\x06\x0e+4\x02\x05\x01\x01\r\x01\x02\x01\x01\x02', `G${zeros(187)}G`,
  '{\\rtf', '{\\rtf1', '%!PS', '%!PS-Adobe-3.0 EPSF-3.0', '\xc5\xd0\xd3\xc6', '!BDN', '\xd0\xcf\x11\xe0',
  '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', '\x06\x06\xed\xf5\xd8\x1dF\xe5\xbd1\xef\xe7\xfet\xb7\x1d',
  '\x7fELF', '\0asm', '\xcf\xfa\xed\xfe', '\xfe\xed\xfa\xce', '\xca\xfe\xba\xbe', '\xca\xfe\xba\xbe\0\0\0\x02',
  '\xca\xfe\xba\xbe\0\0\0\x34', 'NES\x1a', 'OTTO\0', '\0\x01\0\0\0', 'ttcf', 'wOFF', 'wOFF\0\x01\0\0', 'wOF2OTTO',
  `${zeros(10)}\x01${zeros(23)}LP`, `L\0\0\0\x01\x14\x02${zeros(5)}\xc0${zeros(6)}F`, 'book\0\0\0\0mark\0\0\0\0',
  'PAR1', 'ARROW1\0\0', 'Obj\x01', '$FL2', '$FL3', 'AC1015', 'SQLite format 3', 'SQLite format 3\0', '\xd4\xc3\xb2\xa1',
  '\xa1\xb2\xc3\xd4', `\0\0\x27\n${zeros(10)}`, '~\x10\x04\x000MIE', 'glTF', 'glTF\x02\0\0\0', 'Kaydara FBX Binary  \0',
  '\xff\xff\0\0\x07\0\0\0\x04\0\0\0\x01\0\x01\0', `\xff\xfe\xff\x0e${[...'SketchUp Model'].join('\0')}\0`,
  'Rar!\x1a\x07', '\xfd7zXZ', '\0\x01\0\0', '\0\0\x01', 'OTTO', 'ARROW1', 'glTF\x02', '\0\0\x27\n',
  '<?xml ', '<?xml version="1.0"?>', 'WEBVTT', 'BEGIN:VCARD', 'BEGIN:VCALENDAR', 'REGEDIT4\r\n', '-----BEGIN PGP MESSAGE-----',
];

/** Prose could start with these. */
const WORDS =
  'GIF,BZh,CWS,FWS,MP+,FLIF,icns,LZIP,DSD ,MAC ,SQLi,PARE,regf,IMPM,ITSF,DRACO,solid ,070701,070707,BLENDER';

const TAILS = ['', ' test', 'fake content of a file, for an upload test', zeros(8), zeros(100), zeros(5000)];

const show = data => JSON.stringify(data.toString('latin1').replace(/\0{9,}/g, run => `<${run.length} zeros>`));

function mocksOf(signatures, tails) {
  const encodingsOf = text => (/[\x80-\xff]/.test(text) ? ['latin1', 'utf8'] : ['latin1']);
  return signatures.flatMap(start =>
    tails.flatMap(tail => encodingsOf(start).map(as => Buffer.from(start + tail, as))),
  );
}

const mocks = [
  ...mocksOf(SIGNATURES, TAILS),
  ...mocksOf(
    WORDS.split(','),
    TAILS.filter(tail => !tail.includes('test')),
  ),
];

/** Such as a cut file with a long signature, of which file-type wants to read more. */
const isEnginesAnswer = (answer, data) => answer && answer.ext === fileType.fromBufferSync(data)?.ext;

test('a mock has the answer of file-type', async () => {
  const differences = [];
  for (const data of mocks) {
    const [ours, theirs] = [await dropIn.fileTypeFromBuffer(data), await original.fileTypeFromBuffer(data)];
    if (!theirs && isEnginesAnswer(ours, data)) continue;
    if (JSON.stringify(ours) !== JSON.stringify(theirs))
      differences.push(`${show(data)}: ${ours?.mime} for ${theirs?.mime}`);
  }
  expect(differences).toEqual([
    // file-type does not read a chunk header that ends the file.
    `${show(Buffer.from(ANIMATED_PNG, 'latin1'))}: image/apng for image/png`,
    // Two letters, like `BM`.
    '"G<187 zeros>G<5000 zeros>": undefined for video/mp2t',
  ]);
});

test('there is a mock of each format that file-type knows by a signature', async () => {
  const named = await Promise.all(mocks.map(async data => (await original.fileTypeFromBuffer(data))?.ext));
  const byContents = `3mf apk arw asar dng docm docx dotm dotx epub jar key nef numbers odg odp ods odt otg otp ots ott pages
    potm potx ppsm ppsx pptm pptx tar.gz vsdx xlsm xlsx xltm xltx xpi`;
  expect([...original.supportedExtensions].filter(ext => !named.includes(ext)).sort()).toEqual(
    [...byContents.split(/\s+/), 'bmp', 'dmg', 'exe'].sort(),
  );
});

test('a mock has one answer from every source', async () => {
  const parser = new dropIn.FileTypeParser();
  parser.peekStream = async stream => {
    const peeked = await parser.toDetectionStream(stream);
    await collect(peeked);
    return peeked;
  };
  // The quick tests take every tenth.
  for (const data of mocks.filter((_, index) => index % 10 < runs(1))) {
    const expected = await parser.fromBuffer(data);
    for (const [name, detect] of Object.entries(sources)) {
      // file-type has neither call.
      if (name === 'fromFileSync' || name === 'fromRanges') continue;
      const actual = await detect(parser, data);
      if (actual?.mime !== expected?.mime) expect.soft(actual, `${show(data)} ${name}`).toEqual(expected);
    }
  }
});

test('prose and two-letter signatures have no answer', async () => {
  const prose = mocksOf([...WORDS.split(','), 'ID3', 'The free', 'The wide'], [' is what this note is about.\n']);
  const named = [];
  for (const data of [...prose, ...mocksOf(['BM', 'MZ', 'x\x01'], TAILS)]) {
    expect(await original.fileTypeFromBuffer(data)).toBeDefined();
    const answer = await dropIn.fileTypeFromBuffer(data);
    if (answer) named.push(show(data));
  }
  // To the engine, this is the start of a bitmap's header.
  expect(named).toEqual([show(Buffer.from(`BM${zeros(8)}`))]);
});

test("filepeek's own API still wants more than a signature", () => {
  for (const data of mocksOf(['%PDF', 'GIF89a', 'RIFF0000WEBP', 'fLaC'], [TAILS[2]]))
    expect(fileType.fromBufferSync(data), show(data)).toBeUndefined();
});
