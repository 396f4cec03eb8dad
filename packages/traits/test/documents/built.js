import {bytes, le16, le32, noise, patched, zeros} from '../../../../test/builders/bytes.js';
import {buildZip, override} from '../../../../test/builders/zip.js';
import {
  biff,
  bof,
  compound,
  cryptoApi,
  EOF,
  encryptedEntry,
  fib,
  odt,
  PROJECT,
  presentation,
  traitsOf,
  VBA_TYPE,
  vbaInfo,
  workbook,
  xlsx,
} from './builders.js';

const PLAIN = traitsOf(false, false, false);
const MACROS = traitsOf(false, false, true);
const UNREAD_MACROS = traitsOf(false, false, null);
const LOCKED = traitsOf(true, true, null);
const SEALED = traitsOf(true, null, null);
const EXCEL_DEFAULT = 'VelvetSweatshop';
const POWERPOINT_DEFAULT = '/01Hannes Ruescher/01';

const xls = (...rest) => compound({Workbook: workbook(...rest)});
const ppt = (...rest) => compound(presentation(...rest));
const related = (type, target) =>
  `<Relationship Type="http://schemas.microsoft.com/office/2006/relationships/${type}" Target="${target}"/>`;
const epub = algorithm =>
  buildZip({
    mimetype: 'application/epub+zip',
    'META-INF/encryption.xml': `<e:EncryptionMethod Algorithm="${algorithm}"/>`,
  });

const TWO_ENTRIES = buildZip({a: 'a', b: 'b'});
const directoryAt = TWO_ENTRIES.indexOf('PK\x01\x02');

