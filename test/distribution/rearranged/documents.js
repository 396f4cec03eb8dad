// Valid zips and documents, and seeded rearrangements of them. The macros are empty placeholders.
import {bytes, le16, patched, utf16le, zeros} from '../../builders/bytes.js';
import {buildZip, unicodePath} from '../../builders/zip.js';
import {pick, rearranged} from './rearrange.js';

const PLAIN_ENTRIES = ['a.txt', 'b.txt', 'c/d.txt', 'c/e.txt'].map(name => [name, name]);
/** unzip asks for the password as soon as it has the 12 bytes that precede the data. */
const LOCKED_ENTRY = ['locked.txt', 'x', {flags: 1, deflated: zeros(20)}];

const renamed = ([name, content, options], random) =>
  pick(
    [
      [name.toUpperCase(), content, options],
      [name.replaceAll('/', '\\'), content, options],
      ['other', content, {...options, centralExtra: unicodePath('other', name)}],
    ],
    random,
  );

/** Ways to put one zip's entries before, behind or inside another's. */
const JOINS = {
  alone: (_, entries) => buildZip(entries),
  'in a row': (first, second) => bytes(buildZip(first), buildZip(second)),
  'in a row, padded': (first, second) => bytes(buildZip(first), zeros(70_000), buildZip(second)),
  'in a row, with offsets from the start': (first, second) => buildZip(second, {prefix: buildZip(first)}),
  'as a comment': (first, second) => buildZip(first, {comment: buildZip(second)}),
  'before the directory': (first, second) => buildZip(first, {gap: buildZip(second)}),
  stored: (first, second) => buildZip([...first, ['inner.zip', buildZip(second), {store: true}]]),
  'counted short': (first, second) => {
    const file = buildZip([...first, ...second]);
    return patched(file, file.length - 14, le16(first.length, first.length));
  },
};

function joined(plain, other, random, join = pick(Object.keys(JOINS), random)) {
  const {parts, steps} = rearranged(other, random, {donors: plain, rename: renamed, empty: ([name]) => [name, '']});
  return {file: JOINS[join](plain, parts), steps: [...steps, join]};
}

export const rearrangedZip = random => joined(PLAIN_ENTRIES, [...PLAIN_ENTRIES, LOCKED_ENTRY], random);

const TYPE = 'application/vnd.oasis.opendocument.text';
const NAMESPACES = `xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" office:version="1.2"
  xmlns:script="urn:oasis:names:tc:opendocument:xmlns:script:1.0" xmlns:ooo="http://openoffice.org/2004/office"`;
const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';
export const PLACEHOLDER = 'Sub Placeholder';
const CODE = `${PLACEHOLDER}\nEnd Sub`;
const SCRIPTS = `<office:scripts><office:script script:language="ooo:Basic"><ooo:libraries>
  <ooo:library-embedded ooo:name="Tools"><ooo:module ooo:name="Main"><ooo:source-code>${CODE}</ooo:source-code>
  </ooo:module></ooo:library-embedded></ooo:libraries></office:script></office:scripts>`;
const SECTIONS = ['<office:scripts/>', '<office:automatic-styles/>', '<office:body><office:text/></office:body>'];
const FILLERS = ['<?note <!-- ?>', '<!-- <office:body> -->', `<office:meta/>${' '.repeat(1_100_000)}`];

const ENCODINGS = {
  'UTF-8': xml => bytes(xml),
  'UTF-16': xml => bytes([0xff, 0xfe], utf16le(xml)),
  'ISO-8859-1': xml => bytes(xml),
};

function rearrangedXml(root, attributes, random) {
  const {parts, steps} = rearranged([...SECTIONS, SCRIPTS], random, {donors: FILLERS});
  const encoding = pick(Object.keys(ENCODINGS), random);
  const xml = `<office:${root} ${NAMESPACES} ${attributes}>${parts.join('')}</office:${root}>`;
  return {file: ENCODINGS[encoding](`<?xml version="1.0" encoding="${encoding}"?>${xml}`), steps: [...steps, encoding]};
}

function odtEntries(parts) {
  const all = {
    'content.xml': `<office:document-content ${NAMESPACES}>${SECTIONS.join('')}</office:document-content>`,
    ...parts,
  };
  const listed = [['/', TYPE], ...Object.keys(all).map(name => [name, 'text/xml'])].map(
    ([path, type]) => `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${type}"/>`,
  );
  const manifest = `<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">`;
  return [
    ['mimetype', TYPE, {store: true}],
    ...Object.entries(all),
    ['META-INF/manifest.xml', `${manifest}${listed.join('')}</manifest:manifest>`],
  ];
}

const library = module => ({
  'Basic/script-lc.xml': `<library:libraries ${LIBRARY}><library:library library:name="Tools" library:link="false"/></library:libraries>`,
  'Basic/Tools/script-lb.xml': `<library:library ${LIBRARY} library:name="Tools"><library:element library:name="${module}"/></library:library>`,
  [`Basic/Tools/${module}.xml`]: `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="${module}" script:language="StarBasic">${CODE}</script:module>`,
});

/** By the extension that LibreOffice is to see. */
export const DOCUMENTS = [
  ['fodt', random => rearrangedXml('document', `office:mimetype="${TYPE}"`, random)],
  [
    'odt',
    random => {
      const [part, root] = pick(
        [
          ['content.xml', 'document-content'],
          ['styles.xml', 'document-styles'],
        ],
        random,
      );
      const {file, steps} = rearrangedXml(root, '', random);
      return {file: buildZip(odtEntries({[part]: file})), steps: [...steps, part]};
    },
  ],
  [
    'odt',
    random => joined([['a.txt', 'a']], odtEntries(library(pick(['Main', 'script-lc'], random))), random, 'alone'),
  ],
  ['odt', random => joined(odtEntries({}), odtEntries(library('Main')), random)],
];
