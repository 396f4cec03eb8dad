import {fileType} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {height, width} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {box} from '../../../../test/builders/boxes.js';
import {be32, bytes, le32, zeros} from '../../../../test/builders/bytes.js';
import {traitSample, traitSamples} from '../../../../test/support/samples.js';
import {detectBothWays, sources} from '../../../../test/support/sources.js';
import {codestream, element, icns, ico, iconBitmap, imageHeader, jpeg2000, pngOf, svg} from './build.js';

const engine = fileType.append(width, height);
const UNREAD = [null, null];

describe.each(traitSamples.filter(({name}) => /^image-facts.*\dx\d/.test(name)))('$name', ({name, bytes: file}) => {
  const [, columns, rows] = /(\d+)x(\d+)\./.exec(name).map(Number);
  const expected = {width: columns, height: rows};

  test('gives its size from every source', async () => {
    for (const [kind, detect] of Object.entries(sources))
      expect((await detect(engine, file)).traits, kind).toEqual(expected);
  });

  test('gives no wrong size when cut', () => {
    const isWrong = ([side, value]) => value !== null && value !== expected[side];
    const traitsAt = length => engine.fromBufferSync(file.subarray(0, length))?.traits ?? {};
    expect([...file.keys()].filter(length => Object.entries(traitsAt(length)).some(isWrong))).toEqual([]);
  });
});

const jp2 = (...boxes) => jpeg2000('jp2 ', ...boxes);
const stream = (...size) => box('jp2c', codestream(...size));
const pam = lines => bytes(`P7\n${lines}\nDEPTH 1\nMAXVAL 255\nENDHDR\n`, zeros(15));
const ktx = (word, order, ...size) =>
  bytes('\xabKTX 11\xbb\r\n\x1a\n', word(order), zeros(20), word(...size), zeros(20));

test.each(
  Object.entries({
    'icon with a PNG larger than its entry': [ico(iconBitmap(16, 16), pngOf(9000, 8000)), [9000, 8000]],
    'icon with a bitmap larger than its entry': [ico(iconBitmap(900, -800), pngOf(16, 16)), [900, 800]],
    'icon with an unknown picture': [ico(iconBitmap(16, 16), bytes('GIF89a', zeros(40))), UNREAD],
    'icon with a PNG behind a bitmap header': [ico(bytes(iconBitmap(16, 16, 5), pngOf(900, 800))), UNREAD],
    'Apple icon with a PNG larger than its type': [icns(element('icp4', pngOf(900, 800))), [900, 800]],
    'Apple icon with a JPEG 2000': [icns(element('TOC ', zeros(8)), element('ic08', jp2(stream(9, 8)))), [9, 8]],
    'Apple icon with a larger variant': [
      icns(element('is32', zeros(9)), element('slct', element('ic07', pngOf(90, 80)))),
      [90, 80],
    ],
    'Apple icon with an unknown element': [icns(element('is32', zeros(9)), element('ic99', zeros(9))), UNREAD],
    'JP2 with a larger codestream': [jp2(box('jp2h', imageHeader(1, 1)), stream(90, 80)), [90, 80]],
    'JP2 with a larger header': [jp2(box('jp2h', imageHeader(90, 80)), stream(1, 1)), [90, 80]],
    'JP2 with a codestream in its header': [jp2(box('jp2h', stream(1, 1)), stream(90, 80)), UNREAD],
    JPX: [jpeg2000('jpx ', box('rreq', zeros(9)), stream(5, 3)), [5, 3]],
    'JPX in fragments': [jpeg2000('jpx ', box('ftbl', zeros(9)), stream(5, 3)), UNREAD],
    'codestream that starts beyond its grid': [codestream(5, 3, 6), UNREAD],
    'PGM with comments': [bytes('P5\r\n# 1 1\r\n5 # 2\n3\n255\n', zeros(15)), [5, 3]],
    'PGM with a comment inside a number': [bytes('P5 1#\n100 1000 255\n', zeros(15)), UNREAD],
    'PGM with a size inside a comment': [bytes('P5 #\r1 1 255\n900 800 255\n', zeros(15)), UNREAD],
    'PAM with a comment': [pam('# WIDTH 1\n\nHEIGHT 3\nWIDTH 5'), [5, 3]],
    'PAM with two widths': [pam('WIDTH 1\nHEIGHT 3\nWIDTH 900'), UNREAD],
    'PAM with an unknown line': [pam('WIDTH 1\nHEIGHT 3\nwidth 900'), UNREAD],
    'little-endian KTX': [ktx(le32, 0x04030201, 5, 3), [5, 3]],
    'big-endian KTX of one dimension': [ktx(be32, 0x04030201, 5, 0), [5, 1]],
    'KTX without a byte order': [ktx(be32, 0, 5, 3), UNREAD],
    'KTX 2': [bytes('\xabKTX 20\xbb\r\n\x1a\n', le32(37, 1, 5, 3), zeros(52)), [5, 3]],
  }),
)('%s', async (_name, [file, [columns, rows]]) => {
  expect((await detectBothWays(engine, file)).traits).toEqual({width: columns, height: rows});
});

test.each([
  ['width="210mm" height="29.7cm"', 794, 1123],
  ['width=" 72PT " height="1.5pc" viewBox="0 0 1 1"', 96, 24],
  ['width="2em" height="1e1px"', 32, 10],
  ['stroke-width="9" viewBox="-5,-5, 40 30"', 40, 30],
  ['width="100%" height="auto" viewBox="0 0 40 30"', 40, 30],
  ['width="80" viewBox="0 0 40 30"', 80, 60],
  ['width="100%" height="60" viewBox="0 0 40 30"', 80, 60],
  ['width="0.1" height="3"', 1, 3],
  ['width="80"', ...UNREAD],
  ['width="100%" height="100%"', ...UNREAD],
  ['width="calc(1in + 1px)" viewBox="0 0 40 30"', ...UNREAD],
  ['width="0" height="3"', ...UNREAD],
  ['width="1e999" height="3"', ...UNREAD],
  ['', ...UNREAD],
])('SVG with %s', async (attributes, columns, rows) => {
  expect((await detectBothWays(engine, svg(attributes))).traits).toEqual({width: columns, height: rows});
});

test('maxPixels admits a favicon and any drawing, and refuses a large icon', async () => {
  const guard = createGuard({maxPixels: 1000});
  for (const file of [traitSample('image-facts/bitmaps-16x16.ico'), svg('width="9000" height="9000"'), svg('')])
    expect((await guard.check(file)).ok).toBe(true);
  expect((await guard.check(ico(pngOf(9000, 9000)))).code).toBe('too-large');
});
