import {buildSync} from 'esbuild';
import {expect, test} from 'vitest';
import {root} from '../support/samples.js';

/** A name that only these readers have. */
const READERS = {pdf: 'PdfDocument', ciphers: 'Rc4', sizes: 'PngWalk', icons: 'readIcoSize', exif: 'JpegSearch'};

test.each([
  ['width', ['sizes', 'icons']],
  ['animated', ['sizes']],
  ['orientation', ['exif']],
  ['needsPassword', ['pdf', 'ciphers']],
])('a bundle of %s holds only its own readers', (trait, expected) => {
  const {outputFiles} = buildSync({
    stdin: {contents: `export {${trait}} from './packages/traits/dist/index.js';`, resolveDir: root},
    bundle: true,
    format: 'esm',
    write: false,
    // The project's own paths lead to the source.
    tsconfigRaw: {},
  });
  expect(Object.keys(READERS).filter(key => outputFiles[0].text.includes(READERS[key]))).toEqual(expected);
});
