import {deflateSync} from 'node:zlib';
import {CATALOG, HEADER, latin1, withTable} from './builders.js';

const UNKNOWN = {encrypted: null, needsPassword: null};
const UNREADABLE = {encrypted: true, needsPassword: null};
const MEGABYTE = 1024 * 1024;

const body = text => latin1(`${HEADER}1 0 obj\n${text}`);
const trailer = entries => latin1(withTable(HEADER, {1: CATALOG}, entries));
const encryptedWith = objects => latin1(withTable(HEADER, {1: CATALOG, ...objects}, '/Encrypt 2 0 R'));
const ending = (text, start = HEADER.length) => latin1(`${HEADER}${text}\nstartxref\n${start}\n%%EOF\n`);

/** Each section names the next, and the last the first. */
function loop(count, error = 0) {
  const section = previous => `xref\ntrailer<</Root 1 0 R/Encrypt 2 0 R/Prev ${String(previous).padStart(9)}>>\n`;
  const offsetOf = i => HEADER.length + (i % count) * section(0).length + error;
  return ending(Array.from({length: count}, (_, i) => section(offsetOf(i + 1))).join(''));
}

function bomb(objectNumber) {
  const data = deflateSync(Buffer.alloc(32 * MEGABYTE, 4)).toString('latin1');
  const layout = '/W[1 2 1]/Size 999999999/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns 4>>';
  return ending(`1 0 obj<</Type/XRef/Encrypt ${objectNumber} 0 R${layout}>>stream\n${data}\nendstream`);
}

export const HOSTILE = {
  'a PDF trailer that is its own predecessor': [UNREADABLE, () => loop(1)],
  'a loop of 50,000 PDF trailers': [UNREADABLE, () => loop(50_000)],
  'a loop of PDF trailers at wrong offsets': [UNREADABLE, () => loop(50_000, 2)],
  'a loop of PDF references': [UNREADABLE, () => encryptedWith({2: '3 0 R', 3: '2 0 R'})],
  'a PDF cross-reference stream that inflates without end': [UNREADABLE, () => bomb(900_000_000)],
  'a far row of a PDF cross-reference stream': [UNREADABLE, () => bomb(200_000)],
  'a PDF table of a million subsections': [UNKNOWN, () => ending(`xref\n${'0 0\n'.repeat(MEGABYTE)}`)],
  'a PDF table that overstates its entries': [
    UNKNOWN,
    () => ending(`xref\n${'0 9999999\n0000000000 00000 n \n'.repeat(100_000)}`),
  ],
  'a PDF trailer nested a million deep': [UNKNOWN, () => trailer(`/A${'['.repeat(MEGABYTE)}`)],
  'a PDF trailer with a million values': [UNKNOWN, () => trailer(`/A[${'0 '.repeat(MEGABYTE)}]`)],
  'a PDF trailer with an endless string': [UNKNOWN, () => trailer(`/A(${'\\('.repeat(4 * MEGABYTE)}`)],
  'a PDF encryption object defined 50,000 times': [
    UNREADABLE,
    () => body(`null endobj trailer<</Encrypt 2 0 R>>${'2 0 obj<<>>endobj'.repeat(50_000)}`),
  ],
  'a PDF of 5,000 different trailers': [
    UNREADABLE,
    () => body(`null endobj ${Array.from({length: 5000}, (_, i) => `trailer<</Encrypt ${i} 0 R>>`).join('')}`),
  ],
  'a PDF of half-escaped names': [UNKNOWN, () => body('/#45#6e#63#72#79#70'.repeat(MEGABYTE / 2))],
  'a million PDF objects': [UNKNOWN, () => body('1 0 obj\n'.repeat(MEGABYTE))],
  'a million open PDF trailers': [UNKNOWN, () => body('trailer<</A('.repeat(MEGABYTE))],
  'half a million PDF streams': [UNKNOWN, () => body('<<>>stream\nendstream\n'.repeat(MEGABYTE / 2))],
  'a PDF of closing brackets': [UNKNOWN, () => body('>'.repeat(8 * MEGABYTE))],
};
