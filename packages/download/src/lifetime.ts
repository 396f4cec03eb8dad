import {DownloadError} from './errors.js';
import type {RequestOptions} from './types.js';

/** The longest delay that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** One signal for the caller's, the timeout and the end of the work. Aborting it releases the connection. */
export interface Lifetime {
  readonly signal: AbortSignal;
  /** Stops waiting for a hook or a `fetch` that does not mind the signal. */
  race<T>(work: T | Promise<T>): Promise<T>;
  end(reason?: unknown): void;
}

export function startLifetime({signal: outer, timeout = Infinity, fileType}: RequestOptions): Lifetime {
  if (!fileType?.formats)
    throw new TypeError("Expected an engine as the option fileType. 'filepeek/download' has one by default.");
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new TypeError(`Expected timeout to be a positive number of milliseconds, got ${timeout}`);
  const controller = new AbortController();
  const {signal} = controller;
  const ended = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  ended.catch(() => {});

  const onAbort = (): void => end(outer?.reason);
  const onTimeout = (): void => end(new DownloadError('timeout', `The download timed out after ${timeout} ms`));
  const timer = timeout <= MAX_TIMEOUT ? setTimeout(onTimeout, timeout) : undefined;
  function end(reason?: unknown): void {
    clearTimeout(timer);
    outer?.removeEventListener('abort', onAbort);
    controller.abort(reason);
  }
  if (outer?.aborted) onAbort();
  else outer?.addEventListener('abort', onAbort);
  return {signal, end, race: work => Promise.race([ended, work])};
}
