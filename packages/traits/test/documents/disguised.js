// Files that programs could read in two ways, and honest files that look like them.
import {bytes, le16, le32, noise, patched, utf16le, zeros} from '../../../../test/builders/bytes.js';
import {buildZip, opcEntries, unicodePath, WORD_MAIN} from '../../../../test/builders/zip.js';
import {
  biff,
  bof,
  compound,
  EOF,
  fib,
  odt,
  PROJECT,
  presentation,
  sheet,
  traitsOf,
  vbaInfo,
  workbook,
} from './builders.js';

const PLAIN = traitsOf(false, false, false);
const MACROS = traitsOf(false, false, true);
const UNREAD_MACROS = traitsOf(false, false, null);
const UNKNOWN = traitsOf(null, null, null);
const PLAIN_ZIP = traitsOf(false, false);

const ZIP = buildZip({a: 'a', b: 'b'});
const MODULE = '<x:source-code>Sub A\nEnd Sub</x:source-code>';
const LONG_TEXT = noise(1_500_000).toString('hex');
const WORD = opcEntries(WORD_MAIN);
const RELATIONSHIPS = 'word/_rels/document.xml.rels';
const related = (type, target) => `<Relationship Type="http://a/${type}" Target="${target}"/>`;
const TO_PROJECT = related('vbaProject', 'p.dat');

const docx = (parts, ...more) => buildZip([...Object.entries({...WORD, 'word/p.dat': 'x', ...parts}), ...more]);
const content = xml => odt('', {'content.xml': xml});
const flat = inner =>
  bytes(
    '<?xml version="1.0"?><office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" ',
    `office:mimetype="application/vnd.oasis.opendocument.text">${inner}</office:document>`,
  );

