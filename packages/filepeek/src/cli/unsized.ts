// Files that do not say how long they are: pipes, and those in /proc.
import {closeSync, constants, openSync, readSync} from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {type OpenedSource, OpenedStream} from '@filepeek/core/internal';

const CHUNK_LENGTH = 64 * 1024;
const POLL_MILLISECONDS = 2;

/** Never blocks: a named pipe without a writer is empty, and so is a file such as /proc/kmsg without new data. */
export function openUnsized(path: string, isPipe: boolean): OpenedSource {
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  let isOpen = true;

  function readNow(buffer: Buffer): number | undefined {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      return isPipe ? undefined : 0;
    }
  }

  return new OpenedStream({
    async read() {
      const buffer = Buffer.allocUnsafe(CHUNK_LENGTH);
      while (isOpen) {
        const length = readNow(buffer);
        if (length !== undefined) return length > 0 ? buffer.subarray(0, length) : undefined;
        await setTimeout(POLL_MILLISECONDS);
      }
      return undefined;
    },
    cancel() {
      isOpen = false;
      closeSync(descriptor);
    },
  });
}
