import {type Chunks, openChunks, selfReleasing} from '@filepeek/core/internal';
import {networkError} from './errors.js';

/** The length of the body as it will be read, if the headers tell it. */
export function lengthOf({headers}: Response): number | undefined {
  const length = headers.get('content-length') ?? '';
  return /^\d+$/.test(length) && /^(?:identity)?$/i.test(headers.get('content-encoding') ?? '')
    ? Number(length)
    : undefined;
}

/** The body's chunks, until the signal aborts. */
export function readBody(response: Response, url: URL, signal: AbortSignal): Chunks {
  const body = response.body ? openChunks(response.body) : {read: async () => undefined, cancel() {}};
  const onAbort = (): void => chunks.cancel();
  const chunks = selfReleasing({
    read: body.read,
    cancel() {
      signal.removeEventListener('abort', onAbort);
      body.cancel();
    },
  });
  if (signal.aborted) onAbort();
  else signal.addEventListener('abort', onAbort);
  return {
    async read() {
      try {
        return await chunks.read();
      } catch (error) {
        throw networkError(url, error);
      } finally {
        // A cancelled reader reports `done`, which must not be taken for the end of the body.
        signal.throwIfAborted();
      }
    },
    cancel: chunks.cancel,
  };
}
