// A guard on ranges, tokenizers and URLs.
import {Readable} from 'node:stream';
import {gzipSync} from 'node:zlib';
import {fileType} from 'filepeek';
import {DownloadError, GuardError, openUrl} from 'filepeek/download';
import {openUrl as openUrlOfCore} from 'filepeek/download/core';
import {createGuard} from 'filepeek/guard';
import * as strtok3 from 'strtok3';
import * as strtok7 from 'strtok3-7';
import * as strtok8 from 'strtok3-8';
import * as strtok9 from 'strtok3-9';
import {describe, expect, test, vi} from 'vitest';
import {buildZip, opcEntries, WORD_MAIN} from '../builders/zip.js';
import {sample, traitSamples} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';
import {chunksOf, collect, rangesOf} from '../support/sources.js';

const MIB = 2 ** 20;
const guard = createGuard({allow: ['docx', 'pdf', 'png'], maxSize: 20e6, denyTraits: ['needsPassword', 'hasMacros']});
const media = (name, size) => [`word/media/${name}`, Buffer.alloc(size, name), {store: true}];
const docxOf = size =>
  Buffer.from(buildZip([media('a', size / 2), ...Object.entries(opcEntries(WORD_MAIN)), media('b', size / 2)]));
const docx = docxOf(2e6);
const png = sample('png_rgb.png').bytes;
const pdfs = traitSamples.filter(({name}) => name.startsWith('pdf/'));

const servers = {
  'has ranges': withRanges,
  'ignores ranges': content => (_request, response) =>
    response.writeHead(200, {'content-length': content.length}).end(content),
  'sends no length': content => (_request, response) => response.writeHead(200).end(content),
};

/** The file can be replaced, and the requests are noted. */
async function host(kind, content, headers = {}) {
  const file = {content, headers, methods: []};
  file.url = await serve((request, response) => {
    file.methods.push(request.method);
    for (const [name, value] of Object.entries(file.headers)) response.setHeader(name, value);
    servers[kind](file.content)(request, response);
  });
  return file;
}

describe.each([
  ['has ranges', 5],
  ['ignores ranges', 2],
  ['sends no length', 1],
])('a server that %s', (kind, mostRequests) => {
  test('gives a docx the verdict of its bytes, in few requests', async () => {
    const {url, methods} = await host(kind, docx);
    const verdict = await guard.check(await openUrl(url), {name: 'a.docx'});
    expect(verdict).toMatchObject({ok: true, safeName: 'a.docx', type: {traits: {hasMacros: false}}});
    expect(methods.length).toBeLessThanOrEqual(mostRequests);
    expect(new Set(methods)).toEqual(new Set(['GET']));
  });

  test('gives each PDF the verdict of its bytes', async () => {
    const file = await host(kind);
    const codes = new Set();
    for (const {bytes} of pdfs) {
      file.content = bytes;
      const verdict = await guard.check(await openUrlOfCore(file.url));
      expect(verdict).toEqual(await guard.check(bytes));
      codes.add(verdict.code);
    }
    expect([...codes]).toEqual(expect.arrayContaining([undefined, 'not-allowed']));
  });

  test('has 25 MB refused after one request', async () => {
    const {url, methods} = await host(kind, Buffer.concat([png], 25e6));
    const file = await openUrl(url);
    expect(file.size).toBe(25e6);
    expect(await guard.check(file)).toMatchObject({code: 'too-large'});
    expect(methods).toHaveLength(1);
  });

  test('may have an empty file', async () => {
    expect(await guard.check(await openUrl((await host(kind, Buffer.alloc(0))).url))).toMatchObject({code: 'empty'});
  });

  test('serves an engine and guard.stream', async () => {
    const file = await openUrl((await host(kind, docx)).url);
    expect((await fileType.fromRanges(file)).ext).toBe('docx');
    expect((await collect(await guard.stream(file))).equals(docx)).toBe(true);
    await expect(file.read(file.size, 1)).rejects.toThrow(RangeError);
  });
});

describe('a file that changes', () => {
  const other = Buffer.from(docx).fill(1, 100, 200);
  test.each([
    ['has ranges', {headers: {etag: '"2"'}}, {etag: '"1"'}],
    ['has ranges', {content: docxOf(3e6)}, {}],
    ['has ranges', {content: png}, {}],
    ['ignores ranges', {headers: {etag: '"2"'}}, {etag: '"1"'}],
    ['ignores ranges', {content: other}, {}],
  ])('is an error where the server %s (%#)', async (kind, change, headers) => {
    const file = await host(kind, docx, headers);
    const opened = await openUrl(`${file.url}/a?signature=secret`);
    Object.assign(file, change);
    const error = await guard.check(opened).catch(error => error);
    expect(error).toBeInstanceOf(DownloadError);
    expect(error).toMatchObject({code: 'integrity', message: `${file.url}/a changed while it was read`});
  });
});

