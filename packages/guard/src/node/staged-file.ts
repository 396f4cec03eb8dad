import type {Stats} from 'node:fs';
import {chmod, chown, copyFile, link, open, readlink, realpath, rename, rm, stat} from 'node:fs/promises';
import {dirname, resolve} from 'node:path';
import {type Chunks, openChunks, selfReleasing, toChunk, toNodeStream} from '@filepeek/core/internal';
import {fs, randomUUID, streams} from './builtins.js';
import {pathIn} from './paths.js';
import {makeSyncedDirectory, syncDirectory, syncFile} from './sync.js';

/** A whole file, synced to disk under a temporary name. Call `remove` in the end, whether it was placed or not. */
export interface StagedFile {
  readonly path: string;
  readonly size: number;
  /** Links or copies it to a path in the same directory. Fails with `EEXIST` if that exists. A failure creates no file. */
  create(path: string): Promise<void>;
  /**
   * Puts it in place of a file, with that file's permissions. A symbolic link stays, and its target is replaced. After a
   * failure the old file is in its place or, if it could not be put back, the whole new one.
   */
  replace(path: string): Promise<void>;
  /** Removes the temporary name. */
  remove(): Promise<void>;
}

export interface StageOptions {
  readonly signal?: AbortSignal | undefined;
  /** The permissions while it is written, less the umask. */
  readonly mode?: number | undefined;
}

const PERMISSIONS = 0o777;
const OWNER_READ_WRITE = 0o600;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
const temporaryPath = (directory: string, extension: string): string =>
  pathIn(directory, `.${randomUUID()}.${extension}`);

/** Cleans up without hiding the outcome behind an error of its own. */
const tryToRemove = (path: string): Promise<void> => rm(path, {force: true}).catch(() => {});

/** Where a path leads, also through a link whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const target = await readlink(path).catch(() => undefined);
    return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
  }
}

async function copyAccess(from: Stats, to: string): Promise<void> {
  // Only root may change a file's owner.
  await chown(to, from.uid, from.gid).catch(() => {});
  await chmod(to, from.mode & PERMISSIONS);
}

/** Unlike a rename, a link fails if the name is taken. Some file systems have no links. */
function tryToLink(existing: string, path: string): Promise<boolean> {
  return link(existing, path).then(
    () => true,
    () => false,
  );
}

async function create(temporary: string, path: string): Promise<void> {
  const isLinked = await tryToLink(temporary, path);
  if (!isLinked) await copyFile(temporary, path, fs().constants.COPYFILE_EXCL);
  try {
    if (!isLinked) await syncFile(path);
    await syncDirectory(dirname(path));
  } catch (error) {
    await tryToRemove(path);
    throw error;
  }
}

/** The old file has a second name until the rename is synced, so that it can be put back. */
async function renameOver(temporary: string, target: string, exists: boolean): Promise<void> {
  const backup = temporaryPath(dirname(target), 'old');
  const hasBackup = exists && (await tryToLink(target, backup));
  try {
    await rename(temporary, target);
  } catch (error) {
    if (hasBackup) await tryToRemove(backup);
    throw error;
  }
  try {
    await syncDirectory(dirname(target));
  } catch (error) {
    // Never delete what may be the only copy: a backup that cannot be restored, or a new file without a backup.
    if (hasBackup) await rename(backup, target).catch(() => {});
    else if (!exists) await tryToRemove(target);
    throw error;
  }
  if (hasBackup) await tryToRemove(backup);
}

async function replace(temporary: string, path: string): Promise<void> {
  const target = await followLinks(path);
  const existing = await stat(target).catch(error => (codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));
  // A rename would replace a device itself.
  if (existing && !existing.isFile()) throw new TypeError(`Expected a regular file to replace, got ${path}`);
  if (existing) await copyAccess(existing, temporary);
  try {
    await renameOver(temporary, target, existing !== undefined);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    // The link leads to another file system.
    const copy = await stageFile(fs().createReadStream(temporary), dirname(target), {mode: existing?.mode});
    await copy.replace(target).finally(copy.remove);
  }
}

/** Gives the size, once the new file is synced. */
async function write(chunks: Chunks, path: string, {signal, mode = 0o666}: StageOptions): Promise<number> {
  const file = await open(path, 'wx', (mode & PERMISSIONS) | OWNER_READ_WRITE);
  const {pipeline} = streams();
  await pipeline(toNodeStream(chunks), file.createWriteStream(), {signal}).finally(() => file.close());
  await syncFile(path);
  return (await stat(path)).size;
}

export async function stageChunks(chunks: Chunks, directory: string, options: StageOptions): Promise<StagedFile> {
  const temporary = temporaryPath(directory, 'part');
  try {
    await makeSyncedDirectory(directory);
    return {
      path: temporary,
      size: await write(chunks, temporary, options),
      create: path => create(temporary, path),
      replace: path => replace(temporary, path),
      remove: () => rm(temporary, {force: true}),
    };
  } catch (error) {
    chunks.cancel(error);
    await tryToRemove(temporary);
    throw error;
  }
}

/**
 * Writes all of the content into the directory, which is made if need be. After a failure no file is left, and the
 * content is released.
 */
export async function stageFile(
  content: AsyncIterable<Uint8Array>,
  directory: string,
  options: StageOptions = {},
): Promise<StagedFile> {
  // A file stream takes text too, as UTF-8.
  const chunks = openChunks(content, chunk => toChunk(typeof chunk === 'string' ? Buffer.from(chunk) : chunk));
  return stageChunks(selfReleasing(chunks), directory, options);
}
