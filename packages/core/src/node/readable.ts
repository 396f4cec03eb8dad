import type {IncomingMessage} from 'node:http';
import type {Readable} from 'node:stream';
import {hasMethod} from '../arguments.js';
import {type Chunks, openChunks as openPortableChunks} from '../sources/chunks.js';
import {replayLike as portableReplayLike, type Replay} from '../sources/replay.js';
import {loadBuiltin} from './builtin.js';

const isNodeStream = (stream: unknown): stream is Readable =>
  hasMethod(stream, 'read') && hasMethod(stream, 'on') && hasMethod(stream, 'destroy');

/** Reads directly: a Node stream's own iterator is slow to start, and cannot be left while it waits. */
function nodeChunks(stream: Readable): Chunks {
  let failure: unknown = stream.errored;
  let isWaiting = false;
  let isCancelled = false;
  let wake = (): void => {};
  const onEvent = (): void => wake();
  const onError = (error: unknown): void => {
    failure ??= error;
    wake();
  };
  const listen = (method: 'on' | 'removeListener'): void => {
    for (const event of ['readable', 'end', 'close']) stream[method](event, onEvent);
  };
  const unlistenError = (): void => void stream.removeListener('error', onError);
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
      if (typeof (stream as IncomingMessage).method === 'string' && (stream as IncomingMessage).socket) stream.resume();
      else stream.destroy();
      wake();
    },
  };
}

export function openChunks(stream: unknown): Chunks {
  return isNodeStream(stream) ? nodeChunks(stream) : openPortableChunks(stream);
}

export function replayLike(original: unknown, replay: Replay): object {
  if (!isNodeStream(original)) return portableReplayLike(original, replay);
  const {Readable} = loadBuiltin<typeof import('node:stream')>('node:stream');
  return new Readable({
    read(): void {
      replay.read().then(
        chunk => this.push(chunk ?? null),
        error => this.destroy(error),
      );
    },
    destroy(error, done): void {
      replay.cancel(error);
      done(error);
    },
  });
}
