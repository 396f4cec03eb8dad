import {toBytes, wrongArgument} from '../bytes/arguments.js';
import {DetectorError} from '../bytes/errors.js';
import {type Limits, type ResolvedLimits, resolveLimits} from '../bytes/limits.js';
import type {Tokenizer} from '../bytes/tokenizer-types.js';
import type {Format} from '../declarations/define-format.js';
import type {FileTypeResult} from '../declarations/result.js';
import {type DetectOptions, detectAsync, detectSync, signalOf} from '../detection/drivers.js';
import {foreignCheck} from '../detection/foreign-check.js';
import {compile, type Entry, flatten, keyOf, type Registry} from '../registry/registry.js';
import {blobSource} from '../sources/blob.js';
import type {Chunks} from '../sources/chunks.js';
import {createReplay, type Replay} from '../sources/replay.js';
import {MemorySource, type Source} from '../sources/source.js';
import {StreamSource} from '../sources/stream.js';
import {tokenizerSource} from '../sources/tokenizer.js';
import type {FileType, FileTypeFactory} from './file-type.js';

type Answer = Promise<FileTypeResult | undefined>;

/** What differs between the portable entry and Node's. */
export interface Platform {
  openChunks(stream: unknown): Chunks;
  replayLike(original: unknown, replay: Replay): object;
  fileMethods?(registry: Registry, limits: ResolvedLimits): Pick<FileType, 'fromFile' | 'fromFileSync'>;
}

function createEngine(
  platform: Platform,
  entries: Entry[],
  limits: ResolvedLimits,
  unreported: readonly unknown[],
): FileType {
  const registry = compile(entries, unreported, limits.headLength, foreignCheck);
  const detect = (source: Source, options?: DetectOptions): Answer =>
    detectAsync(registry, limits, source, signalOf(options));

  function add(detectors: unknown[], all: unknown[]): FileType {
    const added = flatten(detectors).map(keyOf);
    return createEngine(
      platform,
      flatten(all),
      limits,
      unreported.filter(key => !added.includes(key)),
    );
  }

  function without(...detectors: unknown[]): FileType {
    const removed = detectors.flat(Infinity).flatMap(target => {
      if (typeof target !== 'string') return flatten(target).map(keyOf);
      const named = [...registry.formats, ...entries].filter(each =>
        [(each as Format).id, (each as Format).ext].includes(target),
      );
      if (named.length === 0) throw wrongArgument('a known id or ext', target);
      return named.map(keyOf);
    });
    // A parent that came along with a removed format stays, as the answer that is left for such files.
    const remainder = (entry: Entry | undefined): Entry[] =>
      !entry ? [] : removed.includes(keyOf(entry)) ? remainder((entry as Format).parent) : [entry];
    return createEngine(platform, flatten(entries.map(remainder)), limits, [...unreported, ...removed]);
  }

  const engine = {
    formats: registry.formats,
    traits: Object.freeze(registry.traits),
    minimumBytes: registry.minimumBytes,
    fromBufferSync: (bytes: unknown): FileTypeResult | undefined =>
      detectSync(registry, limits, new MemorySource(toBytes(bytes))),
    fromBuffer: async (bytes: unknown, options?: DetectOptions): Answer =>
      options || registry.asyncDetectorId
        ? detect(new MemorySource(toBytes(bytes)), options)
        : engine.fromBufferSync(bytes),
    fromBlob: async (blob: Blob, options?: DetectOptions): Answer => detect(blobSource(blob), options),
    fromTokenizer: async (tokenizer: Tokenizer, options?: DetectOptions): Answer =>
      detect(tokenizerSource(tokenizer, limits), options),
    async fromStream(stream: unknown, options?: DetectOptions): Answer {
      const chunks = platform.openChunks(stream);
      try {
        return await detect(new StreamSource(chunks, limits.maxLookahead), options);
      } finally {
        chunks.cancel(options?.signal?.reason);
      }
    },
    async peekStream(stream: unknown, options?: DetectOptions): Promise<object> {
      const chunks = platform.openChunks(stream);
      const source = new StreamSource(chunks, limits.maxLookahead);
      try {
        const fileType = await detect(source, options);
        const replay = createReplay(source.consumed(), chunks, source.size !== undefined);
        return Object.assign(platform.replayLike(stream, replay), {fileType});
      } catch (error) {
        chunks.cancel(error);
        // The stream's own error passes through as it is, whichever detector was reading.
        throw error instanceof DetectorError && error.cause === source.failure ? error.cause : error;
      }
    },
    append: (...detectors: unknown[]) => add(detectors, [entries, detectors]),
    prepend: (...detectors: unknown[]) => add(detectors, [detectors, entries]),
    without,
    ...platform.fileMethods?.(registry, limits),
  };
  return Object.freeze(engine) as unknown as FileType;
}

export function createFactory(platform: Platform): FileTypeFactory {
  function create(detectors: unknown, limits?: Partial<Limits>): FileType {
    if (typeof detectors === 'object' && detectors && 'matchers' in detectors) {
      const {matchers, ...rest} = detectors;
      return create(matchers, {...rest, ...limits});
    }
    return createEngine(platform, flatten(detectors), resolveLimits(limits), []);
  }
  return {create} as FileTypeFactory;
}
