import {hasMethod, wrongArgument} from '../bytes/arguments.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import type {Tokenizer} from '../bytes/tokenizer-types.js';
import type {Chunks} from './chunks.js';
import {HeldStream, NO_MORE} from './held-stream.js';
import {RangedSource} from './ranged.js';
import type {Source} from './source.js';
import {StreamSource} from './stream.js';

/** Notes how far it was written to. */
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

/** A tokenizer on a stream keeps its place only if it is peeked at from there, so each read starts over, with more. */
function peekedChunks(tokenizer: Tokenizer, {headLength, maxLookahead}: ResolvedLimits): Chunks {
  // One byte more tells a full look-ahead from a stream that ends there.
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

/** The file is taken to start at the tokenizer's position, which only peeking never moves. */
export function tokenizerSource(tokenizer: Tokenizer, limits: ResolvedLimits): Source {
  if (!hasMethod(tokenizer, 'peekBuffer')) throw wrongArgument('a strtok3 tokenizer', tokenizer);
  const {position, fileInfo} = tokenizer;
  const size = fileInfo?.size === undefined ? undefined : Math.max(0, fileInfo.size - position);
  const info = {...fileInfo, ...(size !== undefined && {size})};
  if (size === undefined || !tokenizer.supportsRandomAccess?.())
    return new StreamSource(new HeldStream(peekedChunks(tokenizer, limits)), limits.maxLookahead, info);
  const read = (start: number, length: number): Promise<Uint8Array> => peek(tokenizer, position + start, length);
  return new RangedSource({size, read, isLocal: info.path !== undefined, fileInfo: info}, limits);
}