describe('without ranges', () => {
  const large = Buffer.alloc(66 * MIB);
  for (let at = 0; at < large.length; at += 4096) large.writeUInt32BE(at, at);
  const expectRange = async (file, at, length = 100_000) =>
    expect(large.subarray(at, at + length).equals(await file.read(at, length))).toBe(true);

  test('the start, the end and a window are kept, and no pass may differ', async () => {
    const hosted = await host('ignores ranges', large);
    const file = await openUrl(hosted.url);
    for (const at of [20 * MIB + 1, 15 * MIB, 35 * MIB, 51 * MIB, large.length - 100_000]) await expectRange(file, at);
    expect(hosted.methods).toHaveLength(2);
    hosted.content = Buffer.from(large).fill(1, 60 * MIB);
    await expect(file.read(40 * MIB, 1)).rejects.toMatchObject({code: 'integrity'});
  });

  test('the passes are bounded', async () => {
    const {url, methods} = await host('ignores ranges', large);
    const file = await openUrl(url);
    for (let pass = 0; pass < 8; pass++) await expectRange(file, (40 - pass) * MIB);
    await expect(file.read(20 * MIB, 1)).rejects.toThrow('was fetched 8 times');
    expect(methods).toHaveLength(9);
  }, 30_000);

  test.each([
    ['with a length is left after its first block', {'content-length': 1e12}, {size: 1e12}],
    ['without a length stops at maxSize', {}, expect.any(GuardError)],
  ])('an endless body %s', async (_title, headers, expected) => {
    const closed = vi.fn();
    const url = await serve((_request, response) => {
      response.writeHead(200, headers).on('close', closed);
      new Readable({
        read() {
          this.push(docx);
        },
      }).pipe(response);
    });
    expect({outcome: await openUrl(url, {maxSize: 5e6}).catch(error => error)}).toMatchObject({outcome: expected});
    await vi.waitFor(() => expect(closed).toHaveBeenCalled());
  });

  test('a compressed file is judged unpacked', async () => {
    const file = await openUrl((await host('has ranges', gzipSync(docx), {'content-encoding': 'gzip'})).url);
    expect(file.size).toBe(docx.length);
    expect((await guard.check(file)).type.ext).toBe('docx');
  });
});

describe('the requests of openUrl', () => {
  async function failingLater(fail, options) {
    let requests = 0;
    const url = await serve((request, response) => (requests++ ? fail(response) : withRanges(docx)(request, response)));
    return guard.check(await openUrl(url, options)).catch(error => error);
  }

  test('fail with their own error', async () => {
    expect(await failingLater(response => response.writeHead(403).end())).toMatchObject({statusCode: 403});
    expect(await failingLater(response => response.destroy())).toMatchObject({name: 'DownloadError', code: 'network'});
    const controller = new AbortController();
    expect(await failingLater(() => controller.abort('stop'), {signal: controller.signal})).toBe('stop');
  });

  test('each have the timeout, and leave no timer', async () => {
    vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
    try {
      const first = new Response(docx, {headers: {'content-length': docx.length}});
      const fetch = vi.fn(() => new Promise(() => {})).mockResolvedValueOnce(first);
      const file = await openUrl('http://127.0.0.1/', {fetch, timeout: 1000});
      expect(vi.getTimerCount()).toBe(0);
      const outcome = file.read(1e6, 1).catch(error => error);
      await vi.advanceTimersByTimeAsync(1000);
      expect(await outcome).toMatchObject({code: 'timeout'});
    } finally {
      vi.useRealTimers();
    }
  });

  test('are vetted', async () => {
    const {url, methods} = await host('has ranges', docx);
    await expect(openUrl(url, {allowUrl: () => false})).rejects.toMatchObject({code: 'url-refused'});
    await expect(openUrl({url, method: 'PUT'})).rejects.toThrow('Expected a GET request');
    await expect(openUrl(url, {maxSize: '5mb'})).rejects.toThrow(TypeError);
    expect(methods).toEqual([]);
  });
});

describe('a guard', () => {
  test('takes ranges, whose error is not wrapped', async () => {
    expect(await guard.check(rangesOf(docx))).toEqual(await guard.check(docx));
    const failure = new Error('Gone');
    const read = (offset, length) => (offset > 0 ? Promise.reject(failure) : docx.subarray(0, length));
    await expect(guard.check({size: docx.length, read})).rejects.toBe(failure);
  });

  test('reads a tokenizer that can seek from its position, and leaves it there', async () => {
    const tokenizer = strtok3.fromBuffer(Buffer.concat([png, docx]));
    const close = vi.spyOn(tokenizer, 'close');
    await tokenizer.ignore(png.length);
    expect(await guard.check(tokenizer)).toEqual(await guard.check(docx));
    expect(tokenizer.position).toBe(png.length);
    expect(close).not.toHaveBeenCalled();
  });

  test.each(Object.entries({strtok3, strtok7, strtok8, strtok9}))('reads a stream of %s', async (_name, library) => {
    const open = bytes => library.fromStream(Readable.from(chunksOf(bytes), {objectMode: false}));
    for (const bytes of [png, docx, Buffer.concat([png], 2 ** 17)])
      expect((await collect(await guard.stream(await open(bytes)))).equals(bytes)).toBe(true);
    expect(await createGuard({allow: 'docx', maxSize: 1e6}).check(await open(docx))).toMatchObject({code: 'too-large'});
  });
});
