import {hasMethod, wrongArgument} from '../bytes/arguments.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import type {FileTypeResult} from '../declarations/result.js';
import type {Registry} from '../registry/registry.js';
import type {Source} from '../sources/source.js';
import {Detection} from './detection.js';
import {type Steps, TraitReading} from './trait-reading.js';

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

function start({roots, traits}: Registry, limits: ResolvedLimits, source: Source): Steps {
  const detection = new Detection(roots, source, limits);
  return traits.length > 0 ? new TraitReading(detection, traits) : detection;
}

/** The source must hold its head already. */
export function detectSync(registry: Registry, limits: ResolvedLimits, source: Source): FileTypeResult | undefined {
  if (registry.asyncDetectorId) {
    throw new TypeError(`Detector "${registry.asyncDetectorId}" is asynchronous, and needs an async call`);
  }
  const detection = start(registry, limits, source);
  for (let wait = detection.advance(); wait; wait = detection.advance()) {
    try {
      wait();
    } catch (error) {
      throw detection.blame(error);
    }
  }
  return detection.result();
}

async function run(
  registry: Registry,
  limits: ResolvedLimits,
  source: Source,
  signal?: AbortSignal,
): Promise<FileTypeResult | undefined> {
  await source.load(0, limits.headLength);
  const detection = start(registry, limits, source);
  for (let wait = detection.advance(); wait && !signal?.aborted; wait = detection.advance()) {
    try {
      await wait();
    } catch (error) {
      throw detection.blame(error);
    }
  }
  throwIfAborted(signal);
  return detection.result();
}

/** Rejects as soon as the signal aborts, even if the source or a detector never answers. */
export function detectAsync(
  registry: Registry,
  limits: ResolvedLimits,
  source: Source,
  signal: AbortSignal | undefined,
): Promise<FileTypeResult | undefined> {
  if (!signal) return run(registry, limits, source);
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const unlisten = (): void => signal.removeEventListener('abort', abort);
    const abort = (): void => {
      unlisten();
      reject(reasonOf(signal));
    };
    signal.addEventListener('abort', abort);
    run(registry, limits, source, signal).finally(unlisten).then(resolve, reject);
  });
}
