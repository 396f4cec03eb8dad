import {hasMethod, wrongArgument} from '../arguments.js';
import type {Tokenizer} from '../tokenizer.js';
import {RangedSource} from './ranged.js';
import type {Block, Source} from './source.js';

async function peek(tokenizer: Tokenizer, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, await tokenizer.peekBuffer(bytes, {position, length, mayBeLess: true}));
}

/** A tokenizer on a stream keeps its place only if it is peeked at from there, so each load starts over. */
function sequentialSource(tokenizer: Tokenizer, maxLookahead: number): Source {
  let block: Block = {bytes: new Uint8Array(), start: 0, end: 0};
  let isFull = false;
  const source = {
    seekable: false,
    size: undefined as number | undefined,
    held: (_start: number, end: number) =>
      end <= block.end || source.size !== undefined || isFull ? block : undefined,
    async load(start: number, end: number): Promise<void> {
      while (!source.held(start, end)) {
        // Growing by a factor keeps the copying linear. One byte more tells a full look-ahead from an ended stream.
        const wanted = end < Infinity ? Math.max(end, Math.ceil(block.end * 1.5)) : block.end * 4;
        const length = Math.min(wanted, maxLookahead + 1);
        const bytes = await peek(tokenizer, tokenizer.position, length);
        block = {bytes, start: 0, end: Math.min(bytes.length, maxLookahead)};
        isFull = bytes.length > maxLookahead;
        if (bytes.length < length) source.size = bytes.length;
      }
    },
  };
  return source;
}

/** The file is taken to start at the tokenizer's position, which only peeking never moves. */
export function tokenizerSource(tokenizer: Tokenizer, maxLookahead: number): Source {
  if (!hasMethod(tokenizer, 'peekBuffer')) throw wrongArgument('a strtok3 tokenizer', tokenizer);
  const {position, fileInfo} = tokenizer;
  if (fileInfo?.size === undefined || !tokenizer.supportsRandomAccess?.())
    return sequentialSource(tokenizer, maxLookahead);
  return new RangedSource(Math.max(0, fileInfo.size - position), (start, length) =>
    peek(tokenizer, position + start, length),
  );
}
