import type {Readable} from 'node:stream';
import type {ByteStream, DetectOptions, FileType, FileTypeResult, Ranges, Tokenizer} from '@filepeek/core';
import type {Rules} from './rules/read-rules.js';
import type {Acceptance, TypedVerdict, Verdict} from './verdict.js';

/** Bytes, a `Blob` or `File`, a stream of any kind, ranges, a tokenizer or, in Node, a path. */
export type Source = ArrayBufferLike | ArrayBufferView | Blob | ByteStream | Ranges | Tokenizer | string | URL;

/** In bytes: one limit, or one for each rule. The most specific rule wins, and `*` is the default. */
export type MaxSize = number | Readonly<Record<string, number>>;

/** Use `GuardOptions<MaxSize>` for a per-type `maxSize`. */
export interface GuardOptions<Size extends MaxSize = number, Traits = unknown> {
  readonly fileType: FileType<FileTypeResult, Traits>;
  /** Without it, every known format is allowed. */
  readonly allow?: Rules | undefined;
  /** Wins over `allow`, and also denies formats built on those it names. */
  readonly deny?: Rules | undefined;
  /** Refuses a file that has one of these traits, such as `needsPassword`, or for which one could not be read. */
  readonly denyTraits?: string | readonly string[] | undefined;
  /** In bytes. */
  readonly maxSize?: Size | undefined;
  /** Width times height. Also refuses a raster image whose size could not be read. */
  readonly maxPixels?: number | undefined;
  /** Called last, once per file. Return `true` to admit it, or a string to refuse it with that message. */
  rule?(type: FileTypeResult & Traits, size: number): boolean | string | null | undefined;
  /** With `rename`, an allowed file with a wrong name or MIME type passes, under its true extension. Default: `refuse`. */
  readonly onMismatch?: 'refuse' | 'rename' | undefined;
  /** With `read-on`, a stream whose start is inconclusive flows on, and is judged at its end. Default: `refuse`. */
  readonly onInconclusive?: 'refuse' | 'read-on' | undefined;
}

/** What the sender says the file is. */
export interface Claims {
  readonly name?: string | null | undefined;
  readonly mime?: string | null | undefined;
}

/** The claims, which default to a `File`'s own, and a signal. */
export type CheckOptions = Claims & DetectOptions;

export type Guarded<Stream, Type = FileTypeResult> = Stream & {readonly fileType: Type; readonly safeName: string};

/** `verdict` resolves at once or, if the options need the whole stream, when it has been read to its end. */
type Judged<Stream> = Guarded<Stream> & {readonly verdict: Promise<Verdict>};

type TypedJudged<Stream, Type extends FileTypeResult> = Guarded<Stream, Type> & {
  readonly verdict: Promise<TypedVerdict<Type>>;
};

export interface SavedFile<Type extends FileTypeResult = FileTypeResult> extends Acceptance<Type> {
  readonly path: string;
  readonly size: number;
}

/** The calls that every guard has. */
export interface Guard {
  /** Judges a source, consuming it if it is a stream. A refusal resolves too: it rejects only if the source fails. */
  check(source: Source, options?: CheckOptions): Promise<Verdict>;

  /** Returns the whole stream, or rejects with a `GuardError`. Past `maxSize`, the stream fails with one. */
  stream(
    source: {getReader(): unknown} | Blob | ArrayBufferLike | ArrayBufferView,
    options?: CheckOptions,
  ): Promise<Judged<ReadableStream<Uint8Array>>>;
  stream(source: {unpipe(): unknown} | string | URL, options?: CheckOptions): Promise<Judged<Readable>>;
  stream(source: Source, options?: CheckOptions): Promise<Judged<AsyncIterable<Uint8Array>>>;

  /** Stores the file under a safe name that is not taken, or rejects with a `GuardError` and leaves nothing. Node only. */
  save(source: Source, directory: string, options?: CheckOptions): Promise<SavedFile>;

  /** Applies the rules and the claims to a type that was detected elsewhere. */
  judge(type: FileTypeResult | undefined, claims?: Claims): Verdict;
}

/** What `createGuard` returns. Its refusals are typed by reason, and its results include the engine's traits. */
export interface TypedGuard<Type extends FileTypeResult = FileTypeResult> extends Guard {
  /** For a file input: the usual extensions and MIME types of what is allowed. */
  readonly accept: string;

  check(source: Source, options?: CheckOptions): Promise<TypedVerdict<Type>>;

  stream(
    source: {getReader(): unknown} | Blob | ArrayBufferLike | ArrayBufferView,
    options?: CheckOptions,
  ): Promise<TypedJudged<ReadableStream<Uint8Array>, Type>>;
  stream(source: {unpipe(): unknown} | string | URL, options?: CheckOptions): Promise<TypedJudged<Readable, Type>>;
  stream(source: Source, options?: CheckOptions): Promise<TypedJudged<AsyncIterable<Uint8Array>, Type>>;

  save(source: Source, directory: string, options?: CheckOptions): Promise<SavedFile<Type>>;

  /** Without `size`, a single `maxSize` is not applied. With a per-type `maxSize` or a `rule`, omitting it throws. */
  judge(type: FileTypeResult | undefined, facts?: Claims & {readonly size?: number | undefined}): TypedVerdict;
}
