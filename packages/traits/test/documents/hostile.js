import {bytes, le16, le32, patched, zeros} from '../../../../test/builders/bytes.js';
import {buildZip, override} from '../../../../test/builders/zip.js';
import {
  biff,
  bof,
  compound,
  cryptoApi,
  currentUser,
  EOF,
  odt,
  presentation,
  record,
  traitsOf,
  VBA_TYPE,
  workbook,
  xlsx,
} from './builders.js';

const UNKNOWN = traitsOf(null, null, null);
const PLAIN = traitsOf(false, false, false);
const UNREAD_MACROS = traitsOf(false, false, null);

const repeated = (content, count) => Buffer.alloc(content.length * count, content);
const manyParts = count => Object.fromEntries(Array.from({length: count}, (_, i) => [`a/${i}.xml`, '']));

/** The main stream's first sector is its own successor, and the stream claims 4 GB. */
function withEndlessStream(file) {
  const fat = (file.readUInt32LE(76) + 1) * 512;
  const entry = file.indexOf('PowerPoint Document', 0, 'utf16le');
  return patched(patched(file, fat, le32(0)), entry + 120, le32(0xffffffff));
}

const withExtras = (count, centralExtra) => buildZip(manyParts(count), {store: true, centralExtra});

export const HOSTILE = {
  'a workbook of a million empty records': [
    UNKNOWN,
    () => compound({Workbook: bytes(bof(5), repeated(biff(0x3c), 1e6), EOF)}),
  ],
  'a workbook of 20,000 encrypted sheets': [
    traitsOf(true, null, null),
    () => compound({Workbook: workbook(new Array(20_000).fill(0), {cipher: cryptoApi('VelvetSweatshop')})}),
  ],
  'an Excel 4 workbook nested without end': [UNKNOWN, () => repeated(bof(0x100, 0x409), 500_000)],
  'a presentation whose edits run in a circle': [
    UNKNOWN,
    () =>
      compound({
        'PowerPoint Document': bytes(record(0x1772), record(0x0ff5, le32(0, 0, 8, 0, 1, 2, 0))),
        'Current User': currentUser(8),
      }),
  ],
  'a presentation whose sectors run in a circle': [
    UNKNOWN,
    () => withEndlessStream(compound({'PowerPoint Document': zeros(4096), 'Current User': currentUser(0xfff00000)})),
  ],
  'a presentation of 500,000 empty records': [UNKNOWN, () => compound(presentation([zeros(4e6)]))],
  'a presentation with 4 MB to decrypt': [
    traitsOf(true, null, null),
    () => compound(presentation([bytes(record(1, zeros(4e6)), record(1))], cryptoApi('/01Hannes Ruescher/01'))),
  ],
  'a manifest that unpacks to 50 MB': [UNKNOWN, () => odt(' '.repeat(50e6))],
  'a manifest of a million tags': [UNKNOWN, () => odt(`encryption-data${'<a'.repeat(1e6)}`)],
  'a manifest of attributes that never close': [
    traitsOf(null, null, false),
    () => odt(`encryption-data${` ${'a'.repeat(1000)}="<`.repeat(1000)}`),
  ],
  'a part name of 400,000 segments': [PLAIN, () => xlsx({types: override('a/'.repeat(400_000), VBA_TYPE)})],
  'a package of 40,000 parts that names a project': [
    PLAIN,
    () => xlsx({types: override('a', VBA_TYPE), parts: manyParts(40_000)}, {store: true}),
  ],
  'an odt with names of 10,000 folders': [
    PLAIN,
    () => odt('', Object.fromEntries(Array.from({length: 30}, (_, i) => [`${'Basic/'.repeat(10_000)}${i}//`, '']))),
  ],
  'a content.xml that unpacks to 100 MB': [UNREAD_MACROS, () => odt('', {'content.xml': `<a>${' '.repeat(1e8)}`})],
  'a content.xml that names a module a million times': [
    UNREAD_MACROS,
    () => odt('', {'content.xml': `<a>${'source-code '.repeat(1e6)}`}),
  ],
  'an odt of 20,000 libraries': [
    UNREAD_MACROS,
    () => odt('', Object.fromEntries(Array.from({length: 20_000}, (_, i) => [`Basic/${i}/script-lb.xml`, '<a/>']))),
  ],
  'a zip whose Unicode paths overrun their entries': [UNKNOWN, () => withExtras(20_000, le16(0x7075, 0xffff))],
  'a zip of a million Unicode paths': [UNKNOWN, () => withExtras(100, repeated(le16(0x7075, 0), 10_000))],
  'a zip of 200,000 entries': [UNKNOWN, () => buildZip(manyParts(200_000), {store: true, zip64: true})],
};
