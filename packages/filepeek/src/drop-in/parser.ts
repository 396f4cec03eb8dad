import type {Readable} from 'node:stream';
import {
  type ByteStream,
  type FileTypeResult as Detected,
  type DetectOptions,
  DetectorError,
  FileType,
  type Tokenizer,
} from '@filepeek/core';
import {type OpenedSource, sources, throwIfAborted} from '@filepeek/core/internal';
import {endingOnAbort} from './abort.js';
import {earlyEngineFor, engineFor} from './engine.js';
import {type FileTypeResult, translate} from './vocabulary.js';

export const reasonableDetectionSizeInBytes = 4100;

export interface Detector {
  id: string;
  detect: (tokenizer: Tokenizer, fileType?: FileTypeResult) => Promise<FileTypeResult | undefined>;
}

export interface FileTypeOptions {
  /** Tried before the built-in formats. Up to file-type 19, each is a plain function. */
  customDetectors?: Iterable<Detector | Detector['detect']>;
  signal?: AbortSignal;
  /** How far into the file MPEG audio may start. The first 420 bytes are always searched. */
  mpegOffsetTolerance?: number;
  /** The most bytes to buffer from a stream. */
  maxBufferSize?: number;
}

export interface StreamOptions {
  /** The most bytes to buffer for detection. By default, as much as it takes, up to 16 MiB. */
  readonly sampleSize?: number;
}

type WithFileType<Stream> = Stream & {readonly fileType?: FileTypeResult};

export type AnyWebReadableStream<Chunk> = {getReader(): {read(): Promise<{value?: Chunk | undefined}>}};
export type AnyWebReadableByteStreamWithFileType = WithFileType<ReadableStream<Uint8Array>>;
export type ReadableStreamWithFileType = WithFileType<Readable>;

type Answer = Promise<FileTypeResult | undefined>;

/** The engine searches a little more than this by itself. */
const MPEG_SEARCH_STEP = 400;

async function findLateMpegAudio(tokenizer: Tokenizer, tolerance: number): Answer {
  if (!(tolerance > MPEG_SEARCH_STEP)) return undefined;
  const sample = new Uint8Array(3 * reasonableDetectionSizeInBytes);
  const length = await tokenizer.peekBuffer(sample, {mayBeLess: true});
  for (let at = MPEG_SEARCH_STEP; at <= Math.min(tolerance, reasonableDetectionSizeInBytes); at += MPEG_SEARCH_STEP) {
    const result = translate(engineFor().fromBufferSync(sample.subarray(at, length)));
    if (result && /^(?:mp[123]|aac)$/.test(result.ext)) return result;
  }
  return undefined;
}

/** @param earlyEngine Detects some formats from fewer bytes than `engine` needs, and agrees with it on those. */
type Run = (engine: FileType, options: DetectOptions, earlyEngine?: FileType) => Promise<Detected | undefined>;

async function detectEarly(source: OpenedSource, ...[engine, options, earlyEngine]: Parameters<Run>): ReturnType<Run> {
  return (earlyEngine && (await source.detect(earlyEngine, options))) ?? source.detect(engine, options);
}

/** file-type lets a detector's or a source's error through as it is. */
function unwrap(error: unknown): never {
  if (error instanceof DetectorError) unwrap(error.cause);
  throw error;
}

export class FileTypeParser {
  /** Tried in order. You may add to it or reorder it. */
  detectors: Detector[];
  private readonly options: FileTypeOptions;
  private readonly builtIn: readonly Detector[];

  constructor(options?: FileTypeOptions) {
    const {customDetectors = [], mpegOffsetTolerance = 0, maxBufferSize = Infinity} = options ?? {};
    if (maxBufferSize !== Infinity && !(Number.isSafeInteger(maxBufferSize) && maxBufferSize > 0)) {
      throw new RangeError(`Expected maxBufferSize to be a positive safe integer or Infinity, got ${maxBufferSize}`);
    }
    this.options = {...options, customDetectors: [...customDetectors]};
    this.builtIn = [
      {id: 'core', detect: async tokenizer => translate(await engineFor().fromTokenizer(tokenizer))},
      {id: 'core.imprecise', detect: tokenizer => findLateMpegAudio(tokenizer, mpegOffsetTolerance)},
    ];
    const custom = [...(this.options.customDetectors ?? [])].map(each =>
      typeof each === 'function' ? {id: each.name, detect: each} : each,
    );
    this.detectors = [...custom, ...this.builtIn];
  }