/** `{description: [traits, file]}` */
export const DISGUISED = {
  'two zips in a row': [UNKNOWN, bytes(ZIP, ZIP)],
  'two zips in a row, with offsets from the start': [UNKNOWN, buildZip({c: 'c'}, {prefix: ZIP})],
  'zip with a zip as its comment': [UNKNOWN, buildZip({c: 'c'}, {comment: ZIP})],
  'zip with a zip before its directory': [UNKNOWN, buildZip({c: 'c'}, {gap: ZIP})],
  'zip that counts too few entries': [UNKNOWN, patched(ZIP, ZIP.length - 12, le16(1))],
  'zip with a comment and padding': [PLAIN_ZIP, bytes(buildZip({c: 'c'}, {comment: 'PK'}), zeros(9000))],
  'zip with a signing block': [PLAIN_ZIP, buildZip({c: 'c'}, {gap: noise(300_000)})],
  'zip with a deleted entry': [PLAIN_ZIP, buildZip({c: 'c'}, {gap: bytes(ZIP.subarray(0, 34), zeros(200))})],
  'zip with an unlisted encrypted entry': [
    UNKNOWN,
    buildZip({c: 'c'}, {gap: bytes('PK\x03\x04', le16(20, 1), zeros(200))}),
  ],
  'zip with a stored zip': [PLAIN_ZIP, buildZip({c: ZIP}, {store: true})],
  'zip with a repeated name': [
    PLAIN_ZIP,
    buildZip([
      ['a', '1'],
      ['a', '2'],
    ]),
  ],
  'zip of a folder of scripts': [PLAIN_ZIP, buildZip({'scripts/a/b.sh': 'x'})],
  'zip with relationships and no content types': [
    MACROS,
    buildZip({'_rels/.rels': related('officeDocument', 'a'), '_rels/a.rels': TO_PROJECT, 'p.dat': 'x'}),
  ],
  'epub that is a document too': [MACROS, buildZip({mimetype: 'application/epub+zip', ...WORD, 'vbaProject.bin': 'x'})],
  'docx with a decoy main part': [
    MACROS,
    docx({
      '_rels/.rels': related('document', 'decoy.xml') + related('officeDocument', 'word/document.xml'),
      [RELATIONSHIPS]: TO_PROJECT,
    }),
  ],
  'docx with relationships twice': [
    UNREAD_MACROS,
    docx({[RELATIONSHIPS]: '<a/>'}, ['WORD\\_rels/document.xml.rels', '<a/>']),
  ],
  'docx with relationships under a Unicode path': [
    MACROS,
    docx({}, ['a', TO_PROJECT, {centralExtra: unicodePath('a', RELATIONSHIPS)}]),
  ],
  'docx with a comment that only the bytes of UTF-16 spell': [
    MACROS,
    docx({[RELATIONSHIPS]: bytes([0xff, 0xfe], utf16le('<a>'), '<!--', utf16le(TO_PROJECT), '--> ', utf16le('</a>'))}),
  ],
  'docx with relationships in UTF-7': [
    UNREAD_MACROS,
    docx({[RELATIONSHIPS]: '<?xml version="1.0" encoding="UTF-7"?>+ADw-'}),
  ],
  'docx with an entity': [UNREAD_MACROS, docx({[RELATIONSHIPS]: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'})],
  'docx with a part in pieces': [UNREAD_MACROS, docx({[`${RELATIONSHIPS}/[0].last.piece`]: TO_PROJECT})],
  'odt with a module named script-lc': [MACROS, odt('', {'Basic/Standard/script-lc.xml': '<module/>'})],
  'odt with a module named script-lb': [MACROS, odt('', {'Basic/Standard/script-lb.xml': '<module/>'})],
  'odt with a module in its styles': [MACROS, odt('', {'styles.xml': MODULE})],
  'odt with a module behind 3 MB': [MACROS, content(`<a><office:scripts/>${LONG_TEXT}${MODULE}</a>`)],
  'odt with a module in UTF-16': [MACROS, content(utf16le(`<a>${MODULE}</a>`))],
  'odt with a module behind a long prefix': [UNREAD_MACROS, content(`<${'x'.repeat(999)}:source-code>`)],
  'odt of 3 MB': [PLAIN, content(`<a><office:scripts/>${LONG_TEXT}</a>`)],
  'odt about source code': [PLAIN, content('<a>see x:source-code here</a>')],
  'odt with a library entry inside that of its content': [
    traitsOf(true, true, false),
    odt('<file-entry full-path="content.xml"><file-entry full-path="Basic/a/b"/><encryption-data/></file-entry>'),
  ],
  'fodt with a module behind its body': [{hasMacros: true}, flat(`<office:body/>${LONG_TEXT}${MODULE}`)],
  'fodt with a module across two windows': [
    {hasMacros: true},
    flat(`${' '.repeat(256 * 1024 - flat('').length + 10)}${MODULE}`),
  ],
  'fodt of 3 MB': [{hasMacros: false}, flat(`<office:body>${LONG_TEXT}</office:body>`)],
  'doc that is a workbook too': [MACROS, compound({WordDocument: fib(), Workbook: workbook([1])})],
  "doc with Excel's project": [MACROS, compound({WordDocument: fib(), _VBA_PROJECT_CUR: PROJECT})],
  'doc with its stream twice': [UNKNOWN, compound({WordDocument: fib({flags: 0x100}), WORDDOCUMENT: fib()})],
  'xls with a macro sheet in its older stream': [MACROS, compound({Workbook: workbook([0]), Book: workbook([1])})],
  'xls with a macro sheet listed late': [
    MACROS,
    compound({Workbook: bytes(bof(5), sheet(0), ...new Array(20).fill(biff(0x3c, zeros(8000))), sheet(1), EOF)}),
  ],
  'xls with a macro sheet listed as a worksheet': [
    MACROS,
    compound({Workbook: bytes(bof(5), biff(0x85, le32(27), [0, 0, 1, 0], 'S'), EOF, bof(0x40), EOF)}),
  ],
  'ppt dressed as PowerPoint 95': [
    UNKNOWN,
    compound({...presentation([vbaInfo(3, 1)]), 'Current User': zeros(8), 'PersistentStorage Directory': zeros(8)}),
  ],
  'PowerPoint 95 with a length that leads out of its stream': [
    PLAIN,
    compound({'PowerPoint Document': le32(3, 0xffffffff, 0, 0), 'PersistentStorage Directory': zeros(8)}),
  ],
  'ppt with a project in a repeated record': [MACROS, compound(presentation([bytes(vbaInfo(0, 0), vbaInfo(3, 1))]))],
};
