// biome-ignore lint/suspicious/noTsIgnore: the error arises only in users' projects
/** @ts-ignore Browser projects have no types for Node, and need none. */
import type {Readable} from 'node:stream';
import type {DetectOptions} from '../detection/drivers.js';
import type {Limits} from '../detection/limits.js';
import type {Format} from '../formats/define-format.js';
import type {FileTypeResult} from '../formats/result.js';
import type {ForeignDetector} from '../plug-ins/foreign-detector.js';
import type {Tokenizer} from '../plug-ins/tokenizer-types.js';

/** A format, a foreign detector, or a list of them, nested at will. */
export type Detector = Format | ForeignDetector | readonly Detector[];

type ForeignResult<Answer> = Answer extends {ext: infer Ext extends string; mime: infer Mime extends string}
  ? FileTypeResult<Ext, Mime>
  : never;

/** The results that these detectors can give, with literal `ext` and `mime`. */
export type ResultOf<D> = Detector extends D
  ? FileTypeResult
  : D extends Format<infer Ext, infer Mime, infer Parent>
    ?
        | FileTypeResult<Ext, Mime>
        | (Format extends Parent ? FileTypeResult : unknown extends Parent ? FileTypeResult : ResultOf<Parent>)
    : D extends readonly (infer Item)[]
      ? ResultOf<Item>
      : D extends ((tokenizer: never) => infer Answer) | {detect(tokenizer: never): infer Answer}
        ? ForeignResult<Awaited<Answer>>
        : never;

type Bytes = ArrayBufferLike | ArrayBufferView;

/** By shape, because the DOM and Node each declare their own `ReadableStream`. */
interface WebStream {
  getReader(): unknown;
}

interface NodeStream extends AsyncIterable<unknown> {
  readonly readable: boolean;
  unpipe(): unknown;
}

export type ByteStream = WebStream | NodeStream | AsyncIterable<Bytes>;

type Peeked<Stream, Result> = Stream & {readonly fileType: Result | undefined};

/** An engine: an ordered list of detectors and its limits. Immutable, and safe to use concurrently. */
export interface FileType<Result extends FileTypeResult = FileTypeResult> {
  /** All that it can report, apart from the answers of foreign detectors. */
  readonly formats: readonly Result[];
  /** The length of prefix that settles every format that needs no seeking. */
  readonly minimumBytes: number;

  fromBufferSync(bytes: Bytes): Result | undefined;
  fromBuffer(bytes: Bytes, options?: DetectOptions): Promise<Result | undefined>;
  fromBlob(blob: Blob, options?: DetectOptions): Promise<Result | undefined>;
  /** Absent from browser builds. */
  fromFile(path: string | URL, options?: DetectOptions): Promise<Result | undefined>;
  /** Absent from browser builds. */
  fromFileSync(path: string | URL): Result | undefined;
  /** Leaves the tokenizer open, at the position it had. */
  fromTokenizer(tokenizer: Tokenizer, options?: DetectOptions): Promise<Result | undefined>;
  /** Reads as far as needed, then cancels or destroys the stream. */
  fromStream(stream: ByteStream, options?: DetectOptions): Promise<Result | undefined>;

  /** Gives a stream of the same kind that has `.fileType` and yields every byte from the first. */
  peekStream(stream: WebStream, options?: DetectOptions): Promise<Peeked<ReadableStream<Uint8Array>, Result>>;
  peekStream(stream: NodeStream, options?: DetectOptions): Promise<Peeked<Readable, Result>>;
  peekStream(stream: ByteStream, options?: DetectOptions): Promise<Peeked<AsyncIterable<Uint8Array>, Result>>;

  append<const D extends readonly Detector[]>(...detectors: D): FileType<Result | ResultOf<D>>;
  prepend<const D extends readonly Detector[]>(...detectors: D): FileType<Result | ResultOf<D>>;
  /** Takes detectors, ids or extensions. Formats built on a removed one are still found. */
  without(...detectors: readonly (Detector | string | readonly string[])[]): FileType<Result>;
}

export interface FileTypeFactory {
  create<const D extends Detector>(detectors: D, limits?: Partial<Limits>): FileType<ResultOf<D>>;
  create<const D extends Detector>(options: {readonly matchers: D} & Partial<Limits>): FileType<ResultOf<D>>;
}
