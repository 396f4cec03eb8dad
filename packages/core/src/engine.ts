import {toBytes, wrongArgument} from './arguments.js';
import {type DetectOptions, detectAsync, detectSync, signalOf} from './drivers.js';
import {DetectorError} from './errors.js';
import type {FileType, FileTypeFactory} from './file-type.js';
import {isFormat} from './format.js';
import {type Limits, resolveLimits} from './limits.js';
import {compile, type Entry, flatten, keyOf, type Registry} from './registry.js';
import type {FileTypeResult} from './result.js';
import {blobSource} from './sources/blob.js';
import {openChunks} from './sources/chunks.js';
import {createReplay, type Replay} from './sources/replay.js';
import {MemorySource, type Source} from './sources/source.js';
import {StreamSource} from './sources/stream.js';
import {tokenizerSource} from './sources/tokenizer.js';
import type {Tokenizer} from './tokenizer.js';

type Answer = Promise<FileTypeResult | undefined>;

/** What differs between the portable entry and Node's. */
export interface Platform {
  replayLike(original: unknown, replay: Replay): object;
  fileMethods?(registry: Registry, limits: Limits): Pick<FileType, 'fromFile' | 'fromFileSync'>;
}

function createEngine(platform: Platform, entries: Entry[], limits: Limits, unreported: ReadonlySet<string>): FileType {
  const registry = compile(entries, unreported);
  const detect = (source: Source, options?: DetectOptions): Answer =>
    detectAsync(registry, limits, source, signalOf(options));

  function add(detectors: unknown[], place: (added: Entry[]) => Entry[]): FileType {
    const added = flatten(detectors);
    const addedKeys = added.filter(isFormat).map(format => keyOf(format.result));
    const stillUnreported = [...unreported].filter(key => !addedKeys.includes(key));
    return createEngine(platform, flatten(place(added)), limits, new Set(stillUnreported));
  }

  function without(...detectors: unknown[]): FileType {
    const keys = new Set(unreported);
    const removed = new Set<Entry>();
    for (const target of detectors.flat(Infinity)) {
      if (typeof target === 'string') {
        const formats = registry.formats.filter(({id, ext}) => id === target || ext === target);
        const plugIns = entries.filter(entry => 'id' in entry && entry.id === target);
        if (formats.length + plugIns.length === 0)
          throw wrongArgument('an id or extension that the engine knows', target);
        for (const format of formats) keys.add(keyOf(format));
        for (const plugIn of plugIns) removed.add(plugIn);
      } else {
        const [entry] = flatten(target) as [Entry];
        if (isFormat(entry)) keys.add(keyOf(entry.result));
        removed.add(entry);
      }
    }
    // A parent that came along with a removed format stays, as the answer that is left for such files.
    const remainder = (entry: Entry | undefined): Entry[] => {
      if (isFormat(entry) && keys.has(keyOf(entry.result))) return remainder(entry.parent);
      return entry && !removed.has(entry) ? [entry] : [];
    };
    return createEngine(platform, flatten(entries.map(remainder)), limits, keys);
  }

  const engine = {
    formats: registry.formats,
    minimumBytes: registry.minimumBytes,
    limits,
    fromBufferSync: (bytes: unknown) => detectSync(registry, limits, new MemorySource(toBytes(bytes))),
    async fromBuffer(bytes: unknown, options?: DetectOptions): Answer {
      const source = new MemorySource(toBytes(bytes));
      if (registry.asyncDetectorId !== undefined) return detect(source, options);
      signalOf(options)?.throwIfAborted();
      return detectSync(registry, limits, source);
    },
    fromBlob: async (blob: Blob, options?: DetectOptions): Answer => detect(blobSource(blob), options),
    fromTokenizer: async (tokenizer: Tokenizer, options?: DetectOptions): Answer =>
      detect(tokenizerSource(tokenizer, limits.maxLookahead), options),
    async fromStream(stream: unknown, options?: DetectOptions): Answer {
      const chunks = openChunks(stream);
      try {
        return await detect(new StreamSource(chunks, limits.maxLookahead), options);
      } finally {
        chunks.cancel(options?.signal?.reason);
      }
    },
    async peekStream(stream: unknown, options?: DetectOptions): Promise<object> {
      const chunks = openChunks(stream);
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
    append: (...detectors: unknown[]) => add(detectors, added => [...entries, ...added]),
    prepend: (...detectors: unknown[]) => add(detectors, added => [...added, ...entries]),
    without,
    ...platform.fileMethods?.(registry, limits),
  };
  return Object.freeze(engine) as unknown as FileType;
}

/** @__NO_SIDE_EFFECTS__ */
export function createFactory(platform: Platform): FileTypeFactory {
  function create(detectors: unknown, limits?: Partial<Limits>): FileType {
    if (typeof detectors === 'object' && detectors && 'matchers' in detectors) {
      const {matchers, ...rest} = detectors;
      return create(matchers, {...rest, ...limits});
    }
    return createEngine(platform, flatten(detectors), resolveLimits(limits), new Set());
  }
  return Object.freeze({create}) as FileTypeFactory;
}
