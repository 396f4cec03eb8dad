import {stat} from 'node:fs/promises';
import {basename, dirname} from 'node:path';
import {fileURLToPath} from 'node:url';
import {isDeepStrictEqual} from 'node:util';
import {DISK_LOOKAHEAD, type OpenedSource, sources, toWebStream} from '@filepeek/core/internal';
import type {MaxSize} from '@filepeek/guard';
import {judgeName, safeName} from '@filepeek/guard';
import {type StagedFile, stageFile} from '@filepeek/guard/files';
import {startLifetime} from './lifetime.js';
import {warnOfSpareOptions} from './spare-options.js';
import {Transfer} from './transfer.js';
import type {DownloadedFile, DownloadFileOptions, Input} from './types.js';

function exists(path: string): Error {
  return Object.assign(new Error(`EEXIST: ${path} exists, and overwrite is not set`), {code: 'EEXIST', path});
}

/** Avoids `join`, which would resolve a `link/..` in the path to the link's own directory. */
const beside = (path: string, name: string): string => path.slice(0, -basename(path).length) + name;

/**
 * Downloads to a file, or into a directory under a safe name. After a failure no partial file is left, and an existing
 * file is as it was.
 */
export async function downloadFile(
  input: Input,
  destination: string | URL,
  options: DownloadFileOptions<MaxSize>,
): Promise<DownloadedFile> {
  warnOfSpareOptions('downloadFile', options);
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
  const lifetime = startLifetime(options, input);
  let file: StagedFile | undefined;
  let stored: OpenedSource | undefined;
  try {
    const transfer = await Transfer.start(input, {...options, onInconclusive: undefined}, lifetime, DISK_LOOKAHEAD);
    const {detected, claims} = transfer;
    const settled = transfer.isSettled ? await transfer.accept(detected) : undefined;
    // The replacement for a private file is private from its first byte.
    file = await stageFile(toWebStream({read: () => transfer.read(), cancel: lifetime.end}), directory, {
      mode: isDirectory ? undefined : existing?.mode,
    });
    // The saved file is seekable, so it can resolve what the stream could not, and decides the verdict.
    stored = await sources.open(file.path);
    const final = await stored.detect(options.fileType, {signal: lifetime.signal});
    const isUnchanged = final?.id === detected?.id && isDeepStrictEqual(final?.traits, detected?.traits);
    const type = settled && isUnchanged ? settled : await transfer.accept(final);
    transfer.acceptSize(final);
    const keepsName =
      options.keepName && claims.name && judgeName(claims.name, final, options.fileType.formats) !== 'contradicted';
    const path = isDirectory
      ? beside(file.path, keepsName ? safeName(claims.name) : await transfer.safeNameOf(final, stored))
      : given;
    await stored.release();
    if (options.overwrite) await file.replace(path);
    else await file.create(path).catch(error => Promise.reject(error.code === 'EEXIST' ? exists(path) : error));
    return {path, size: file.size, type};
  } finally {
    lifetime.end();
    await stored?.release();
    await file?.remove();
  }
}
