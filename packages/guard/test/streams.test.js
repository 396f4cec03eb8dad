import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {setImmediate as tick} from 'node:timers/promises';
import {FileType, fileType} from 'filepeek';
import {createGuard, GuardError} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {noise, padded, zeros} from '../../../test/builders/bytes.js';
import {buildZip, opcEntries, WORD_MACRO_MAIN, WORD_MAIN} from '../../../test/builders/zip.js';
import {families} from '../../../test/support/families.js';
import {sample} from '../../../test/support/samples.js';
import {serve} from '../../../test/support/server.js';
import {chunksOf, collect, openDescriptors, scratchFolder, streamKinds} from '../../../test/support/sources.js';

const png = length => padded(sample('png_rgb.png').bytes, length);
const guard = createGuard({allow: ['png'], maxSize: 200_000});

describe.each(Object.entries(streamKinds))('with a %s stream', (kind, make) => {
  const from = data => make(chunksOf(data));

  test('stream gives every byte, as the same kind', async () => {
    const stream = await guard.stream(from(png(200_000)), {name: 'a'});
    expect([
      stream.fileType.ext,
      stream.safeName,
      stream instanceof Readable,
      stream instanceof ReadableStream,
    ]).toEqual(['png', 'a.png', kind === 'node', kind === 'web']);
    expect(await collect(stream)).toEqual(png(200_000));
  });

  test('maxSize holds as the bytes flow', async () => {
    await expect(guard.stream(from(png(200_001))).then(collect)).rejects.toMatchObject({
      code: 'too-large',
      statusCode: 413,
    });
    expect([(await guard.check(from(png(200_000)))).ok, (await guard.check(from(png(200_001)))).code]).toEqual([
      true,
      'too-large',
    ]);
  });

  test.each(['stream', 'check', 'save'])('%s releases an endless source that it refuses', async method => {
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield zeros(1000);
      } finally {
        isClosed = true;
      }
    }
    const outcome = await guard[method](make(endless()), ...(method === 'save' ? [scratchFolder()] : [])).catch(
      error => error,
    );
    await tick();
    expect([outcome.code, outcome instanceof GuardError, isClosed]).toEqual(['unknown-type', method !== 'check', true]);
  });

  test('save leaves nothing after an overrun, an error or an abort', async () => {
    const folder = scratchFolder();
    const before = openDescriptors();
    const error = new Error('lost');
    const controller = new AbortController();
    async function* then(ending) {
      yield png(50_000);
      await new Promise(resolve => setTimeout(resolve, 20));
      await ending();
    }
    await expect(guard.save(from(png(300_000)), folder)).rejects.toMatchObject({code: 'too-large'});
    await expect(guard.save(make(then(() => Promise.reject(error))), folder)).rejects.toBe(error);
    await expect(
      guard.save(make(then(() => new Promise(() => controller.abort(error)))), folder, controller),
    ).rejects.toBe(error);
    expect([readdirSync(folder), openDescriptors()]).toEqual([[], before]);
  });

  test('save settles on disk what the stream could not', async () => {
    const nearSighted = createGuard({fileType: FileType.create(families, {maxLookahead: 8192}), allow: ['docx']});
    const late = type => from(buildZip({'a.bin': noise(50_000), ...opcEntries(type)}));
    const folder = scratchFolder();
    await expect(nearSighted.stream(late(WORD_MAIN))).rejects.toMatchObject({code: 'inconclusive'});
    await expect(nearSighted.save(late(WORD_MACRO_MAIN), folder)).rejects.toMatchObject({
      code: 'not-allowed',
      type: {ext: 'docm'},
    });
    expect(await nearSighted.save(late(WORD_MAIN), folder, {name: 'a.docx'})).toMatchObject({
      path: join(folder, 'a.docx'),
      type: {ext: 'docx'},
    });
    expect(readdirSync(folder)).toEqual(['a.docx']);
  });
});

test('save overwrites nothing, even at the same moment', async () => {
  const folder = join(scratchFolder(), 'new');
  const files = Array.from({length: 30}, (_, i) => png(1000 + i));
  const saved = await Promise.all(files.map(file => guard.save(file, folder, {name: '../a.png'})));
  expect(saved.map(({path}) => readFileSync(path))).toEqual(files);
  expect(readdirSync(folder)).toEqual(saved.map(each => each.safeName).sort());
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['a.png', 'a-1.png']));
});

test("save goes by a zip's directory, where its first entry says otherwise", async () => {
  const decoy = buildZip(opcEntries(WORD_MAIN));
  const gap = decoy.indexOf('PK\x03\x04', 4);
  const macros = buildZip([['x', zeros(gap - 31), {store: true}], ...Object.entries(opcEntries(WORD_MACRO_MAIN))]);
  decoy.copy(macros, 0, 0, gap);
  await expect(createGuard({allow: ['docx']}).save(streamKinds.web([macros]), scratchFolder())).rejects.toMatchObject({
    type: {ext: 'docm'},
  });
});

test.each([
  [415, noise(5e6)],
  [413, png(5e6)],
])('a server can still answer %i to the request that it refused', async (status, body) => {
  const folder = scratchFolder();
  const origin = await serve((request, response) =>
    guard.save(request, folder).catch(error => response.writeHead(error.statusCode).end()),
  );
  expect((await fetch(origin, {method: 'POST', body})).status).toBe(status);
});

test('a wrapper of an engine has its own methods called', async () => {
  const {bytes, path} = sample('png_rgb.png');
  const calls = [];
  const logging = method => [method, (...parameters) => calls.push(method) && fileType[method](...parameters)];
  const methods = ['fromBuffer', 'fromBlob', 'fromFile', 'peekStream'];
  const wrapped = createGuard({fileType: {...fileType, ...Object.fromEntries(methods.map(logging))}, allow: 'png'});
  for (const source of [bytes, new Blob([bytes]), path, streamKinds.node(chunksOf(bytes))])
    expect(await collect(await wrapped.stream(source))).toEqual(bytes);
  expect(calls).toEqual(methods);
});

test("the opening is read whatever the engine's limits", async () => {
  const tight = createGuard({fileType: FileType.create(families, {headLength: 256, maxBytesRead: 1024})});
  expect((await tight.check(new Blob([noise(50_000)]))).code).toBe('unknown-type');
});
