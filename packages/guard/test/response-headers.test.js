import {responseHeaders as fromPackage} from '@filepeek/guard';
import fc from 'fast-check';
import {fileType, plainText} from 'filepeek';
import {responseHeaders} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';

const engine = fileType.append(plainText);
const pdf = engine.formats.find(({id}) => id === 'pdf');
const typeOf = type => responseHeaders(type)['Content-Type'];
const dispositionOf = (type, options) => responseHeaders(type, options)['Content-Disposition'];

test.each([responseHeaders, fromPackage])('gives a plain object that a Response takes', headersOf => {
  const headers = headersOf(pdf, {name: 'Счёт №5.pdf'});
  expect(headers).toStrictEqual({
    'Content-Type': 'application/pdf',
    'Content-Disposition': `inline; filename="____ _5.pdf"; filename*=UTF-8''%D0%A1%D1%87%D1%91%D1%82%20%E2%84%965.pdf`,
    'X-Content-Type-Options': 'nosniff',
  });
  expect(new Response('', {headers}).headers.get('content-disposition')).toBe(headers['Content-Disposition']);
});

describe('the type', () => {
  test('has the charset of text', () => {
    expect(typeOf(engine.fromBufferSync(Buffer.from('\ufeffSome plain words.\n', 'utf16le')))).toMatch(
      /^text\/plain; charset=utf-16(?:le)?$/,
    );
  });

  test.each([
    [{mime: ' Text/Plain; Charset="koi8-r"'}, 'text/plain; charset=koi8-r'],
    [{mime: 'text/plain', charset: null}, 'text/plain'],
    [{mime: 'text/plain', charset: 'utf-8, text/html'}, 'text/plain'],
    [{mime: 'text/plain; charset=utf-8\r\nSet-Cookie: a=b'}, 'text/plain'],
    [{mime: 'image/png; a=b, text/html'}, 'image/png'],
  ])('of the stored %j is %s', (stored, expected) => {
    expect(typeOf(stored)).toBe(expected);
  });

  test.each([
    undefined,
    null,
    ...[null, '', 'png', '*/*', 'image/png, text/html', 'image/png\r\nSet-Cookie: a=b', 'image/пнг'].map(mime => ({
      mime,
    })),
    ...['text/javascript', 'TEXT/JScript', 'application/x-ecmascript', 'text/javascript1.5'].map(mime => ({mime})),
    ...['text/css; charset=utf-8', 'application/wasm', 'multipart/x-mixed-replace; boundary=a'].map(mime => ({mime})),
  ])('%j is served as bytes to save', type => {
    expect([typeOf(type), dispositionOf(type)]).toEqual(['application/octet-stream', 'attachment']);
  });

  test('of every format is kept, but for those that a page could load and run', () => {
    const changed = engine.formats.filter(format => !format.mime.toLowerCase().startsWith(typeOf(format)));
    expect(changed.map(({mime}) => mime).filter(mime => !mime.startsWith('multipart/'))).toEqual([
      'application/wasm',
      'text/javascript',
    ]);
  });
});

describe('inline', () => {
  const shown = engine.formats.filter(format => dispositionOf(format) === 'inline');

  test('is for what browsers show', () => {
    expect(shown.map(({ext}) => ext)).toEqual(expect.arrayContaining(['jpg', 'png', 'pdf', 'mp3', 'mp4', 'txt']));
  });

  test('is never for markup or an active format', () => {
    expect(shown.filter(({active, mime}) => active || /html|xml/.test(mime))).toEqual([]);
    for (const mime of ['text/html', 'image/svg+xml', 'text/xml', 'application/xhtml+xml', 'image/unheard-of'])
      expect(dispositionOf({mime})).toBe('attachment');
    expect(dispositionOf({mime: 'text/plain', active: true})).toBe('attachment');
  });

  test('gives way to a download', () => {
    expect(dispositionOf(pdf, {name: 'a.pdf', download: true})).toBe('attachment; filename="a.pdf"');
  });
});

describe('the name', () => {
  test.each([
    ['', ''],
    ['report.tar.gz', '; filename="report.tar.gz"'],
    ['Été (1).pdf', `; filename="Ete (1).pdf"; filename*=UTF-8''%C3%89t%C3%A9%20%281%29.pdf`],
    ['a%22.pdf', `; filename="a_22.pdf"; filename*=UTF-8''a%2522.pdf`],
    ['a";b=\'c.pdf', `; filename="a__b__c.pdf"; filename*=UTF-8''a_%3Bb%3D%27c.pdf`],
    ['a\r\nSet-Cookie: b.pdf', '; filename="aSet-Cookie_ b.pdf"'],
    ['../..\\up/a.pdf', '; filename="a.pdf"'],
    ['a\ud800\u202efdp.exe', '; filename="afdp.exe"'],
    ['..', '; filename="file"'],
  ])('%j', (name, parameters) => {
    expect(dispositionOf(pdf, {name})).toBe(`inline${parameters}`);
  });

  test('is shortened, and keeps its extension', () => {
    const disposition = dispositionOf(pdf, {name: `${'😀'.repeat(100_000)}.pdf`});
    expect(disposition).toMatch(/^inline; filename="_+\.pdf"; filename\*=UTF-8''(?:%F0%9F%98%80)+\.pdf$/);
    expect(disposition.length).toBeLessThan(1024);
  });

  test('stays within its parameters, whatever it holds', () => {
    const awkward = fc.constantFrom(...'"\\/;%\'*\r\n\0.≮\u037e\u202e', '\ud800', '\udc00');
    const unit = fc.oneof(awkward, fc.string({unit: 'binary', maxLength: 2}));
    const grammar = /^inline(?:; filename="[ !#$&-:=@-[\]-~]*"(?:; filename\*=UTF-8''(?:[\w!.~-]|%[\dA-F]{2})+)?)?$/;
    fc.assert(fc.property(fc.string({unit}), name => grammar.test(dispositionOf(pdf, {name}))));
  });
});
