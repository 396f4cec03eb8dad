import {createReadStream, fstatSync, promises, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {stageFile} from '@filepeek/guard/files';
import {downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {afterEach, describe, expect, test, vi} from 'vitest';
import {padded} from '../builders/bytes.js';
import {sample} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';
import {scratchFolder} from '../support/sources.js';

const png = padded(sample('png_rgb.png').bytes, 10_000);
const failure = code => Object.assign(new Error(code), {code});
const contents = folder =>
  Object.fromEntries(readdirSync(folder).map(name => [name, readFileSync(join(folder, name))]));

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** Lets a function of `node:fs/promises` fail, from its call with this number on. */
function fail(method, code, firstCall = 1) {
  const original = promises[method];
  let calls = 0;
  vi.spyOn(promises, method).mockImplementation((...parameters) =>
    ++calls < firstCall ? original(...parameters) : Promise.reject(failure(code)),
  );
  syncBuiltinESMExports();
}

async function failSync(code, isFailing) {
  const handle = await promises.open(sample('png_rgb.png').path);
  await handle.close();
  let calls = 0;
  vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function () {
    if (isFailing(++calls, fstatSync(this.fd))) throw failure(code);
  });
}

const downloadTo = async (path, options) => downloadFile(await serve(withRanges(png)), path, options);

describe.each([
  ['save', folder => createGuard().save(png, folder)],
  ['downloadFile', folder => downloadTo(folder)],
])('%s leaves no file', (_, store) => {
  test.each([
    ['the temporary file', 'EIO', true, 1],
    ['the directory, after linking', 'EIO', true, 2],
    ['the copy', 'ENOSPC', false, 2],
    ['the directory, after copying', 'ENOSPC', false, 3],
  ])('if the sync of %s fails with %s', async (_, code, hasLinks, failingCall) => {
    const folder = scratchFolder();
    if (!hasLinks) fail('link', 'EPERM');
    await failSync(code, call => call === failingCall);
    await expect(store(folder)).rejects.toMatchObject({code});
    expect(contents(folder)).toEqual({});
  });
});

describe('overwrite, if the sync after the rename fails', () => {
  const old = Buffer.from('old');
  async function contentsAfterFailure(existing) {
    const folder = scratchFolder();
    if (existing) writeFileSync(join(folder, 'a.png'), existing);
    await failSync('EIO', (_, stats) => stats.isDirectory());
    await expect(downloadTo(join(folder, 'a.png'), {overwrite: true})).rejects.toMatchObject({code: 'EIO'});
    return contents(folder);
  }

  test('leaves no file where there was none', async () => {
    expect(await contentsAfterFailure()).toEqual({});
  });

  test('puts the old file back', async () => {
    expect(await contentsAfterFailure(old)).toEqual({'a.png': old});
  });

  test('keeps the new file where no link could hold the old one', async () => {
    fail('link', 'EPERM');
    expect(await contentsAfterFailure(old)).toEqual({'a.png': png});
  });

  test('keeps both if the old file cannot be put back', async () => {
    fail('rename', 'EROFS', 2);
    expect(Object.values(await contentsAfterFailure(old))).toEqual([old, png]);
  });
});

test('overwrite leaves only the old file if the rename fails', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.png'), 'old');
  fail('rename', 'EIO');
  await expect(downloadTo(join(folder, 'a.png'), {overwrite: true})).rejects.toMatchObject({code: 'EIO'});
  expect(contents(folder)).toEqual({'a.png': Buffer.from('old')});
});

/** Each gives one chunk and then waits for ever. */
const STALLING = {
  'web stream': cancel => new ReadableStream({start: controller => controller.enqueue(png), cancel}),
  'Node stream'(release) {
    const stream = new Readable({read() {}}).on('close', release);
    stream.push(png);
    return stream;
  },
  iterable(release) {
    const steps = [{value: png}];
    const iterator = {next: async () => steps.pop() ?? new Promise(() => {}), return: async () => release()};
    return {[Symbol.asyncIterator]: () => iterator};
  },
};

describe.each([
  ['save', (...parameters) => createGuard().save(...parameters)],
  ['save with maxSize', (...parameters) => createGuard({maxSize: 1e6}).save(...parameters)],
  ['stageFile', stageFile],
])('%s', (_, store) => {
  describe.each(Object.entries(STALLING))('releases a %s', (_, make) => {
    test.each(['mkdir', 'open'])('if %s fails', async method => {
      const release = vi.fn();
      fail(method, 'EACCES');
      await expect(store(make(release), scratchFolder())).rejects.toMatchObject({code: 'EACCES'});
      await vi.waitFor(() => expect(release).toHaveBeenCalledOnce());
    });

    test('if it is aborted while it waits', async () => {
      const [release, folder, controller] = [vi.fn(), scratchFolder(), new AbortController()];
      const stored = store(make(release), folder, {signal: controller.signal});
      await vi.waitFor(() => expect(Object.values(contents(folder))).toEqual([png]), {timeout: 30_000});
      controller.abort();
      await expect(stored).rejects.toMatchObject({name: 'AbortError'});
      await vi.waitFor(() => expect(release).toHaveBeenCalledOnce());
      expect(contents(folder)).toEqual({});
    });
  });

  test('rejects with the error of a source that fails before the file is open', async () => {
    const folder = scratchFolder();
    const chunks = [png];
    const pull = controller =>
      chunks.length > 0 ? controller.enqueue(chunks.pop()) : controller.error(failure('cut'));
    await expect(store(new ReadableStream({pull}), folder)).rejects.toMatchObject({code: 'cut'});
    await expect(store(createReadStream(join(folder, 'missing')), folder)).rejects.toMatchObject({code: 'ENOENT'});
    expect(contents(folder)).toEqual({});
  });

  test('lets a server answer an upload that it cannot store', async () => {
    const folder = scratchFolder();
    fail('mkdir', 'EACCES');
    const url = await serve((request, response) => store(request, folder).catch(({code}) => response.end(code)));
    expect(await (await fetch(url, {method: 'POST', body: padded(png, 200_000)})).text()).toBe('EACCES');
  });
});

test('a root is not made, since that fails on Windows', async () => {
  fail('mkdir', 'EPERM');
  fail('open', 'EROFS');
  await expect(createGuard().save(png, '/')).rejects.toMatchObject({code: 'EROFS'});
});
