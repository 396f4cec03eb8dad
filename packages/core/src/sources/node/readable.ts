import type {Readable} from 'node:stream';
import {hasMethod} from '../../bytes/arguments.js';
import {type Chunks, isWebStream, openChunks as openPortableChunks, type ToChunk, toChunk} from '../chunks.js';
import {loadBuiltin} from './builtin.js';
import {http2Transport} from './http2.js';
import {http1Transport, type Transport} from './transport.js';

export const isNodeStream = (stream: unknown): stream is Readable =>
  hasMethod(stream, 'read') && hasMethod(stream, 'on') && hasMethod(stream, 'destroy');

/** Reads directly: a Node stream's own iterator is slow to start, and cannot be cancelled while it waits. */
function nodeChunks(stream: Readable, convert: ToChunk = toChunk): Chunks {
  let failure: unknown = stream.readableEnded ? undefined : stream.errored;
  let isWaiting = false;
  let isCancelled = false;
  let wake = (): void => {};
  const onEvent = (): void => wake();
  const onError = (error: unknown): void => {
    if (!stream.readableEnded) failure ??= error;
    wake();
  };
  const listen = (method: 'on' | 'removeListener'): void => {
    for (const event of ['readable', 'end', 'close']) stream[method](event, onEvent);
  };
  const unlistenError = (): void => void stream.removeListener('error', onError);
  listen('on');
  stream.on('error', onError);
  const transport: Transport = http2Transport(stream) ?? http1Transport(stream, onEvent) ?? {};
  let hasDelivered = false;
  let length = 0;

  async function confirmEnd(): Promise<void> {
    // busboy and its forks end a file at their size limit as if it were whole.
    if ((stream as {truncated?: unknown}).truncated === true)
      throw new Error('The file was cut at the size limit of its multipart parser');
    const isWhole = (await transport.isWhole?.(length)) ?? (stream.readableEnded && !failure);
    if (!isWhole) throw failure ?? stream.errored ?? new Error('The stream closed before its end');
  }

  return {
    async read() {
      for (;;) {
        if (isCancelled) throw new Error('The stream was cancelled');
        const value =
          stream.destroyed && !transport.keepsBuffer ? null : (stream.read() ?? transport.readRest?.() ?? null);
        if (value !== null) {
          hasDelivered = true;
          length += value.length;
          return convert(value);
        }
        if (stream.readableEnded || failure || stream.destroyed || transport.isLost?.()) {
          await confirmEnd();
          return undefined;
        }
        isWaiting = true;
        await new Promise<void>(resolve => {
          wake = resolve;
        });
        isWaiting = false;
      }
    },
    cancel(): void {
      listen('removeListener');
      transport.release?.();
      // An error may still be on its way, such as a failure to open. Unhandled, it would crash the process.
      const mayFail = !failure && (stream.errored || (!stream.destroyed && (isWaiting || !hasDelivered)));
      if (mayFail || transport.mayFailLater) stream.once('close', unlistenError);
      else unlistenError();
      isCancelled = true;
      // Destroying a server's request would close the socket before the response. Node drains an unread body too.
      if (transport.awaitsAnswer) stream.resume();
      else stream.destroy();
      wake();
    },
  };
}

export function openChunks(stream: unknown, convert?: ToChunk): Chunks {
  return !isWebStream(stream) && isNodeStream(stream)
    ? nodeChunks(stream, convert)
    : openPortableChunks(stream, convert);
}

export function toNodeStream(chunks: Chunks): AsyncIterable<Uint8Array> {
  const {Readable} = loadBuiltin<typeof import('node:stream')>('node:stream');
  return new Readable({
    read(): void {
      chunks.read().then(
        chunk => this.push(chunk ?? null),
        error => this.destroy(error),
      );
    },
    destroy(error, done): void {
      chunks.cancel(error);
      done(error);
    },
  });
}
