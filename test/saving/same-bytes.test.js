// The bytes that come out are the bytes that went in, for every kind of source, call and option.
import {createHash} from 'node:crypto';
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {Readable, Writable} from 'node:stream';
import {pathToFileURL} from 'node:url';
import {gzipSync} from 'node:zlib';
import {stageFile} from '@filepeek/guard/files';
import fc from 'fast-check';
import {FileType, fileType} from 'filepeek';
import {detectUrl, download, downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {bytes, noise} from '../builders/bytes.js';
import {buildZip, opcEntries, WORD_MAIN} from '../builders/zip.js';
import {families} from '../support/families.js';
import {runs} from '../support/runs.js';
import {sample} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';
import {chunksOf, reusing, scratchFolder, streamKinds} from '../support/sources.js';

const png = sample('png_rgb.png').bytes;
const FILES = {
  'short png': png,
  'long png': bytes(png, noise(200_000)),
  'early docx': sample('docx_writer.docx').bytes,
  'late docx': buildZip({'a.bin': noise(150_000), ...opcEntries(WORD_MAIN)}),
};
const ENGINES = {
  usual: fileType,
  // The late docx is then settled only by reading on, or on disk.
  'short look-ahead': FileType.create(families, {maxLookahead: 20_000}),
};
const sha256 = content => createHash('sha256').update(content).digest('base64');

async function* mapped(chunks, change) {
  for await (const chunk of chunks) yield change(chunk);
}

function written(content, folder) {
  writeFileSync(join(folder, 'source'), content);
  return join(folder, 'source');
}

const STREAMS = {
  ...streamKinds,
  'Node stream of objects': chunks => Readable.from(chunks),
  'reusing iterable': reusing,
  'reusing web stream': chunks => ReadableStream.from(reusing(chunks)),
  'reusing iterable of DataViews': chunks =>
    mapped(reusing(chunks), chunk => new DataView(chunk.buffer, chunk.byteOffset, chunk.length)),
};
const WHOLES = {
  Buffer: content => content,
  ArrayBuffer: content => new Uint8Array(content).buffer,
  DataView: content => new DataView(new Uint8Array(bytes('abc', content, 'd')).buffer, 3, content.length),
  Blob: content => new Blob([content]),
  path: written,
  'file: URL': (content, folder) => pathToFileURL(written(content, folder)),
};

const anyCase = fc.record({
  file: fc.constantFrom(...Object.keys(FILES)),
  engine: fc.constantFrom(...Object.keys(ENGINES)),
  sizes: fc
    .tuple(fc.array(fc.oneof(fc.nat(9), fc.nat(9000)), {maxLength: 4}), fc.integer({min: 2000, max: 65_536}))
    .map(sizes => sizes.flat()),
  hasMaxSize: fc.boolean(),
  hasSignal: fc.boolean(),
  hasRules: fc.boolean(),
  hasIntegrity: fc.boolean(),
  onInconclusive: fc.constantFrom('refuse', 'read-on'),
});

/** `run` gets a case that the rules admit, and gives the bytes that came out. */
function assertSameBytes(run) {
  const property = fc.asyncProperty(anyCase, async ({file, engine, onInconclusive, ...given}) => {
    const content = FILES[file];
    const options = {
      fileType: ENGINES[engine],
      allow: given.hasRules ? ['png', 'docx'] : undefined,
      maxSize: given.hasMaxSize ? content.length : undefined,
      onInconclusive: file === 'late docx' && engine !== 'usual' ? 'read-on' : onInconclusive,
    };
    const signal = given.hasSignal ? new AbortController().signal : undefined;
    const out = await run({...given, content, options, signal, folder: scratchFolder()});
    expect([out.length, sha256(out)]).toEqual([content.length, sha256(content)]);
  });
  return fc.assert(property, {seed: 20_261_220, numRuns: runs(20), endOnFailure: true});
}

/** Looks at no chunk until it has them all, as a queue of writes may. */
async function hoard(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

const GUARD_CALLS = {
  'guard.stream': async (source, {options, signal}) => hoard(await createGuard(options).stream(source, {signal})),
  'guard.save': async (source, {options, signal, folder}) =>
    readFileSync((await createGuard(options).save(source, folder, {signal})).path),
};
const STREAM_CALLS = {
  ...GUARD_CALLS,
  peekStream: async (source, {options, signal}) => hoard(await options.fileType.peekStream(source, {signal})),
  stageFile: async (source, {signal, folder}) => readFileSync((await stageFile(source, folder, {signal})).path),
};

describe.each(Object.entries(STREAM_CALLS))('%s', (_, call) => {
  test.each(Object.entries(STREAMS))('of a stream: %s', (_, make) =>
    assertSameBytes(given => call(make(chunksOf(given.content, given.sizes)), given)),
  );
});

describe.each(Object.entries(GUARD_CALLS))('%s', (_, call) => {
  test.each(Object.entries(WHOLES))('of a whole: %s', (_, make) =>
    assertSameBytes(given => call(make(given.content, given.folder), given)),
  );
});

const ORIGINS = {
  async server({content, sizes}) {
    return {url: await serve((_, response) => Readable.from(chunksOf(content, sizes)).pipe(response))};
  },
  async 'server that compresses'({content}) {
    const packed = gzipSync(content, {level: 1});
    return {url: await serve((_, response) => response.setHeader('content-encoding', 'gzip').end(packed))};
  },
  'fetch that reuses its buffer': ({content, sizes}) => ({
    url: 'http://127.0.0.1/',
    fetch: async () => new Response(ReadableStream.from(reusing(chunksOf(content, sizes)))),
  }),
};
const DOWNLOAD_CALLS = {
  download: (request, options) => hoard(download(request, options)),
  async 'download.promise'(request, options) {
    const chunks = [];
    const target = new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        done();
      },
    });
    await download.promise(request, {...options, target});
    return Buffer.concat(chunks);
  },
  downloadFile: async (request, options, folder) => readFileSync((await downloadFile(request, folder, options)).path),
};

describe.each(Object.entries(DOWNLOAD_CALLS))('%s', (_, call) => {
  test.each(Object.entries(ORIGINS))('from a %s', (_, start) =>
    assertSameBytes(async given => {
      const {url, fetch} = await start(given);
      const request = new Request(url, given.hasIntegrity ? {integrity: `sha256-${sha256(given.content)}`} : {});
      return call(request, {...given.options, signal: given.signal, fetch}, given.folder);
    }),
  );
});

test("the copies of an iterable's Buffers are Buffers", async () => {
  const peeked = await fileType.peekStream(reusing(chunksOf(FILES['long png'], [65_536])));
  for await (const chunk of peeked) expect(chunk).toBeInstanceOf(Buffer);
  expect.assertions(4);
});

test('detectUrl reads ranges from a fetch that reuses its buffer', async () => {
  async function reusingFetch(url, init) {
    const response = await fetch(url, init);
    const chunks = chunksOf(Buffer.from(await response.arrayBuffer()), [1000]);
    return new Response(ReadableStream.from(reusing(chunks)), response);
  }
  const url = await serve(withRanges(FILES['late docx']));
  expect((await detectUrl(url, {fetch: reusingFetch}))?.ext).toBe('docx');
});
