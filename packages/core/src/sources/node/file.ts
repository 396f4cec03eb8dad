import {classOf, wrongArgument} from '../../bytes/arguments.js';
import type {Seekable} from '../ranges.js';
import {loadBuiltin} from './builtin.js';

const fs = loadBuiltin<typeof import('node:fs')>('node:fs');

// Without O_NONBLOCK, opening a FIFO waits for a writer. Windows has no such flag.
const READ_ONLY = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

export const isPath = (value: unknown): boolean =>
  typeof value === 'string' || (!ArrayBuffer.isView(value) && classOf(value) === 'URL');

function toPath(path: unknown): string {
  if (!isPath(path)) throw wrongArgument('a path or a file: URL', path);
  if (typeof path === 'string' && !path.startsWith('file://')) return path;
  return loadBuiltin<typeof import('node:url')>('node:url').fileURLToPath(`${path}`);
}

/** Closes the descriptor if it is not a regular file's. */
function sizeOfRegularFile(descriptor: number, path: unknown): number {
  const stats = fs.fstatSync(descriptor);
  if (stats.isFile()) return stats.size;
  fs.closeSync(descriptor);
  const [code, what] = stats.isDirectory() ? ['EISDIR', 'a directory'] : ['EINVAL', 'a FIFO, socket or device'];
  throw Object.assign(new Error(`${code}: not a regular file but ${what}, '${path}'`), {code, path: `${path}`});
}

function readSync(descriptor: number, start: number, length: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const count = fs.readSync(descriptor, bytes, filled, length - filled, start + filled);
    if (count === 0) return bytes.subarray(0, filled);
    filled += count;
  }
  return bytes;
}

function read(descriptor: number, start: number, length: number): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafe(length);
  return new Promise((resolve, reject) => {
    const readFrom = (filled: number): void =>
      fs.read(descriptor, bytes, filled, length - filled, start + filled, (error, count) => {
        if (error) reject(error);
        else if (filled + count === length) resolve(bytes);
        else if (count === 0) resolve(bytes.subarray(0, filled));
        else readFrom(filled + count);
      });
    readFrom(0);
  });
}

export function openFileSync(path: unknown): Seekable {
  const descriptor = fs.openSync(toPath(path), READ_ONLY);
  return {
    size: sizeOfRegularFile(descriptor, path),
    read: (start, length) => readSync(descriptor, start, length),
    isLocal: true,
    close: () => fs.closeSync(descriptor),
  };
}

/** Only opening and reading wait for the disk. For fstat and close, the thread pool would cost more than the call. */
export async function openFile(path: unknown): Promise<Seekable> {
  const file = toPath(path);
  const descriptor = await new Promise<number>((resolve, reject) => {
    fs.open(file, READ_ONLY, (error, opened) => (error ? reject(error) : resolve(opened)));
  });
  let lastRead: Promise<Uint8Array> | undefined;
  let closing: Promise<void> | undefined;
  const close = (): void => fs.closeSync(descriptor);
  return {
    size: sizeOfRegularFile(descriptor, path),
    read(start, length) {
      // A foreign detector may outlive an abort, and by then the descriptor may belong to another file.
      if (closing) throw new Error('The detection has ended');
      lastRead = read(descriptor, start, length);
      return lastRead;
    },
    isLocal: true,
    fileInfo: {path: file},
    close: () => (closing ??= Promise.resolve(lastRead).then(close, close)),
  };
}

export const streamFile = (path: unknown): unknown => fs.createReadStream(toPath(path));
