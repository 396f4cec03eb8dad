import {abortable, throwIfAborted} from '../bytes/abort.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import type {Reader} from '../bytes/probe-types.js';
import type {FileTypeResult} from '../declarations/result.js';
import type {Registry} from '../registry/registry.js';
import type {Source} from '../sources/source.js';
import {Detection} from './detection.js';
import {SourceProbe} from './source-probe.js';
import {type Steps, TraitReading} from './trait-reading.js';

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

export function detectAsync(
  registry: Registry,
  limits: ResolvedLimits,
  source: Source,
  signal: AbortSignal | undefined,
): Promise<FileTypeResult | undefined> {
  return abortable(signal, () => run(registry, limits, source, signal));
}

/** Runs one of our own readers, outside any detection. */
export async function runReader<T>(reader: Reader<T>, limits: ResolvedLimits, source: Source): Promise<T> {
  await source.load(0, limits.headLength);
  const task = new SourceProbe(source, limits).once(reader);
  let step = task.next();
  for (; !step.done; step = task.next()) await step.value();
  return step.value;
}
