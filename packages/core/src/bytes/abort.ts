import {hasMethod, wrongArgument} from './arguments.js';

export interface DetectOptions {
  /** Aborting rejects with the signal's reason, and releases the source. */
  readonly signal?: AbortSignal | undefined;
}

export function signalOf(options: DetectOptions | undefined): AbortSignal | undefined {
  const signal = options?.signal;
  if (signal && !hasMethod(signal, 'addEventListener')) throw wrongArgument('an AbortSignal', signal);
  return signal;
}

/** React Native's signal has neither `reason` nor `throwIfAborted`. */
function reasonOf({reason}: AbortSignal): unknown {
  return reason === undefined ? Object.assign(new Error('This operation was aborted'), {name: 'AbortError'}) : reason;
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal);
}

/** Rejects as soon as the signal aborts, even if the work never ends. */
export function abortable<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  if (!signal) return work();
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const unlisten = (): void => signal.removeEventListener('abort', abort);
    const abort = (): void => {
      unlisten();
      reject(reasonOf(signal));
    };
    signal.addEventListener('abort', abort);
    work().finally(unlisten).then(resolve, reject);
  });
}
