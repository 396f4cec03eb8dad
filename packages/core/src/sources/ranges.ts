// Every seekable source is read as ranges.
import {hasMethod, toBytes, wrongArgument} from '../bytes/arguments.js';
import type {FileInfo} from '../bytes/tokenizer-types.js';
import {type Chunks, copyOfBytes, selfReleasing} from './chunks.js';

/** A file that can be read at any offset, such as an object in a bucket. */
export interface Ranges {
  readonly size: number;
  /** Must return exactly these bytes. It is called only for ranges within `size`, and one at a time. */
  read(offset: number, length: number): ArrayBufferLike | ArrayBufferView | Promise<ArrayBufferLike | ArrayBufferView>;
}

/** The internal form of `Ranges`. */
export interface Seekable {
  readonly size: number;
  /** The caller owns the bytes. There are fewer only if the file has shrunk. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
  /** Whether a read is cheap, and so does not count against `maxRequests`. */
  readonly isLocal?: boolean;
  readonly fileInfo?: FileInfo | undefined;
  close?(): void | Promise<void>;
}

export const isRanges = (value: unknown): value is Ranges =>
  hasMethod(value, 'read') && Number.isSafeInteger((value as Ranges).size) && (value as Ranges).size >= 0;

export function openRanges(ranges: Ranges): Seekable {
  if (!isRanges(ranges)) throw wrongArgument('{size, read(offset, length)}', ranges);
  return {
    size: ranges.size,
    async read(offset, length) {
      const bytes = toBytes(await ranges.read(offset, length), 'read() to give bytes');
      // A server that ignores a range sends other bytes, which must not be taken for the requested ones.
      if (bytes.length !== length)
        throw wrongArgument(`read(${offset}, ${length}) to give as many bytes`, bytes.length);
      return copyOfBytes(bytes);
    },
  };
}

export const isBlob = (value: unknown): value is Blob => hasMethod(value, 'slice') && (value as Blob).size >= 0;

export function openBlob(blob: Blob): Seekable {
  if (!isBlob(blob)) throw wrongArgument('a Blob or File', blob);
  return {
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
    isLocal: true,
    fileInfo: blob.type ? {mimeType: blob.type} : undefined,
  };
}

const LOCAL_CHUNK = 2 ** 18;
const REMOTE_CHUNK = 2 ** 22;

/** All of the file, from its first byte. */
export function chunksOfRanges(file: Seekable): Chunks {
  let offset = 0;
  return selfReleasing({
    async read() {
      const length = Math.min(file.size - offset, file.isLocal ? LOCAL_CHUNK : REMOTE_CHUNK);
      if (length === 0) return undefined;
      offset += length;
      const chunk = await file.read(offset - length, length);
      if (chunk.length < length) throw new Error('The file shrank while it was read');
      return chunk;
    },
    cancel: () => void file.close?.(),
  });
}