  fromBuffer(buffer: ArrayBufferLike | ArrayBufferView): Answer {
    return this.detect((engine, options) => engine.fromBuffer(buffer, options));
  }

  /** Not in file-type. Custom detectors are asynchronous, and do not run. */
  fromBufferSync(buffer: ArrayBufferLike | ArrayBufferView): FileTypeResult | undefined {
    return translate(engineFor().fromBufferSync(buffer));
  }

  fromBlob(blob: Blob): Answer {
    return this.detect((engine, options) => engine.fromBlob(blob, options));
  }

  async fromStream(stream: ByteStream): Answer {
    const {signal} = this.options;
    const source = sources.openStream(stream, signal && (chunks => endingOnAbort(chunks, signal)));
    try {
      throwIfAborted(signal);
      return await this.detect((engine, _options, earlyEngine) => detectEarly(source, engine, {}, earlyEngine));
    } finally {
      source.release(signal?.reason);
    }
  }

  /** Closes the tokenizer, as file-type does. */
  async fromTokenizer(tokenizer: Tokenizer): Answer {
    try {
      return await this.detect((engine, options) => engine.fromTokenizer(tokenizer, options));
    } finally {
      await tokenizer?.close?.();
    }
  }

  /** Gives `undefined` for anything but a regular file, as file-type does. */
  async fromFile(path: string | URL): Answer {
    try {
      return await this.detect((engine, options) => {
        if (!engine.fromFile) throw new Error('Files can only be read by path where there is node:fs. Use a Blob.');
        return engine.fromFile(path, options);
      });
    } catch (error) {
      if (/^\w+: not a regular file/.test((error as Error | undefined)?.message ?? '')) return undefined;
      throw error;
    }
  }

  toDetectionStream(
    stream: AnyWebReadableStream<Uint8Array>,
    options?: StreamOptions & FileTypeOptions,
  ): Promise<AnyWebReadableByteStreamWithFileType>;
  toDetectionStream(
    stream: AsyncIterable<unknown>,
    options?: StreamOptions & FileTypeOptions,
  ): Promise<ReadableStreamWithFileType>;
  async toDetectionStream(
    stream: object,
    {sampleSize = NaN, ...settings}: StreamOptions & FileTypeOptions = {},
  ): Promise<object> {
    if (Object.keys(settings).length > 0) {
      const parser = new FileTypeParser({...this.options, ...settings});
      return parser.toDetectionStream(stream as AsyncIterable<unknown>, {sampleSize});
    }
    const source = sources.openStream(stream);
    try {
      const fileType = await this.detect(
        (...parameters) => detectEarly(source, ...parameters),
        Number.isFinite(sampleSize) ? Math.max(1, Math.trunc(sampleSize)) : Infinity,
      );
      return Object.assign(source.toStream(source.replay()), {fileType});
    } catch (error) {
      source.release(error);
      throw error;
    }
  }

  private async detect(run: Run, sampleSize = Infinity): Answer {
    const {signal, maxBufferSize = Infinity, mpegOffsetTolerance = 0} = this.options;
    const size = Math.min(sampleSize, maxBufferSize);
    const limits = size < Infinity ? {maxLookahead: size} : {};
    const isPlain = this.detectors.length === 2 && this.builtIn.every((detector, i) => detector === this.detectors[i]);
    if (isPlain && !(mpegOffsetTolerance > MPEG_SEARCH_STEP)) {
      return translate(
        await run(engineFor(limits.maxLookahead), {signal}, earlyEngineFor(limits.maxLookahead)).catch(unwrap),
      );
    }
    // A custom detector's answer is passed on as the same object, not as a copy.
    let answer: FileTypeResult | undefined;
    const recorded = this.detectors.map(detector => async (tokenizer: Tokenizer) => {
      answer = await detector.detect(tokenizer);
      return answer ? {ext: 'found', mime: ''} : undefined;
    });
    await run(FileType.create(recorded, limits), {signal}).catch(unwrap);
    return answer || undefined;
  }
}
