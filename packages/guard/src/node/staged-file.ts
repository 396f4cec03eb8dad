import {randomUUID} from 'node:crypto';
import {constants, createReadStream, type Stats} from 'node:fs';
import {chmod, chown, copyFile, link, mkdir, open, readlink, realpath, rename, rm, stat} from 'node:fs/promises';
import {dirname, join, resolve} from 'node:path';
import {pipeline} from 'node:stream/promises';

/** A whole file, synced to disk under a temporary name. Call `remove` in the end, whether it was placed or not. */
export interface StagedFile {
  readonly path: string;
  readonly size: number;
  /** Gives it a name in the same directory. Fails with `EEXIST` if that is taken. */
  create(path: string): Promise<void>;
  /** Puts it in place of a file, with that file's permissions. A symbolic link stays, and its target is replaced. */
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

async function sync(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** Makes a new name last. Windows, some file systems and write-only directories do not allow that. */
function syncDirectory(path: string): Promise<void> {
  const isUnsupported = (error: unknown): boolean =>
    ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOTSUP', 'EPERM'].includes(codeOf(error) ?? '');
  return sync(path, 'r').catch(error => (isUnsupported(error) ? undefined : Promise.reject(error)));
}

async function makeDirectory(directory: string): Promise<void> {
  const firstMade = await mkdir(directory, {recursive: true});
  if (firstMade === undefined) return;
  for (let made = resolve(directory); made.length >= resolve(firstMade).length; made = dirname(made))
    await syncDirectory(dirname(made));
}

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
  // Only root may give a file away.
  await chown(to, from.uid, from.gid).catch(() => {});
  await chmod(to, from.mode & PERMISSIONS);
}

async function create(temporary: string, path: string): Promise<void> {
  // Unlike a rename, a link fails if the name is taken. Some file systems have no links.
  await link(temporary, path).catch(async () => {
    await copyFile(temporary, path, constants.COPYFILE_EXCL);
    await sync(path, 'r+');
  });
  await syncDirectory(dirname(path));
}

async function replace(temporary: string, path: string): Promise<void> {
  const target = await followLinks(path);
  const existing = await stat(target).catch(() => undefined);
  // A rename would replace a device itself.
  if (existing && !existing.isFile()) throw new TypeError(`Expected a regular file to replace, got ${path}`);
  if (existing) await copyAccess(existing, temporary);
  try {
    await rename(temporary, target);
    await syncDirectory(dirname(target));
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    // The link leads to another file system.
    const copy = await stageFile(createReadStream(temporary), dirname(target), {mode: existing?.mode});
    await copy.replace(target).finally(copy.remove);
  }
}

/** Writes all of the content into the directory, which is made if need be. After a failure no file is left. */
export async function stageFile(
  content: AsyncIterable<Uint8Array>,
  directory: string,
  {signal, mode = 0o666}: StageOptions = {},
): Promise<StagedFile> {
  await makeDirectory(directory);
  const temporary = join(directory, `.${randomUUID()}.part`);
  const remove = (): Promise<void> => rm(temporary, {force: true});
  const file = await open(temporary, 'wx', (mode & PERMISSIONS) | OWNER_READ_WRITE);
  try {
    await pipeline(content, file.createWriteStream(), {signal}).finally(() => file.close());
    await sync(temporary, 'r+');
    const {size} = await stat(temporary);
    return {
      path: temporary,
      size,
      create: path => create(temporary, path),
      replace: path => replace(temporary, path),
      remove,
    };
  } catch (error) {
    await remove();
    throw error;
  }
}
