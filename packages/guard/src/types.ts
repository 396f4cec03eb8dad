import type {Readable} from 'node:stream';
import type {ByteStream, DetectOptions, FileType, FileTypeResult, Ranges, Tokenizer} from '@filepeek/core';
import type {Rules} from './rules/read-rules.js';
import type {Acceptance, TypedVerdict, Verdict} from './verdict.js';

/** Bytes, a `Blob` or `File`, a stream of any kind, ranges, a tokenizer or, in Node, a path. */
export type Source = ArrayBufferLike | ArrayBufferView | Blob | ByteStream | Ranges | Tokenizer | string | URL;

/** In bytes: one limit, or one for each rule. The most specific rule wins, and `*` is the default. */
export type MaxSize = number | Readonly<Record<string, number>>;

/** `GuardOptions<MaxSize>` also has a `maxSize` for each type. */
export interface GuardOptions<Size extends MaxSize = number, Traits = unknown> {
  readonly fileType: FileType<FileTypeResult, Traits>;
  /** Without it, every known format is allowed. */
  readonly allow?: Rules | undefined;
  /** Wins over `allow`, and covers the children of what it names. */
  readonly deny?: Rules | undefined;
  /** Refuses a file that has one of these traits, such as `needsPassword`, or where that could not be read. */
  readonly denyTraits?: string | readonly string[] | undefined;
  /** In bytes. */
  readonly maxSize?: Size | undefined;
  /** Width times height. Also refuses a raster image whose size could not be read. */
  readonly maxPixels?: number | undefined;
  /** Is asked last, once for each file. `true` admits it. A string refuses it, and is the message. */
  rule?(type: FileTypeResult & Traits, size: number): boolean | string | null | undefined;
  /** With `rename`, an allowed file with a wrong name or MIME type passes, under its true extension. Default: `refuse`. */
  readonly onMismatch?: 'refuse' | 'rename' | undefined;
  /** With `read-on`, a stream whose start does not settle its type flows, and is judged at its end. Default: `refuse`. */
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

/** `verdict` is there at once, or when the stream has been read to its end, if the options need that. */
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
  /** Consumes a stream. A refusal is an answer: it rejects only if the source fails. */
  check(source: Source, options?: CheckOptions): Promise<Verdict>;

  /** Gives the stream from its first byte, or rejects with a `GuardError`. The stream fails with one past `maxSize`. */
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

/** What `createGuard` gives: its refusals have their reasons, and its types have the traits of its engine. */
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

  /** Without `size`, `maxSize` is not applied. */
  judge(type: FileTypeResult | undefined, facts?: Claims & {readonly size?: number | undefined}): TypedVerdict;
}
