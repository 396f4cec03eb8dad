import {hasMethod, wrongArgument} from '../bytes/arguments.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import type {FileInfo, Tokenizer} from '../bytes/tokenizer-types.js';
import type {Chunks} from './chunks.js';
import {HeldStream, NO_MORE} from './held-stream.js';
import {RangedSource} from './ranged.js';
import type {Seekable} from './ranges.js';
import type {Source} from './source.js';
import {StreamSource} from './stream.js';

/** A buffer that records how far it has been written. */
class WatchedBuffer extends Uint8Array {
  written = 0;

  override set(bytes: ArrayLike<number>, offset = 0): void {
    super.set(bytes, offset);
    this.written = Math.max(this.written, offset + bytes.length);
  }
}

async function peek(tokenizer: Tokenizer, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, await tokenizer.peekBuffer(bytes, {position, length, mayBeLess: true}));
}

/** When a Node stream ends within a peek, strtok3 7 to 9 fill the buffer, but report 0 bytes and forget them. */
async function peekAtStream(tokenizer: Tokenizer, length: number): Promise<Uint8Array> {
  const bytes = new WatchedBuffer(length);
  const count = await tokenizer.peekBuffer(bytes, {position: tokenizer.position, length, mayBeLess: true});
  return new Uint8Array(bytes.buffer, 0, count || bytes.written);
}

/** A stream's tokenizer keeps its position only when peeked at from there, so each read peeks at a longer prefix. */
function peekedChunks(tokenizer: Tokenizer, {headLength, maxLookahead}: ResolvedLimits): Chunks {
  // One extra byte shows whether the stream ends exactly at the look-ahead or goes on.
  let maxLength = maxLookahead + 1;
  let seen = 0;
  async function read(): ReturnType<Chunks['read']> {
    if (seen >= maxLength) return NO_MORE;
    const length = Math.min(seen * 2 || headLength, maxLength);
    try {
      const value = (await peekAtStream(tokenizer, length)).subarray(seen);
      seen += value.length;
      return value.length > 0 ? value : undefined;
    } catch (error) {
      // strtok3's BufferSizeError: the tokenizer has a limit of its own.
      const {maxBufferSize = Infinity} = (error ?? {}) as {maxBufferSize?: number};
      if (!(maxBufferSize < length)) throw error;
      maxLength = maxBufferSize;
      return read();
    }
  }
  return {read, cancel() {}};
}

export const isTokenizer = (value: unknown): value is Tokenizer => hasMethod(value, 'peekBuffer');

/** The file is taken to start at the tokenizer's position. */
function infoOf({position, fileInfo}: Tokenizer): FileInfo {
  return {...fileInfo, ...(fileInfo?.size !== undefined && {size: Math.max(0, fileInfo.size - position)})};
}

/** `undefined` if it cannot seek. It is only peeked at, which never moves it. */
export function seekableOf(tokenizer: Tokenizer): Seekable | undefined {
  const {position} = tokenizer;
  const fileInfo = infoOf(tokenizer);
  if (fileInfo.size === undefined || !tokenizer.supportsRandomAccess?.()) return undefined;
  const read = (start: number, length: number): Promise<Uint8Array> => peek(tokenizer, position + start, length);
  return {size: fileInfo.size, read, isLocal: fileInfo.path !== undefined, fileInfo};
}

/** Leaves the tokenizer where it is. */
export function tokenizerSource(tokenizer: Tokenizer, limits: ResolvedLimits): Source {
  if (!isTokenizer(tokenizer)) throw wrongArgument('a strtok3 tokenizer', tokenizer);
  const file = seekableOf(tokenizer);
  if (file) return new RangedSource(file, limits);
  return new StreamSource(new HeldStream(peekedChunks(tokenizer, limits)), limits.maxLookahead, infoOf(tokenizer));
}

const CHUNK = 65_536;

/** Consumes the tokenizer like any other stream, and closes it. */
export function chunksOfTokenizer(tokenizer: Tokenizer): Chunks {
  return {
    async read() {
      const bytes = new WatchedBuffer(CHUNK);
      const count = await tokenizer.readBuffer(bytes, {mayBeLess: true}).catch(error => {
        // strtok3 7 to 9 throw at the end despite `mayBeLess`, even after they have written bytes.
        if (error?.message !== 'End-Of-Stream') throw error;
        return bytes.written;
      });
      return count > 0 ? new Uint8Array(bytes.buffer, 0, count) : undefined;
    },
    cancel: () => void (async () => tokenizer.close())().catch(() => {}),
  };
}
