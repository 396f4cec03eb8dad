// The common interface to every kind of stream, for both input and output.
import {hasMethod, toBytes, wrongArgument} from '../bytes/arguments.js';

export interface Chunks {
  /** The next chunk, which the caller now owns; `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  /** Does not wait: cancelling one branch of a tee, or a stalled generator, may never finish. */
  cancel(reason?: unknown): void;
}

export type ToChunk = (value: unknown) => Uint8Array;

export const toChunk: ToChunk = value => toBytes(value, 'a stream of bytes');

export const isWebStream = (stream: unknown): stream is ReadableStream => hasMethod(stream, 'getReader');

export const isStream = (stream: unknown): boolean => isWebStream(stream) || hasMethod(stream, Symbol.asyncIterator);

/** A Node buffer's own `slice` does not copy. */
export const copyOfBytes = (bytes: Uint8Array): Uint8Array => Uint8Array.prototype.slice.call(bytes);

const MAX_COPY = 2 ** 20;

const ignore = (): void => {};

/** For a producer that may write each chunk into the same memory. A huge chunk is copied only as far as it is read. */
function copied({read, cancel}: Chunks): Chunks {
  let rest: Uint8Array | undefined;
  return {
    async read() {
      const chunk = rest ?? (await read());
      rest = chunk && chunk.length > MAX_COPY ? chunk.subarray(MAX_COPY) : undefined;
      return chunk && copyOfBytes(chunk.subarray(0, MAX_COPY));
    },
    cancel,
  };
}

/** The streams that `toWebStream` made. */
const ownStreams = new WeakSet<ReadableStream>();

/** A byte stream, such as a `fetch` body, transfers each chunk's memory. Other streams may reuse theirs. */
function handsOverMemory(stream: ReadableStream): boolean {
  try {
    if (!ownStreams.has(stream)) stream.getReader({mode: 'byob'}).releaseLock();
    return true;
  } catch {
    return false;
  }
}

function webChunks(stream: ReadableStream, convert: ToChunk): Chunks {
  const needsCopies = !handsOverMemory(stream);
  const reader = stream.getReader();
  const chunks: Chunks = {
    read: () => reader.read().then(({done, value}) => (done ? undefined : convert(value))),
    cancel(reason) {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
  return needsCopies ? copied(chunks) : chunks;
}

function iterableChunks(iterable: AsyncIterable<unknown>, convert: ToChunk): Chunks {
  const iterator = iterable[Symbol.asyncIterator]();
  return copied({
    async read() {
      const {done, value} = await iterator.next();
      return done ? undefined : convert(value);
    },
    cancel: () => void (async () => iterator.return?.())().catch(ignore),
  });
}

export function openChunks(stream: unknown, convert: ToChunk = toChunk): Chunks {
  if (!isStream(stream)) throw wrongArgument('a web stream, a Node stream or an async iterable', stream);
  return isWebStream(stream) ? webChunks(stream, convert) : iterableChunks(stream as AsyncIterable<unknown>, convert);
}

/** Wraps chunks so that their source is released exactly once: at the end, on an error, or on cancellation. */
export function selfReleasing(chunks: Chunks): Chunks {
  let isOpen = true;
  const cancel = (reason?: unknown): void => {
    if (isOpen) chunks.cancel(reason);
    isOpen = false;
  };
  return {
    async read() {
      try {
        const chunk = isOpen ? await chunks.read() : undefined;
        if (!chunk) cancel();
        return chunk;
      } catch (error) {
        cancel(error);
        throw error;
      }
    },
    cancel,
  };
}

/** Calls `see` with each chunk before passing it on, and with `undefined` at the end. `see` may throw. */
export function watched({read, cancel}: Chunks, see: (chunk: Uint8Array | undefined) => void): Chunks {
  return {
    async read() {
      const chunk = await read();
      see(chunk);
      return chunk;
    },
    cancel,
  };
}

export function toWebStream(chunks: Chunks): ReadableStream<Uint8Array> {
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const chunk = await chunks.read();
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      cancel: chunks.cancel,
    },
    {highWaterMark: 0},
  );
  ownStreams.add(stream);
  return stream;
}

/** Not a generator: one that has not started ignores `return()`, and one that waits cannot be closed. */
export function toIterable(chunks: Chunks): AsyncIterableIterator<Uint8Array> {
  const iterator: AsyncIterableIterator<Uint8Array> = {
    async next() {
      const value = await chunks.read();
      return {done: !value, value} as IteratorResult<Uint8Array>;
    },
    async return() {
      chunks.cancel();
      return {done: true, value: undefined};
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/** A stream of the original's kind. If the original is not a stream, a web stream. */
export function streamLike(original: unknown, chunks: Chunks): object {
  return isStream(original) && !isWebStream(original) ? toIterable(chunks) : toWebStream(chunks);
}
