// The API of file-type 20 to 22, on filepeek's engine. The differences are listed in docs/migrating.md.
import type {ByteStream, Tokenizer} from '@filepeek/core';
import {
  type AnyWebReadableByteStreamWithFileType,
  type AnyWebReadableStream,
  type FileTypeOptions,
  FileTypeParser,
  type ReadableStreamWithFileType,
  type StreamOptions,
} from './drop-in/parser.js';
import type {FileTypeResult} from './drop-in/vocabulary.js';

export * from './drop-in/parser.js';
export {type FileTypeResult, supportedExtensions, supportedMimeTypes} from './drop-in/vocabulary.js';

type Answer = Promise<FileTypeResult | undefined>;

export async function fileTypeFromBuffer(buffer: ArrayBufferLike | ArrayBufferView, options?: FileTypeOptions): Answer {
  return new FileTypeParser(options).fromBuffer(buffer);
}

export async function fileTypeFromBlob(blob: Blob, options?: FileTypeOptions): Answer {
  return new FileTypeParser(options).fromBlob(blob);
}

export async function fileTypeFromFile(path: string | URL, options?: FileTypeOptions): Answer {
  return new FileTypeParser(options).fromFile(path);
}

export async function fileTypeFromStream(stream: ByteStream, options?: FileTypeOptions): Answer {
  return new FileTypeParser(options).fromStream(stream);
}

export async function fileTypeFromTokenizer(tokenizer: Tokenizer, options?: FileTypeOptions): Answer {
  return new FileTypeParser(options).fromTokenizer(tokenizer);
}

export function fileTypeStream(
  stream: AnyWebReadableStream<Uint8Array>,
  options?: StreamOptions & FileTypeOptions,
): Promise<AnyWebReadableByteStreamWithFileType>;
export function fileTypeStream(
  stream: AsyncIterable<unknown>,
  options?: StreamOptions & FileTypeOptions,
): Promise<ReadableStreamWithFileType>;
export async function fileTypeStream(stream: object, options?: StreamOptions & FileTypeOptions): Promise<object> {
  return new FileTypeParser().toDetectionStream(stream as AsyncIterable<unknown>, options);
}
