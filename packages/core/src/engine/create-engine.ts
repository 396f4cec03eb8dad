import {type DetectOptions, signalOf} from '../bytes/abort.js';
import {toBytes, wrongArgument} from '../bytes/arguments.js';
import {type Limits, type ResolvedLimits, resolveLimits} from '../bytes/limits.js';
import type {Tokenizer} from '../bytes/tokenizer-types.js';
import type {Format} from '../declarations/define-format.js';
import type {FileTypeResult} from '../declarations/result.js';
import {detectAsync, detectSync} from '../detection/drivers.js';
import {foreignCheck} from '../detection/foreign-check.js';
import {compile, type Entry, flatten, keyOf} from '../registry/registry.js';
import {HeldStream} from '../sources/held-stream.js';
import type {Platform} from '../sources/platform.js';
import {RangedSource} from '../sources/ranged.js';
import {openBlob, openRanges, type Ranges} from '../sources/ranges.js';
import {MemorySource, type Source} from '../sources/source.js';
import {StreamSource} from '../sources/stream.js';
import {tokenizerSource} from '../sources/tokenizer.js';
import {CORE, type EngineCore, ownErrorOf} from './engine-core.js';
import type {FileType, FileTypeFactory} from './file-type.js';

type Answer = Promise<FileTypeResult | undefined>;

/** Node's entry also gives an engine `fromFile` and `fromFileSync`. */
interface Host extends Platform {
  readonly fileMethods?: ((core: EngineCore) => object) | undefined;
}

function createEngine(
  platform: Host,
  entries: Entry[],
  limits: ResolvedLimits,
  unreported: readonly unknown[],
): FileType {
  const registry = compile(entries, unreported, limits.headLength, foreignCheck);
  const detect = (source: Source, options?: DetectOptions): Answer =>
    detectAsync(registry, limits, source, signalOf(options));
  const core: EngineCore = {limits, detect, detectSync: source => detectSync(registry, limits, source)};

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
    // A parent that was included only through a removed format stays, and becomes the answer for such files.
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
    fromBlob: async (blob: Blob, options?: DetectOptions): Answer =>
      detect(new RangedSource(openBlob(blob), limits), options),
    fromRanges: async (ranges: Ranges, options?: DetectOptions): Answer =>
      detect(new RangedSource(openRanges(ranges), limits), options),
    fromTokenizer: async (tokenizer: Tokenizer, options?: DetectOptions): Answer =>
      detect(tokenizerSource(tokenizer, limits), options),
    async fromStream(stream: unknown, options?: DetectOptions): Answer {
      const held = new HeldStream(platform.openChunks(stream));
      try {
        return await detect(new StreamSource(held, limits.maxLookahead), options);
      } finally {
        held.release(options?.signal?.reason);
      }
    },
    async peekStream(stream: unknown, options?: DetectOptions): Promise<object> {
      const held = new HeldStream(platform.openChunks(stream));
      try {
        const fileType = await detect(new StreamSource(held, limits.maxLookahead), options);
        return Object.assign(platform.streamLike(stream, held.replay()), {fileType});
      } catch (error) {
        held.release(error);
        throw ownErrorOf(held, error);
      }
    },
    append: (...detectors: unknown[]) => add(detectors, [entries, detectors]),
    prepend: (...detectors: unknown[]) => add(detectors, [detectors, entries]),
    without,
    ...platform.fileMethods?.(core),
  };
  return Object.freeze(Object.defineProperty(engine, CORE, {value: core})) as unknown as FileType;
}

export function createFactory(given: Platform, fileMethods?: Host['fileMethods']): FileTypeFactory {
  const platform = {...given, fileMethods};
  function create(detectors: unknown, limits?: Partial<Limits>): FileType {
    if (typeof detectors === 'object' && detectors && 'matchers' in detectors) {
      const {matchers, ...rest} = detectors;
      return create(matchers, {...rest, ...limits});
    }
    return createEngine(platform, flatten(detectors), resolveLimits(limits), []);
  }
  return {create} as FileTypeFactory;
}
