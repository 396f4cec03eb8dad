import type {ByteStream} from '@filepeek/core';
import {GuardError, tooLarge} from './verdict.js';

type Bytes = ArrayBufferLike | ArrayBufferView;

/** Bytes, a `Blob` or `File`, a stream of any kind or, in Node, a path. */
export type Source = Bytes | Blob | ByteStream | string | URL;

const has = (value: unknown, key: PropertyKey): boolean => typeof value === 'object' && value !== null && key in value;

export const isBytes = (source: unknown): source is Bytes => has(source, 'byteLength');
export const isBlob = (source: unknown): source is Blob => has(source, 'arrayBuffer') && has(source, 'size');
export const isWebStream = (source: unknown): source is ReadableStream<Bytes> => has(source, 'getReader');
export const isStream = (source: unknown): source is ByteStream =>
  isWebStream(source) || has(source, Symbol.asyncIterator);

export function wrongSource(source: unknown): TypeError {
  const got = typeof source === 'object' && source ? source.constructor?.name : typeof source;
  return new TypeError(`Expected bytes, a Blob, a stream or, in Node, a path; got ${got}`);
}

/** Gives a function that passes each chunk on, and throws once they add up to more than `maxSize`. */
export function sizeCounter(maxSize: number): <Chunk extends Bytes>(chunk: Chunk) => Chunk {
  let size = 0;
  return chunk => {
    size += chunk.byteLength;
    if (size > maxSize) throw new GuardError(tooLarge(maxSize));
    return chunk;
  };
}

/** A stream of the same kind that fails once it has given more than `maxSize` bytes. */
export function limitSize(stream: ByteStream, maxSize: number): ByteStream {
  const count = sizeCounter(maxSize);
  if (isWebStream(stream)) {
    return stream.pipeThrough(
      new TransformStream<Bytes, Bytes>({transform: (chunk, controller) => controller.enqueue(count(chunk))}),
    );
  }
  // Not a generator, which could not be closed while it waits.
  const iterator = (stream as AsyncIterable<Bytes>)[Symbol.asyncIterator]();
  const limited: AsyncIterableIterator<Bytes> = {
    next: () => iterator.next().then(step => (step.done ? step : {value: count(step.value)})),
    return: async () => (await iterator.return?.()) ?? {done: true, value: undefined},
    [Symbol.asyncIterator]: () => limited,
  };
  return limited;
}

/** Releases a stream that nobody is reading. */
export function discard(stream: object): void {
  if (isWebStream(stream)) stream.cancel().catch(() => {});
  else if (has(stream, 'destroy')) (stream as {destroy(): void}).destroy();
  else (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]().return?.();
}

/** Reads a stream to its end, for the sake of its errors. */
export async function drain(stream: object, signal: AbortSignal | undefined): Promise<void> {
  if (isWebStream(stream)) return stream.pipeTo(new WritableStream(), signal && {signal});
  const iterator = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  let abort = (): void => {};
  const aborted = new Promise<never>((_, reject) => {
    abort = () => reject(signal?.reason);
  });
  const readAll = async (): Promise<void> => {
    while (!(await iterator.next()).done) signal?.throwIfAborted();
  };
  signal?.addEventListener('abort', abort);
  try {
    await Promise.race([readAll(), aborted]);
  } finally {
    signal?.removeEventListener('abort', abort);
    discard(stream);
  }
}
