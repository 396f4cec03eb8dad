import {hasMethod, toBytes, wrongArgument} from '../arguments.js';

/** One interface for the three kinds of stream. */
export interface Chunks {
  read(): Promise<{done?: boolean | undefined; value?: unknown}>;
  /** Does not wait: cancelling one branch of a tee, or a stalled generator, may never finish. */
  cancel(reason?: unknown): void;
}

interface NodeStream {
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  readonly errored?: unknown;
  readonly method?: unknown;
  readonly socket?: unknown;
  read(): unknown;
  resume(): void;
  destroy(): void;
  on(event: string, listener: (error?: unknown) => void): void;
  once(event: string, listener: () => void): void;
  removeListener(event: string, listener: (error?: unknown) => void): void;
}

const ignore = (): void => {};

export const isWebStream = (stream: unknown): stream is ReadableStream => hasMethod(stream, 'getReader');

export const isNodeStream = (stream: unknown): boolean =>
  hasMethod(stream, 'read') && hasMethod(stream, 'on') && hasMethod(stream, 'destroy');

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

/** Reads directly: a Node stream's own iterator is slow to start, and cannot be left while it waits. */
function nodeChunks(stream: NodeStream): Chunks {
  let failure = stream.errored;
  let isWaiting = false;
  let isCancelled = false;
  let wake = ignore;
  const onEvent = (): void => wake();
  const onError = (error: unknown): void => {
    failure ??= error;
    wake();
  };
  const listen = (method: 'on' | 'removeListener'): void => {
    for (const event of ['readable', 'end', 'close']) stream[method](event, onEvent);
  };
  const unlistenError = (): void => stream.removeListener('error', onError);
  listen('on');
  stream.on('error', onError);
  let hasDelivered = false;
  return {
    async read() {
      for (;;) {
        if (isCancelled) throw new Error('The stream was cancelled');
        const value = stream.destroyed ? null : stream.read();
        hasDelivered ||= value !== null;
        if (value !== null) return {value};
        if (stream.readableEnded) return {done: true};
        if (failure || stream.destroyed)
          throw failure ?? stream.errored ?? new Error('The stream closed before its end');
        isWaiting = true;
        await new Promise<void>(resolve => {
          wake = resolve;
        });
        isWaiting = false;
      }
    },
    cancel(): void {
      listen('removeListener');
      // An error may still be on its way, such as a failure to open. Unheard, it would end the process.
      const mayFail = !failure && (stream.errored || (!stream.destroyed && (isWaiting || !hasDelivered)));
      if (mayFail) stream.once('close', unlistenError);
      else unlistenError();
      isCancelled = true;
      // Destroying a server's request would close the socket before the response. Node drains an unread body too.
      if (typeof stream.method === 'string' && stream.socket) stream.resume();
      else stream.destroy();
      wake();
    },
  };
}

function iterableChunks(iterable: AsyncIterable<unknown>): Chunks {
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    read: () => iterator.next(),
    cancel(): void {
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export function openChunks(stream: unknown): Chunks {
  if (isWebStream(stream)) return webChunks(stream);
  if (isNodeStream(stream)) return nodeChunks(stream as NodeStream);
  if (hasMethod(stream, Symbol.asyncIterator)) return iterableChunks(stream as AsyncIterable<unknown>);
  throw wrongArgument('a web stream, a Node stream or an async iterable', stream);
}
