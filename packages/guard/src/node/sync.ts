import {mkdir, open, realpath} from 'node:fs/promises';
import {dirname, parse} from 'node:path';

/** Windows, some file systems and write-only directories do not let a directory be synced. */
const UNSUPPORTED = ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOTSUP', 'EPERM'];

async function sync(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

export const syncFile = (path: string): Promise<void> => sync(path, 'r+');

/** Makes a new directory entry durable, where the system allows that. */
export function syncDirectory(path: string): Promise<void> {
  return sync(path, 'r').catch(error => (UNSUPPORTED.includes(error.code) ? undefined : Promise.reject(error)));
}

export async function makeSyncedDirectory(directory: string): Promise<void> {
  // On Windows, `mkdir` fails for the root of a drive, though it exists.
  if (directory === parse(directory).root && directory !== '') return;
  const firstMade = await mkdir(directory, {recursive: true});
  if (firstMade === undefined) return;
  const {length} = await realpath(firstMade);
  for (let made = await realpath(directory); made.length >= length; made = dirname(made))
    await syncDirectory(dirname(made));
}
