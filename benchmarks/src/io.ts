import fs from 'node:fs';
import {promisify} from 'node:util';
import {fileTypeFromFile, fileTypeFromStream} from 'file-type';
import {fileType} from 'filepeek';
import {COMMON} from './buffers.js';
import {type InputFile, withExtension} from './files.js';
import {compare, eachAsync} from './measure.js';
import type {Row, Section} from './report.js';

const CHUNK_SIZE = 64 * 1024;

const [open, read, close] = [promisify(fs.open), promisify(fs.read), promisify(fs.close)];

async function openReadClose(path: string): Promise<void> {
  const descriptor = await open(path, 'r');
  await read(descriptor, Buffer.allocUnsafe(4100), 0, 4100, 0);
  await close(descriptor);
}

function webStream(bytes: Buffer): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    pull(controller): void {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + CHUNK_SIZE));
      else controller.close();
      at += CHUNK_SIZE;
    },
  });
}

async function readFirstChunk(stream: ReadableStream): Promise<void> {
  const reader = stream.getReader();
  await reader.read();
  await reader.cancel();
}

type Contenders<T> = Record<'ours' | 'theirs' | 'bare', (input: T) => Promise<unknown>>;

async function row<T>(
  work: string,
  files: readonly InputFile[],
  toInput: (file: InputFile) => T,
  contenders: Contenders<T>,
): Promise<Row> {
  const {ours, theirs, bare} = await compare(
    {
      ours: eachAsync(files, file => contenders.ours(toInput(file))),
      theirs: eachAsync(files, file => contenders.theirs(toInput(file)).catch(() => {})),
      bare: eachAsync(files, file => contenders.bare(toInput(file))),
    },
    files.length,
  );
  return {work, 'µs a file': ours, '× file-type': theirs / ours, 'time ÷ bare': ours / bare};
}

export async function benchmarkIo(files: readonly InputFile[]): Promise<Section> {
  const rows: Row[] = [];
  for (const [group, list] of [
    ['all files', files],
    [COMMON, withExtension(files, COMMON)],
  ] as const) {
    if (list.length === 0) continue;
    rows.push(
      await row(`fromFile, ${group}`, list, file => file.path, {
        ours: fileType.fromFile,
        theirs: fileTypeFromFile,
        bare: openReadClose,
      }),
      await row(`fromStream, ${group}`, list, file => webStream(file.bytes), {
        ours: fileType.fromStream,
        theirs: fileTypeFromStream,
        bare: readFirstChunk,
      }),
    );
  }
  return {title: 'From files and streams', rows};
}
