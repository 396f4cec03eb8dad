// The source abstraction shared by the guard, downloads, the drop-in and the CLI.
import {abortable, type DetectOptions} from '../bytes/abort.js';
import {type ResolvedLimits, resolveLimits} from '../bytes/limits.js';
import type {Reader} from '../bytes/probe-types.js';
import type {FileTypeResult} from '../declarations/result.js';
import {runReader} from '../detection/drivers.js';
import {Blocks} from '../sources/blocks.js';
import {type Chunks, openChunks, toWebStream} from '../sources/chunks.js';
import {HeldStream} from '../sources/held-stream.js';
import {RangedSource} from '../sources/ranged.js';
import {chunksOfRanges, type Seekable} from '../sources/ranges.js';
import {MemorySource, type Source} from '../sources/source.js';
import {StreamSource} from '../sources/stream.js';
import {coreOf, ownErrorOf} from './engine-core.js';
import type {FileType} from './file-type.js';

type Answer = Promise<FileTypeResult | undefined>;

/** Detects by one of the engine's public methods. */
type Ask = (engine: FileType, options: DetectOptions | undefined) => Answer;

export interface OpenedDetectOptions extends DetectOptions {
  /** Lowers the engine's `maxLookahead` for this call. */
  readonly maxLookahead?: number | undefined;
}

/** The look-ahead for a stream being saved. It serves only early refusal, since the saved file is detected again. */
export const DISK_LOOKAHEAD: number = 2 ** 19;

export interface OpenedReadOptions extends DetectOptions {
  /** What a stream must deliver before the reader starts. */
  readonly headLength?: number;
}

/** An open file. It can be detected and peeked at repeatedly, and is then replayed or released. */
export abstract class OpenedSource {
  /** `undefined` for a stream. */
  abstract readonly size: number | undefined;
  /** Whether the last detection needed more of a stream than its look-ahead allowed. */
  isOutgrown = false;
  /** Wraps chunks in a stream of the kind that was opened. */
  toStream: (chunks: Chunks) => object = toWebStream;
  private last: {readonly engine: FileType; readonly maxLookahead: number; readonly answer: Answer} | undefined =
    undefined;

  /** How much of the file is known to exist. */
  get extent(): {readonly length: number; readonly isWhole: boolean} {
    return {length: this.size as number, isWhole: true};
  }

  /** Repeating the last call returns its cached answer. */
  detect(engine: FileType, {signal, maxLookahead = Infinity}: OpenedDetectOptions = {}): Answer {
    if (this.last?.engine !== engine || this.last.maxLookahead !== maxLookahead)
      this.last = {engine, maxLookahead, answer: this.ask(engine, signal && {signal}, maxLookahead)};
    return this.last.answer;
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

  protected abstract ask(engine: FileType, options: DetectOptions | undefined, maxLookahead?: number): Answer;

  protected abstract sourceFor(limits: ResolvedLimits): Source;
}

export class OpenedStream extends OpenedSource {
  readonly size: undefined = undefined;
  private stream: HeldStream;

  constructor(chunks: Chunks) {
    super();
    this.stream = new HeldStream(chunks);
  }

  override get extent(): OpenedSource['extent'] {
    return {length: this.stream.length, isWhole: this.stream.hasEnded};
  }

  replay(): Chunks {
    return this.stream.replay();
  }

  release(reason?: unknown): void {
    this.stream.release(reason);
  }

  protected async ask(engine: FileType, options: DetectOptions | undefined, maxLookahead = Infinity): Answer {
    const core = coreOf(engine);
    if (!core) {
      const peeked = await engine.peekStream(toWebStream(this.replay()), options);
      this.stream = new HeldStream(openChunks(peeked));
      return peeked.fileType;
    }
    const source = new StreamSource(this.stream, Math.min(core.limits.maxLookahead, maxLookahead));
    const type = await core.detect(source, options).catch(error => Promise.reject(ownErrorOf(this.stream, error)));
    this.isOutgrown = source.isOutgrown;
    return type;
  }

  protected sourceFor({maxLookahead}: ResolvedLimits): Source {
    return new StreamSource(this.stream, maxLookahead);
  }
}

export class OpenedRanges extends OpenedSource {
  readonly size: number;
  /** Shared by all detections and reads, so nothing is loaded twice. */
  private readonly blocks = new Blocks();

  constructor(
    private readonly file: Seekable,
    private readonly askWrapper: Ask = (engine, options) => engine.fromRanges(file, options),
  ) {
    super();
    this.size = file.size;
  }

  replay(): Chunks {
    return chunksOfRanges(this.file);
  }

  release(): void | Promise<void> {
    return this.file.close?.();
  }

  protected ask(engine: FileType, options: DetectOptions | undefined): Answer {
    const core = coreOf(engine);
    return core ? core.detect(this.sourceFor(core.limits), options) : this.askWrapper(engine, options);
  }

  protected sourceFor(limits: ResolvedLimits): Source {
    return new RangedSource(this.file, limits, this.blocks);
  }
}

/** Ranges supplied by the user. As with a stream, their errors are passed on unwrapped. */
export class OpenedUserRanges extends OpenedRanges {
  failure: unknown = undefined;

  constructor(file: Seekable) {
    super({
      ...file,
      read: async (offset, length) => {
        try {
          return await file.read(offset, length);
        } catch (error) {
          this.failure = error;
          throw error;
        }
      },
    });
  }

  protected override ask(engine: FileType, options: DetectOptions | undefined): Answer {
    return super.ask(engine, options).catch(error => Promise.reject(ownErrorOf(this, error)));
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

  protected ask(engine: FileType, options: DetectOptions | undefined): Answer {
    return engine.fromBuffer(this.bytes, options);
  }

  protected sourceFor(): Source {
    return new MemorySource(this.bytes);
  }
}
