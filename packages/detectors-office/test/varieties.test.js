import {FileType} from '@filepeek/core';
import {office} from '@filepeek/detectors-office';
import {describe, expect, test} from 'vitest';
import {bytes, noise} from '../../../test/builders/bytes.js';
import {indexZip, KEYNOTE, NUMBERS, PAGES} from '../../../test/builders/iwork.js';
import {buildZip, opcEntries} from '../../../test/builders/zip.js';
import {sample} from '../../../test/support/samples.js';

const engine = FileType.create(office);
const idOf = (entries, options) => engine.fromBufferSync(buildZip(entries, options))?.id;
const inFolder = (folder, entries) =>
  Object.fromEntries(Object.entries(entries).map(([name, content]) => [`${folder}/${name}`, content]));
const encrypted = entries => Object.fromEntries(Object.keys(entries).map(name => [name, noise(64)]));

describe.each([
  ['key', KEYNOTE],
  ['pages', PAGES],
  ['numbers', NUMBERS],
])('iWork: %s', (ext, entries) => {
  const nested = {'preview.jpg': '', 'Index.zip': indexZip(entries)};

  test.each([{}, {store: true}, {descriptor: 'signed'}])(
    'is known by its content in each layout, zipped with %j',
    options => {
      expect(idOf(nested, options)).toBe(ext);
      expect(idOf(inFolder('Untitled', nested), options)).toBe(`${ext}-package`);
      expect(idOf({'__MACOSX/._a': '', ...inFolder('a', entries)}, options)).toBe(`${ext}-package`);
    },
  );

  test('among other files is only something in a zip', () => {
    expect(idOf({...inFolder(`a.${ext}`, nested), 'notes.txt': ''})).toBe('zip');
  });

  test('with a password is named as far as its entries tell', () => {
    const locked = {'.iwpv2': noise(104), 'Index.zip': indexZip(encrypted(entries))};
    const expected = ext === 'key' ? 'key' : 'iwork-encrypted';
    expect(idOf(locked)).toBe(expected);
    expect(idOf({...encrypted(entries), '.iwpv2': noise(104)})).toBe(expected);
    expect(idOf(inFolder(`a.${ext}`, locked))).toBe(`${ext}-package`);
  });
});

test("iWork '09 packages may gzip their index", () => {
  expect(idOf({'a.key/index.apxl.gz': ''})).toBe('key-package');
  expect(idOf({'a.pages/index.xml.gz': ''})).toBe('pages-package');
  expect(idOf({'site/index.xml.gz': ''})).toBe('zip');
});

test("iWork '09 encrypts with zip methods of its own", () => {
  const file = buildZip({'buildVersionHistory.plist': noise(32), 'index.xml': noise(64)}, {store: true});
  for (const [signature, method] of [
    ['PK\x03\x04', 8],
    ['PK\x01\x02', 10],
  ])
    for (let at = file.indexOf(signature); at >= 0; at = file.indexOf(signature, at + 1))
      file.writeUInt16LE(0x636b, at + method);
  expect(engine.fromBufferSync(file)?.id).toBe('iwork-encrypted');
});

test('some other Index.zip is not iWork', () => {
  expect(idOf({'Index.zip': indexZip({'a.txt': 'a'})})).toBe('zip');
  expect(idOf({'a.pages/Index.zip': bytes('PK\x03\x04', noise(100))})).toBe('zip');
});

test.each([
  ['docx', 'word.document.main'],
  ['dotx', 'word.template.main'],
  ['dotm', 'word.template.macroEnabled.main'],
  ['xlsx', 'excel.sheet.main'],
  ['xltx', 'excel.template.main'],
  ['pptx', 'powerpoint.presentation.main'],
  ['potx', 'powerpoint.template.main'],
  ['ppsx', 'powerpoint.slideshow.main'],
  ['thmx', 'office.themeManager'],
])('%s from a beta of Office 2007', (id, type) => {
  const relationship = 'http://schemas.microsoft.com/office/2006/relationships/officeDocument';
  expect(idOf(opcEntries(`application/vnd.ms-${type}+xml`, 'main.xml', relationship))).toBe(id);
});

test('a Type 1 font is no PostScript document', () => {
  expect(engine.fromBufferSync(sample('pfa_font-type.pfa').bytes)).toBeUndefined();
});
