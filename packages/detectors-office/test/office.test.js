import {FileType} from '@filepeek/core';
import {office} from '@filepeek/detectors-office';
import {expect, test} from 'vitest';
import {bytes, zeros} from '../../../test/builders/bytes.js';
import {buildZip} from '../../../test/builders/zip.js';
import {sample} from '../../../test/support/samples.js';

const engine = FileType.create(office);
const idOf = data => engine.fromBufferSync(data)?.id;

test('a PDF header counts anywhere in the first 1,024 bytes, and not beyond', () => {
  const pdf = sample('pdf_writer.pdf').bytes;
  for (let junk = 0; junk <= 1030; junk++)
    expect([junk, idOf(bytes(zeros(junk), pdf))]).toEqual([junk, junk < 1024 ? 'pdf' : undefined]);
});

test.each([
  'A PDF starts with %PDF-1.7 and ends with %%EOF.',
  'The first line is\n%PDF-1.4\nand objects follow.',
  '%PDF-1.4 is the header that we write.',
])('%j only mentions PDF', text => {
  expect(idOf(bytes(text))).toBeUndefined();
});

test("a scanner's words on the header line do not hide a PDF", () => {
  expect(idOf(bytes('%PDF-1.4 Scanned Image\n%Comment\n3 0 obj\n'))).toBe('pdf');
});

test('an EPUB may compress its mimetype', () => {
  expect(idOf(buildZip({'META-INF/container.xml': '<a/>', mimetype: 'application/epub+zip'}))).toBe('epub');
});

test('a zip with some other index.xml is not iWork', () => {
  expect(idOf(buildZip({'index.xml': '<index/>'}))).toBe('zip');
});

test('TeX and MATLAB comments are not PostScript', () => {
  expect(idOf(bytes('%!TEX root = main.tex\n\\section{One}\n'))).toBeUndefined();
  expect(idOf(bytes('%!test\n%! assert(1)\n'))).toBeUndefined();
});

test('PostScript may open with a bare %! and comments', () => {
  expect(idOf(bytes('%!\n% A configuration file.\n'))).toBe('ps');
});
