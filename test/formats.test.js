import {supportedExtensions, supportedMimeTypes} from 'file-type';
import {fileType, plainText} from 'filepeek';
import {expect, test} from 'vitest';
import {samples} from './support/samples.js';

const {formats} = fileType.append(plainText);

test('there are at least 320 formats, with ids of their own', () => {
  expect(new Set(fileType.formats.map(each => each.ext)).size).toBeGreaterThanOrEqual(320);
  expect(new Set(formats.map(each => each.id)).size).toBe(formats.length);
});

test('every format has a sample', () => {
  expect(formats.map(each => each.id).filter(id => !samples.some(each => each.id === id))).toEqual([]);
});

test("all of file-type's extensions and MIME types are reported, in its spelling", () => {
  expect([...supportedExtensions].filter(ext => !formats.some(each => each.ext === ext))).toEqual([]);
  expect([...supportedMimeTypes].filter(mime => !formats.some(each => each.mime === mime))).toEqual([]);
});

test('a format does not list its own names as aliases', () => {
  expect(formats.filter(({ext, mime, aliases}) => aliases.includes(ext) || aliases.includes(mime))).toEqual([]);
});
