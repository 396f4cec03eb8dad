import type {Readable} from 'node:stream';
import type {ByteStream, DetectOptions, FileType, FileTypeResult} from '@filepeek/core';
import type {Rules} from './rules/read-rules.js';
import type {Acceptance, Verdict} from './verdict.js';

/** Bytes, a `Blob` or `File`, a stream of any kind or, in Node, a path. */
export type Source = ArrayBufferLike | ArrayBufferView | Blob | ByteStream | string | URL;

export interface GuardOptions {
  readonly fileType: FileType;
  /** Without it, every known format is allowed. */
  readonly allow?: Rules | undefined;
  /** Wins over `allow`, and covers the children of what it names. */
  readonly deny?: Rules | undefined;
  /** Refuses a file that has one of these traits, such as `needsPassword`, or where that could not be read. */
  readonly denyTraits?: string | readonly string[] | undefined;
  /** In bytes. */
  readonly maxSize?: number | undefined;
  /** Width times height. Also refuses a raster image whose size could not be read. */
  readonly maxPixels?: number | undefined;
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

export type Guarded<Stream> = Stream & {readonly fileType: FileTypeResult; readonly safeName: string};

/** `verdict` is there at once, or with `onInconclusive: 'read-on'` when the stream has been read to its end. */
type Judged<Stream> = Guarded<Stream> & {readonly verdict: Promise<Verdict>};

export interface SavedFile extends Acceptance {
  readonly path: string;
  readonly size: number;
}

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
