import {hasMethod, wrongArgument} from '../arguments.js';
import {HEAD_LENGTH} from '../detection/probe-types.js';
import type {Tokenizer} from '../plug-ins/tokenizer-types.js';
import type {Chunks} from './chunks.js';
import {RangedSource} from './ranged.js';
import type {Source} from './source.js';
import {StreamSource} from './stream.js';

async function peek(tokenizer: Tokenizer, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, await tokenizer.peekBuffer(bytes, {position, length, mayBeLess: true}));
}

/** A tokenizer on a stream keeps its place only if it is peeked at from there, so each read starts over, with more. */
function peekedChunks(tokenizer: Tokenizer, maxLookahead: number): Pick<Chunks, 'read'> {
  let seen = 0;
  return {
    async read() {
      // One byte more tells a full look-ahead from a stream that ends there.
      const length = Math.min(seen * 2 || HEAD_LENGTH, maxLookahead + 1);
      const value = (await peek(tokenizer, tokenizer.position, length)).subarray(seen);
      seen += value.length;
      return {done: value.length === 0, value};
    },
  };
}

/** The file is taken to start at the tokenizer's position, which only peeking never moves. */
export function tokenizerSource(tokenizer: Tokenizer, maxLookahead: number): Source {
  if (!hasMethod(tokenizer, 'peekBuffer')) throw wrongArgument('a strtok3 tokenizer', tokenizer);
  const {position, fileInfo} = tokenizer;
  if (fileInfo?.size === undefined || !tokenizer.supportsRandomAccess?.())
    return new StreamSource(peekedChunks(tokenizer, maxLookahead), maxLookahead);
  return new RangedSource(Math.max(0, fileInfo.size - position), (start, length) =>
    peek(tokenizer, position + start, length),
  );
}
