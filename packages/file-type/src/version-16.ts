// The names of file-type 13 to 16.
import {
  type FileTypeResult,
  fileTypeFromBlob,
  fileTypeFromBuffer,
  fileTypeFromFile,
  fileTypeFromStream,
  fileTypeFromTokenizer,
  fileTypeStream,
  type ReadableStreamWithFileType,
} from 'filepeek/file-type';
import {toVersion16} from './vocabulary-16.js';

export {extensions, mimeTypes} from './vocabulary-16.js';

type Answer = Promise<FileTypeResult | undefined>;

function answeringAs16<Source>(detect: (source: Source) => Answer): (source: Source) => Answer {
  return async source => toVersion16(await detect(source));
}

export const fromBuffer = answeringAs16(fileTypeFromBuffer);
export const fromBlob = answeringAs16(fileTypeFromBlob);
export const fromFile = answeringAs16(fileTypeFromFile);
export const fromStream = answeringAs16(fileTypeFromStream);
export const fromTokenizer: (tokenizer: Parameters<typeof fileTypeFromTokenizer>[0]) => Answer =
  answeringAs16(fileTypeFromTokenizer);

export async function stream(readable: AsyncIterable<unknown>): Promise<ReadableStreamWithFileType> {
  const peeked = await fileTypeStream(readable);
  return Object.assign(peeked, {fileType: toVersion16(peeked.fileType)});
}
