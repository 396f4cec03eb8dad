import {classOf, wrongArgument} from '../../bytes/arguments.js';
import type {ResolvedLimits} from '../../bytes/limits.js';
import {detectAsync, detectSync, signalOf, throwIfAborted} from '../../detection/drivers.js';
import type {FileType} from '../../engine/file-type.js';
import type {Registry} from '../../registry/registry.js';
import {RangedSource} from '../ranged.js';
import {loadBuiltin} from './builtin.js';

const fs = loadBuiltin<typeof import('node:fs')>('node:fs');

// Without O_NONBLOCK, opening a FIFO waits for a writer. Windows has no such flag.
const READ_ONLY = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

const SPARE_LENGTH = 128 * 1024;

/** No view outlives a sync detection, so the next one can read into the same memory. Fresh pages cost more than the read. */
let spareMemory: Buffer | undefined;

function toPath(path: unknown): string {
  if (typeof path === 'string' && !path.startsWith('file://')) return path;
  if (typeof path !== 'string' && classOf(path) !== 'URL') throw wrongArgument('a path or a file: URL', path);
  return loadBuiltin<typeof import('node:url')>('node:url').fileURLToPath(`${path}`);
}

function sizeOfRegularFile(descriptor: number, path: string | URL): number {
  const stats = fs.fstatSync(descriptor);
  if (stats.isFile()) return stats.size;
  const [code, what] = stats.isDirectory() ? ['EISDIR', 'a directory'] : ['EINVAL', 'a FIFO, socket or device'];
  throw Object.assign(new Error(`${code}: not a regular file but ${what}, '${path}'`), {code, path: `${path}`});
}

function readSync(descriptor: number, start: number, bytes: Uint8Array): Uint8Array {
  const {length} = bytes;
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

function open(path: string | URL): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.open(path, READ_ONLY, (error, descriptor) => (error ? reject(error) : resolve(descriptor)));
  });
}

export function fileMethods(registry: Registry, limits: ResolvedLimits): Pick<FileType, 'fromFile' | 'fromFileSync'> {
  return {
    fromFileSync(path) {
      const descriptor = fs.openSync(toPath(path), READ_ONLY);
      const memory = spareMemory ?? Buffer.allocUnsafe(SPARE_LENGTH);
      spareMemory = undefined;
      let used = 0;
      const allocate = (length: number): Uint8Array => {
        used += length;
        return used <= memory.length ? memory.subarray(used - length, used) : Buffer.allocUnsafe(length);
      };
      try {
        const size = sizeOfRegularFile(descriptor, path);
        const source = new RangedSource(size, (start, length) => readSync(descriptor, start, allocate(length)));
        source.load(0, limits.headLength);
        return detectSync(registry, limits, source);
      } finally {
        spareMemory = memory;
        fs.closeSync(descriptor);
      }
    },

    // Only opening and reading wait for the disk. For fstat and close, the thread pool would cost more than the call.
    async fromFile(path, options) {
      const signal = signalOf(options);
      throwIfAborted(signal);
      const file = toPath(path);
      const descriptor = await open(file);
      let isOpen = true;
      let lastRead: Promise<Uint8Array> | undefined;
      try {
        const readRange = (start: number, length: number): Promise<Uint8Array> => {
          // A foreign detector may outlive an abort, and by then the number may be another file's.
          if (!isOpen) throw new Error('The detection has ended');
          lastRead = read(descriptor, start, length);
          return lastRead;
        };
        const source = new RangedSource(sizeOfRegularFile(descriptor, path), readRange, {path: file});
        return await detectAsync(registry, limits, source, signal);
      } finally {
        isOpen = false;
        await lastRead?.catch(() => {});
        fs.closeSync(descriptor);
      }
    },
  };
}
