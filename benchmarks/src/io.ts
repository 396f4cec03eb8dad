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

interface Chunked {
  readonly bytes: Buffer;
  /** How many reads detection takes. */
  readonly reads: number;
}

function webStream(bytes: Buffer, onRead?: () => void): ReadableStream<Uint8Array> {
  let at = 0;
  const pull = (controller: ReadableStreamDefaultController): void => {
    onRead?.();
    if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + CHUNK_SIZE));
    else controller.close();
    at += CHUNK_SIZE;
  };
  return new ReadableStream({pull}, {highWaterMark: 0});
}

async function countReads({bytes}: InputFile): Promise<Chunked> {
  let reads = 0;
  await fileType.fromStream(webStream(bytes, () => reads++));
  return {bytes, reads};
}

async function readAndDrop({bytes, reads}: Chunked): Promise<void> {
  const reader = webStream(bytes).getReader();
  for (let i = 0; i < reads; i++) await reader.read();
  await reader.cancel();
}

type Contenders<T> = Record<'ours' | 'theirs' | 'bare', (input: T) => Promise<unknown>>;

async function row<T>(work: string, inputs: readonly T[], contenders: Contenders<T>): Promise<Row> {
  const {ours, theirs, bare} = await compare(
    {
      ours: eachAsync(inputs, contenders.ours),
      theirs: eachAsync(inputs, input => contenders.theirs(input).catch(() => {})),
      bare: eachAsync(inputs, contenders.bare),
    },
    inputs.length,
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
      await row(
        `fromFile, ${group}`,
        list.map(file => file.path),
        {
          ours: fileType.fromFile,
          theirs: fileTypeFromFile,
          bare: openReadClose,
        },
      ),
      await row(`fromStream, ${group}`, await Promise.all(list.map(countReads)), {
        ours: ({bytes}) => fileType.fromStream(webStream(bytes)),
        theirs: ({bytes}) => fileTypeFromStream(webStream(bytes)),
        bare: readAndDrop,
      }),
    );
  }
  return {title: 'From files and streams', rows};
}
