import {lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs';
import {open} from 'node:fs/promises';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {expect, onTestFinished, test, vi} from 'vitest';
import {sample} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';
import {collect, scratchFolder} from '../support/sources.js';

const png = sample('png_rgb.png');

/** Gives a list that gets the inode of each file and directory that is synced. */
async function watchSyncs() {
  const handle = await open(png.path);
  await handle.close();
  const prototype = Object.getPrototypeOf(handle);
  const {sync} = prototype;
  const inodes = [];
  const spy = vi.spyOn(prototype, 'sync').mockImplementation(async function () {
    await sync.call(this);
    inodes.push((await this.stat()).ino);
  });
  onTestFinished(() => spy.mockRestore());
  return inodes;
}

test.each([
  ['save', folder => createGuard().save(png.bytes, folder)],
  ['downloadFile', async folder => downloadFile(await serve(withRanges(png.bytes)), `${folder}/`)],
])('%s syncs the file and its name before it reports success', async (_, store) => {
  const [parent, synced] = [scratchFolder(), await watchSyncs()];
  const {path} = await store(join(parent, 'new'));
  expect(synced).toEqual([parent, path, join(parent, 'new')].map(each => statSync(each).ino));
});

test.each([0o600, 0o400, 0o755, 0o666])('overwrite keeps the permissions %d', async mode => {
  const path = join(scratchFolder(), 'a.png');
  writeFileSync(path, 'old', {mode});
  const before = statSync(path).mode;
  await downloadFile(await serve(withRanges(png.bytes)), path, {overwrite: true});
  expect([statSync(path).mode, readFileSync(path)]).toEqual([before, png.bytes]);
});

test.each([true, false])('overwrite writes through a symbolic link (target exists: %s)', async exists => {
  const [folder, other] = [scratchFolder(), scratchFolder()];
  if (exists) writeFileSync(join(other, 'target'), 'old');
  symlinkSync(join(other, 'target'), join(folder, 'link'));
  await downloadFile(await serve(withRanges(png.bytes)), join(folder, 'link'), {overwrite: true});
  expect([lstatSync(join(folder, 'link')).isSymbolicLink(), readFileSync(join(other, 'target'))]).toEqual([
    true,
    png.bytes,
  ]);
  expect([readdirSync(folder), readdirSync(other)]).toEqual([['link'], ['target']]);
});

test('the guard takes a file: URL as a string', async () => {
  const [guard, {href}] = [createGuard({allow: 'png'}), pathToFileURL(png.path)];
  expect((await guard.check(href)).ok).toBe(true);
  expect(await collect(await guard.stream(href))).toEqual(png.bytes);
});

test.each([
  ['save', folder => createGuard().save(png.bytes, folder)],
  ['downloadFile', async folder => downloadFile(await serve(withRanges(png.bytes)), `${folder}/`)],
  ['downloadFile to a path', async folder => downloadFile(await serve(withRanges(png.bytes)), `${folder}/file.png`)],
])('%s follows link/.. as the system does', async (_, store) => {
  const [here, there] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(there, 'target'));
  symlinkSync(join(there, 'target'), join(here, 'link'));
  const {path} = await store(`${here}/link/../uploads`);
  expect([readFileSync(path), readdirSync(here), readdirSync(join(there, 'uploads'))]).toEqual([
    png.bytes,
    ['link'],
    ['file.png'],
  ]);
});
