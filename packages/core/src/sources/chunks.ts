import {hasMethod, toBytes, wrongArgument} from '../bytes/arguments.js';

/** One interface for the three kinds of stream. */
export interface Chunks {
  /** Web and Node streams hand their chunks over. An iterable may write each into the same buffer. */
  readonly mayReuseMemory?: boolean;
  read(): Promise<{done?: boolean | undefined; value?: unknown}>;
  /** Does not wait: cancelling one branch of a tee, or a stalled generator, may never finish. */
  cancel(reason?: unknown): void;
}

const ignore = (): void => {};

export const isWebStream = (stream: unknown): stream is ReadableStream =>
  typeof (stream as ReadableStream | undefined)?.getReader === 'function';

export const chunkToBytes = (chunk: unknown): Uint8Array => toBytes(chunk, 'a stream of bytes');

function webChunks(stream: ReadableStream): Chunks {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    cancel(reason: unknown): void {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function iterableChunks(iterable: AsyncIterable<unknown>): Chunks {
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    mayReuseMemory: true,
    read: () => iterator.next(),
    cancel(): void {
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export function openChunks(stream: unknown): Chunks {
  if (isWebStream(stream)) return webChunks(stream);
  if (hasMethod(stream, Symbol.asyncIterator)) return iterableChunks(stream as AsyncIterable<unknown>);
  throw wrongArgument('a web stream, a Node stream or an async iterable', stream);
}
