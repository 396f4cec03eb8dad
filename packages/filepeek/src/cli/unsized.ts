// Files that do not say how long they are: pipes, and those in /proc.
import {closeSync, constants, openSync, readSync} from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import type {DetectOptions, FileType, FileTypeResult} from '@filepeek/core';

const CHUNK_LENGTH = 64 * 1024;
const POLL_MILLISECONDS = 2;

export interface Unsized {
  readonly type: FileTypeResult | undefined;
  readonly isEmpty: boolean;
}

/** Never blocks: a named pipe that nobody writes to is empty, and so is a file such as /proc/kmsg while it has no news. */
export async function detectUnsized(
  path: string,
  isPipe: boolean,
  engine: FileType,
  options: DetectOptions,
): Promise<Unsized> {
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  let isOpen = true;
  let isEmpty = true;

  function readNow(buffer: Buffer): number | undefined {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      return isPipe ? undefined : 0;
    }
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const buffer = Buffer.allocUnsafe(CHUNK_LENGTH);
    while (isOpen) {
      const length = readNow(buffer);
      if (length === 0) return;
      isEmpty &&= length === undefined;
      if (length === undefined) await setTimeout(POLL_MILLISECONDS);
      else yield buffer.subarray(0, length);
    }
  }

  try {
    const type = await engine.fromStream(chunks(), options);
    return {type, isEmpty};
  } finally {
    isOpen = false;
    closeSync(descriptor);
  }
}