/** `{description: [traits, file]}` */
export const BUILT = {
  'doc with a project': [MACROS, compound({WordDocument: fib(), Macros: PROJECT})],
  'doc with a password and a project': [
    traitsOf(true, true, true),
    compound({WordDocument: fib({flags: 0x100}), Macros: PROJECT}),
  ],
  'doc with XOR': [traitsOf(true, true, false), compound({WordDocument: fib({flags: 0x8100})})],
  'doc under rights management': [SEALED, compound({WordDocument: fib(), '\tDRMContent': zeros(8)})],
  'Word 6': [PLAIN, compound({WordDocument: fib({version: 101})})],
  'Word 6 with commands': [UNREAD_MACROS, compound({WordDocument: fib({version: 101, commandsLength: 90})})],
  'Word 2 with a password': [LOCKED, bytes('\xdb\xa5-\0', le16(0, 0, 0, 0x100), zeros(400))],
  'xls with a chart sheet': [PLAIN, xls([0, 2])],
  'xls with a project': [MACROS, compound({Workbook: workbook([0]), _VBA_PROJECT_CUR: PROJECT})],
  'xls with a macro sheet': [MACROS, xls([0, 1])],
  'xls in scattered sectors': [MACROS, compound({Workbook: workbook([0, 1])}, {isScattered: true})],
  'xls in large sectors': [MACROS, compound({Workbook: workbook([0, 1])}, {sectorSize: 4096})],
  'xls with XOR': [LOCKED, xls([0], {filePass: le16(0, 1, 2)})],
  'xls with XOR and the default password': [traitsOf(true, false, null), xls([0], {filePass: le16(0, 0xb359, 0x9a0a)})],
  'xls with CryptoAPI': [LOCKED, xls([0], {cipher: cryptoApi('secret')})],
  'xls with the default password and 40 bits': [
    traitsOf(true, false, false),
    xls([0, 0], {cipher: cryptoApi(EXCEL_DEFAULT, 40)}),
  ],
  'xls with the default password and a macro sheet': [
    traitsOf(true, false, true),
    xls([0, 1], {cipher: cryptoApi(EXCEL_DEFAULT)}),
  ],
  'Excel 5 with XOR': [LOCKED, compound({Book: workbook([0], {filePass: le16(1, 2)})})],
  'Excel 5 with a module': [MACROS, compound({Book: workbook([6])})],
  'Excel 4 worksheet': [PLAIN, bytes(bof(0x10, 0x409), EOF)],
  'Excel 4 macro sheet': [MACROS, bytes(bof(0x40, 0x409), EOF)],
  'Excel 4 with a password': [traitsOf(true, true, false), bytes(bof(0x10, 0x409), biff(0x2f, le16(1, 2)), EOF)],
  'Excel 4 workbook with a macro sheet': [
    MACROS,
    bytes(bof(0x100, 0x409), bof(0x10, 0x409), EOF, bof(0x40, 0x409), EOF, EOF),
  ],
  ppt: [PLAIN, ppt([vbaInfo(0, 0)])],
  'ppt with a project': [MACROS, ppt([vbaInfo(3, 1)])],
  'ppt with a storage but no flag': [UNREAD_MACROS, ppt([vbaInfo(3, 0)])],
  'ppt with a project from an earlier edit': [
    MACROS,
    compound(presentation([vbaInfo(3, 1), undefined]), {isScattered: true}),
  ],
  'ppt whose project was removed': [PLAIN, ppt([vbaInfo(3, 1), ''])],
  'ppt with a password': [LOCKED, ppt([''], cryptoApi('secret'))],
  'ppt with the default password and a project': [
    traitsOf(true, false, true),
    ppt([vbaInfo(3, 1)], cryptoApi(POWERPOINT_DEFAULT, 56)),
  ],
  'PowerPoint 95': [PLAIN, compound({'PowerPoint Document': zeros(64), 'PersistentStorage Directory': zeros(8)})],
  'PowerPoint 95 and 97': [
    MACROS,
    compound({'PowerPoint Document': zeros(64), PP97_DUALSTORAGE: presentation([vbaInfo(3, 1)])}),
  ],
  'encrypted package': [LOCKED, compound({EncryptedPackage: zeros(64), EncryptionInfo: zeros(64)})],
  'package under rights management': [SEALED, compound({EncryptedPackage: zeros(64)})],
  'project alone': [{hasMacros: true}, compound(PROJECT)],
  'other compound file': [{}, compound({Contents: zeros(8)})],
  'Visio drawing': [{hasMacros: null}, compound({VisioDocument: zeros(8)})],
  'xlsx with a project': [MACROS, xlsx({parts: {'xl/vbaProject.bin': 'x'}}, {descriptor: 'signed'})],
  'xlsx with a renamed project': [
    MACROS,
    xlsx({types: override('xl/a%20b.png', VBA_TYPE), parts: {'xl/a b.png': 'x'}}),
  ],
  'xlsx with a project by extension': [
    MACROS,
    xlsx({types: `<Default Extension="x" ContentType="${VBA_TYPE.replace('P', '&#80;')}"/>`, parts: {'a.x': 'x'}}),
  ],
  'xlsx with a project by relationship': [
    MACROS,
    xlsx({relationships: related('vbaProject', '../a.dat'), parts: {'a.dat': 'x'}}),
  ],
  'xlsx with a macro sheet': [
    MACROS,
    xlsx({types: override('xl/m.xml', 'application/vnd.ms-excel.intlmacrosheet+xml'), parts: {'xl/m.xml': 'x'}}),
  ],
  'xlsx whose project was removed': [
    PLAIN,
    xlsx({
      types: `<Default Extension="bin" ContentType="${VBA_TYPE}"/>${override('xl/printer.bin', 'a/b')}`,
      relationships: related('vbaProject', 'vbaProject.bin'),
      parts: {'xl/printer.bin': 'x'},
    }),
  ],
  'odt with an empty library': [
    PLAIN,
    odt('', {'Basic/script-lc.xml': 'x', 'Basic/Standard/script-lb.xml': '<library/>'}),
  ],
  'odt with a Python script': [MACROS, odt('', {'Scripts/python/a.py': 'x'})],
  'odt encrypted as a whole': [LOCKED, odt(encryptedEntry('encrypted-package'), {'encrypted-package': 'x'})],
  'odt encrypted with OpenPGP': [
    traitsOf(true, null, false),
    odt(`<m:encrypted-key/>${encryptedEntry('content.xml')}`),
  ],
  'epub with obfuscated fonts': [traitsOf(false, false), epub('http://www.idpf.org/2008/embedding')],
  'epub with DRM': [traitsOf(true, null), epub('http://www.w3.org/2001/04/xmlenc#aes128-cbc')],
  'empty zip': [traitsOf(false, false), bytes('PK\x05\x06', le32(0, 0, 0, 0), le16(0))],
  'zip whose directory alone states encryption': [traitsOf(true, true), patched(TWO_ENTRIES, directoryAt + 8, [1])],
  'zip with an encrypted directory': [
    LOCKED,
    patched(patched(TWO_ENTRIES, directoryAt, noise(94)), TWO_ENTRIES.indexOf('PK\x03\x04', 4) + 6, le16(0x2041)),
  ],
};
