import {mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {fromBuffer, fromWebStream} from 'strtok3/core';
import {onTestFinished} from 'vitest';

export function* chunksOf(bytes, sizes = [1, 7, 509, 4099, 65_536]) {
  for (let at = 0, i = 0; at < bytes.length; i++) {
    const end = at + sizes[i % sizes.length];
    yield bytes.subarray(at, end);
    at = end;
  }
}

export const streamKinds = {
  web: chunks => ReadableStream.from(chunks),
  node: chunks => Readable.from(chunks, {objectMode: false}),
  async *iterable(chunks) {
    yield* chunks;
  },
};

/** Writes each chunk into the same memory, and spoils it once the next is asked for. */
export async function* reusing(chunks) {
  const buffer = Buffer.alloc(70_000);
  for (const chunk of chunks) {
    buffer.set(chunk, 3);
    yield buffer.subarray(3, 3 + chunk.length);
    buffer.fill(0xaa, 3, 3 + chunk.length);
  }
}

/** Gives each range in the same memory, and notes its length in `reads`. */
export function rangesOf(bytes, reads = []) {
  let buffer = Buffer.alloc(0);
  return {
    size: bytes.length,
    async read(offset, length) {
      reads.push(length);
      buffer = buffer.length < length ? Buffer.alloc(length) : buffer.fill(0xaa);
      buffer.set(bytes.subarray(offset, offset + length));
      return buffer.subarray(0, length);
    },
  };
}

export async function collect(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'filepeek-'));
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}));
  return folder;
}

export function scratchFile(bytes, name = 'file') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

export const openDescriptors = () => readdirSync('/dev/fd').length;

const eachKind = (name, detect) =>
  Object.entries(streamKinds).map(([kind, make]) => [
    `${name} (${kind})`,
    (engine, bytes, options) => detect(engine, make(chunksOf(bytes)), options),
  ]);

/** Each is `(engine, bytes, options) => promise of the result`. */
export const sources = {
  fromBufferSync: async (engine, bytes) => engine.fromBufferSync(bytes),
  fromFileSync: async (engine, bytes) => engine.fromFileSync(scratchFile(bytes)),
  fromBuffer: (engine, bytes, options) => engine.fromBuffer(bytes, options),
  fromFile: (engine, bytes, options) => engine.fromFile(scratchFile(bytes), options),
  fromBlob: (engine, bytes, options) => engine.fromBlob(new Blob([bytes]), options),
  fromRanges: (engine, bytes, options) => engine.fromRanges(rangesOf(bytes), options),
  'fromStream (reusing)': (engine, bytes, options) => engine.fromStream(reusing(chunksOf(bytes)), options),
  'fromStream (web, reusing)': (engine, bytes, options) =>
    engine.fromStream(ReadableStream.from(reusing(chunksOf(bytes))), options),
  'fromTokenizer (seeking)': (engine, bytes, options) => engine.fromTokenizer(fromBuffer(bytes), options),
  'fromTokenizer (stream)': (engine, bytes, options) =>
    engine.fromTokenizer(fromWebStream(streamKinds.web(chunksOf(bytes))), options),
  ...Object.fromEntries(eachKind('fromStream', (engine, stream, options) => engine.fromStream(stream, options))),
  ...Object.fromEntries(
    eachKind('peekStream', async (engine, stream, options) => (await engine.peekStream(stream, options)).fileType),
  ),
};

/** The one result that memory and a stream give. */
export async function detectBothWays(engine, bytes) {
  const inMemory = engine.fromBufferSync(bytes);
  const streamed = await engine.fromStream(streamKinds.iterable(chunksOf(bytes)));
  if (JSON.stringify(inMemory) !== JSON.stringify(streamed)) {
    throw new Error(`Memory gave ${JSON.stringify(inMemory)}, but a stream ${JSON.stringify(streamed)}`);
  }
  return inMemory;
}
