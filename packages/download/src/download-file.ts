import {randomUUID} from 'node:crypto';
import {constants} from 'node:fs';
import {copyFile, link, mkdir, open, rename, rm, stat} from 'node:fs/promises';
import {dirname, join} from 'node:path';
import {pipeline} from 'node:stream/promises';
import {fileURLToPath} from 'node:url';
import {judgeName, safeName} from '@filepeek/guard';
import {startLifetime} from './lifetime.js';
import {startTransfer, type Transfer} from './transfer.js';
import type {DownloadedFile, DownloadFileOptions, Input} from './types.js';

function exists(path: string): Error {
  return Object.assign(new Error(`EEXIST: ${path} exists, and overwrite is not set`), {code: 'EEXIST', path});
}

/** Unlike a rename, a link fails if the name is taken. Some file systems have no links. */
function placeWithoutOverwriting(temporary: string, path: string): Promise<void> {
  return link(temporary, path)
    .catch(() => copyFile(temporary, path, constants.COPYFILE_EXCL))
    .catch(error => Promise.reject(error.code === 'EEXIST' ? exists(path) : error));
}

async function* chunksOf(transfer: Transfer): AsyncGenerator<Uint8Array> {
  for (let chunk = await transfer.read(); chunk; chunk = await transfer.read()) yield chunk;
}

/**
 * Downloads to a file, or into a directory under a safe name. After a failure no partial file is left, and an existing
 * file is as it was.
 */
export async function downloadFile(
  input: Input,
  destination: string | URL,
  options: DownloadFileOptions,
): Promise<DownloadedFile> {
  const given = destination instanceof URL ? fileURLToPath(destination) : destination;
  if (typeof given !== 'string' || !given)
    throw new TypeError(`Expected a path as the destination, got ${JSON.stringify(given)}`);
  const existing = await stat(given).catch(() => undefined);
  const isDirectory = existing ? existing.isDirectory() : /[/\\]$/.test(given);
  if (existing && !isDirectory && !options.overwrite) throw exists(given);
  // A rename would replace the device itself.
  if (existing && !isDirectory && !existing.isFile())
    throw new TypeError(`Expected a file or a directory as the destination, got ${given}`);
  const directory = isDirectory ? given : dirname(given);
  const temporary = join(directory, `.${randomUUID()}.part`);
  const lifetime = startLifetime(options);
  let isCreated = false;
  try {
    const transfer = await startTransfer(input, options, lifetime);
    const {detected} = transfer;
    const settled = detected?.incomplete ? undefined : await transfer.accept(detected);
    await mkdir(directory, {recursive: true});
    const file = await open(temporary, 'wx');
    isCreated = true;
    await pipeline(chunksOf(transfer), file.createWriteStream()).finally(() => file.close());
    // The file can seek, so it settles what the stream could not, and has the last word.
    const final = await options.fileType.fromFile(temporary, {signal: lifetime.signal});
    const {type, ...accepted} = settled && final?.id === detected?.id ? settled : await transfer.accept(final);
    const keepsName =
      options.keepName && transfer.name && judgeName(transfer.name, final, options.fileType.formats) !== 'contradicted';
    const path = isDirectory ? join(directory, keepsName ? safeName(transfer.name) : accepted.safeName) : given;
    const {size} = await stat(temporary);
    await (options.overwrite ? rename : placeWithoutOverwriting)(temporary, path);
    return {path, size, type};
  } finally {
    lifetime.end();
    if (isCreated) await rm(temporary, {force: true});
  }
}
