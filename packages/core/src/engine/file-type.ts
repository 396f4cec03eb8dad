// The type and the value are declared together, so that a user's declaration files can name both through one export.
import type {Readable} from 'node:stream';
import type {DetectOptions} from '../bytes/abort.js';
import type {Limits} from '../bytes/limits.js';
import type {Tokenizer} from '../bytes/tokenizer-types.js';
import type {Trait} from '../declarations/define-trait.js';
import type {FileTypeResult} from '../declarations/result.js';
import {portable} from '../sources/platform.js';
import type {Ranges} from '../sources/ranges.js';
import {createFactory} from './create-engine.js';
import type {ByteStream, Bytes, Detector, NodeStream, ResultOf, TraitsOf, WebStream} from './engine-types.js';

type Peeked<Stream, Result> = Stream & {readonly fileType: Result | undefined};

/** An engine: an ordered list of detectors and its limits. Immutable, and safe to use concurrently. */
export interface FileType<Result extends FileTypeResult = FileTypeResult, Traits = unknown> {
  /** Every result that the engine can report, apart from the answers of foreign detectors. */
  readonly formats: readonly Result[];
  readonly traits: readonly Trait[];
  /** The length of prefix that covers every signature. A container may need more. */
  readonly minimumBytes: number;

  fromBufferSync(bytes: Bytes): (Result & Traits) | undefined;
  fromBuffer(bytes: Bytes, options?: DetectOptions): Promise<(Result & Traits) | undefined>;
  fromBlob(blob: Blob, options?: DetectOptions): Promise<(Result & Traits) | undefined>;
  /** Reads a few ranges of a file, such as an object in a bucket. */
  fromRanges(ranges: Ranges, options?: DetectOptions): Promise<(Result & Traits) | undefined>;
  /** Absent from browser builds. */
  fromFile(path: string | URL, options?: DetectOptions): Promise<(Result & Traits) | undefined>;
  /** Absent from browser builds. */
  fromFileSync(path: string | URL): (Result & Traits) | undefined;
  /**
   * Leaves the tokenizer open, at the position it had. strtok3 7 to 9 lose the data of a Node stream that ends within a
   * peek: the answer is right, but the tokenizer cannot be read afterwards.
   */
  fromTokenizer(tokenizer: Tokenizer, options?: DetectOptions): Promise<(Result & Traits) | undefined>;
  /** Reads as far as needed, then cancels or destroys the stream. */
  fromStream(stream: ByteStream, options?: DetectOptions): Promise<(Result & Traits) | undefined>;

  /** Returns a stream of the same kind that has `.fileType` and still yields every byte. */
  peekStream(stream: WebStream, options?: DetectOptions): Promise<Peeked<ReadableStream<Uint8Array>, Result & Traits>>;
  peekStream(stream: NodeStream, options?: DetectOptions): Promise<Peeked<Readable, Result & Traits>>;
  peekStream(stream: ByteStream, options?: DetectOptions): Promise<Peeked<AsyncIterable<Uint8Array>, Result & Traits>>;

  append<const D extends readonly Detector[]>(...detectors: D): FileType<Result | ResultOf<D>, Traits & TraitsOf<D>>;
  prepend<const D extends readonly Detector[]>(...detectors: D): FileType<Result | ResultOf<D>, Traits & TraitsOf<D>>;
  /** Takes detectors, ids or extensions. Formats built on a removed one are still found. */
  without(...detectors: readonly (Detector | string | readonly string[])[]): FileType<Result, Traits>;
}

export type FileTypeFactory = {
  create<const D extends Detector>(detectors: D, limits?: Partial<Limits>): FileType<ResultOf<D>, TraitsOf<D>>;
  create<const D extends Detector>(
    options: {readonly matchers: D} & Partial<Limits>,
  ): FileType<ResultOf<D>, TraitsOf<D>>;
};

/** Makes engines: `FileType.create([png, jpg])`. Node's entry has its own, which also reads files and Node streams. */
export const FileType: FileTypeFactory = createFactory(portable);
