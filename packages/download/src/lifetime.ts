import {DownloadError} from './errors.js';
import type {Input, RequestOptions} from './types.js';

/** The longest delay that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** One signal that combines the caller's signal, the timeout and completion. Aborting it releases the connection. */
export interface Lifetime {
  readonly signal: AbortSignal;
  /** Stops waiting for a hook or a `fetch` that ignores the signal. */
  race<T>(work: T | Promise<T>): Promise<T>;
  end(reason?: unknown): void;
  isAbortedByCaller(): boolean;
}

export function startLifetime(options: RequestOptions, input: Input): Lifetime {
  if (!options.fileType?.formats)
    throw new TypeError("Expected an engine as the option fileType. 'filepeek/download' has one by default.");
  return lifetimeOf(options, input);
}

/** Starts a lifetime without checking for an engine. */
export function lifetimeOf(options: Pick<RequestOptions, 'signal' | 'timeout'>, input: Input): Lifetime {
  const {timeout = Infinity} = options;
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new TypeError(`Expected timeout to be a positive number of milliseconds, got ${timeout}`);
  const controller = new AbortController();
  const {signal} = controller;
  const ended = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  ended.catch(() => {});

  // Holds on to the Request, whose signal stops following its source once the Request is collected.
  const callerSignals = () => [options.signal, (input as Partial<Request> | undefined)?.signal];
  const aborted = () => callerSignals().find(outer => outer?.aborted);
  const onAbort = (): void => end(aborted()?.reason);
  const onTimeout = (): void => end(new DownloadError('timeout', `The download timed out after ${timeout} ms`));
  const timer = timeout <= MAX_TIMEOUT ? setTimeout(onTimeout, timeout) : undefined;
  function end(reason?: unknown): void {
    clearTimeout(timer);
    for (const outer of callerSignals()) outer?.removeEventListener('abort', onAbort);
    controller.abort(reason);
  }
  if (aborted()) onAbort();
  else for (const outer of callerSignals()) outer?.addEventListener('abort', onAbort);
  return {signal, end, isAbortedByCaller: () => aborted() !== undefined, race: work => Promise.race([ended, work])};
}
