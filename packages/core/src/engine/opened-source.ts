// What the guard, downloads, the drop-in and the command stand on.
import {abortable, type DetectOptions} from '../bytes/abort.js';
import {type ResolvedLimits, resolveLimits} from '../bytes/limits.js';
import type {Reader} from '../bytes/probe-types.js';
import type {FileTypeResult} from '../declarations/result.js';
import {runReader} from '../detection/drivers.js';
import {type Chunks, toWebStream} from '../sources/chunks.js';
import {HeldStream} from '../sources/held-stream.js';
import {RangedSource} from '../sources/ranged.js';
import {chunksOfRanges, type Seekable} from '../sources/ranges.js';
import {MemorySource, type Source} from '../sources/source.js';
import {StreamSource} from '../sources/stream.js';
import {CORE, type EngineCore, ownErrorOf} from './engine-core.js';
import type {FileType} from './file-type.js';

export interface OpenedDetectOptions extends DetectOptions {
  /** Holds less of a stream than the engine would. */
  readonly maxLookahead?: number | undefined;
}

/** For a stream on its way to disk. Its start serves only to refuse it early, since the file is detected again. */
export const DISK_LOOKAHEAD: number = 2 ** 19;

export interface OpenedReadOptions extends DetectOptions {
  /** What a stream must deliver before the reader starts. */
  readonly headLength?: number;
}

/** A file that is open. It can be detected and peeked at, as often as need be, and is then replayed or released. */
export abstract class OpenedSource {
  /** `undefined` for a stream. */
  abstract readonly size: number | undefined;
  /** Whether the last detection wanted more of a stream than it could hold. */
  isOutgrown = false;
  /** Gives chunks as a stream of the kind that was opened. */
  toStream: (chunks: Chunks) => object = toWebStream;
  private last: {readonly engine: FileType; readonly type: FileTypeResult | undefined} | undefined = undefined;

  /** The same engine's answer is given again without reading. */
  async detect(engine: FileType, options: OpenedDetectOptions = {}): Promise<FileTypeResult | undefined> {
    if (this.last?.engine === engine) return this.last.type;
    const {limits, detect} = (engine as unknown as Record<symbol, EngineCore>)[CORE] as EngineCore;
    const source = this.sourceFor(limits, options.maxLookahead);
    const type = await detect(source, options).catch(error => Promise.reject(this.unwrap(error)));
    this.isOutgrown = source instanceof StreamSource && source.isOutgrown;
    this.last = {engine, type};
    return type;
  }

  /** Runs a reader as a detection would, within the default limits. */
  read<T>(reader: Reader<T>, {signal, headLength = 1}: OpenedReadOptions = {}): Promise<T> {
    const limits = resolveLimits({headLength});
    return abortable(signal, () => runReader(reader, limits, this.sourceFor(limits)));
  }

  /** These bytes, or fewer if the file ends. */
  async peek(offset: number, length: number, options?: DetectOptions): Promise<Uint8Array> {
    return (await this.read((_head, probe) => probe.view(offset, length), options)).bytes();
  }

  /** The file from its first byte. The source is released when the chunks end, fail or are cancelled. */
  abstract replay(): Chunks;

  abstract release(reason?: unknown): void | Promise<void>;

  protected abstract sourceFor(limits: ResolvedLimits, maxLookahead?: number): Source;

  protected unwrap(error: unknown): unknown {
    return error;
  }
}

export class OpenedStream extends OpenedSource {
  readonly size: undefined = undefined;
  private readonly stream: HeldStream;

  constructor(chunks: Chunks) {
    super();
    this.stream = new HeldStream(chunks);
  }

  replay(): Chunks {
    return this.stream.replay();
  }

  release(reason?: unknown): void {
    this.stream.release(reason);
  }

  protected sourceFor(limits: ResolvedLimits, maxLookahead = Infinity): Source {
    return new StreamSource(this.stream, Math.min(limits.maxLookahead, maxLookahead));
  }

  protected override unwrap(error: unknown): unknown {
    return ownErrorOf(this.stream, error);
  }
}

export class OpenedRanges extends OpenedSource {
  readonly size: number;
  private source: Source | undefined = undefined;

  constructor(private readonly file: Seekable) {
    super();
    this.size = file.size;
  }

  replay(): Chunks {
    return chunksOfRanges(this.file);
  }

  release(): void | Promise<void> {
    return this.file.close?.();
  }

  /** One source serves every reading, so nothing is loaded twice, and the first one's limits bound them all. */
  protected sourceFor(limits: ResolvedLimits): Source {
    this.source ??= new RangedSource(this.file, limits);
    return this.source;
  }
}

export class OpenedBytes extends OpenedSource {
  readonly size: number;

  constructor(private readonly bytes: Uint8Array) {
    super();
    this.size = bytes.length;
  }

  /** A copy, so that the caller's later writes do not change what was judged. */
  replay(): Chunks {
    const rest = this.size > 0 ? [new Uint8Array(this.bytes)] : [];
    return {read: async () => rest.pop(), cancel: () => void rest.pop()};
  }

  release(): void {}

  protected sourceFor(): Source {
    return new MemorySource(this.bytes);
  }
}
