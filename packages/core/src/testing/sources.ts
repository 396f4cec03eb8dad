import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import type {FileType, FileTypeResult} from '@filepeek/core';
import {FileType as Factory} from '../index.node.js';
import {openChunks, toWebStream} from '../sources/chunks.js';

type Detect = (engine: FileType, bytes: Uint8Array) => Promise<FileTypeResult | undefined>;

async function* inAwkwardChunks(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const sizes = [1, 7, 509, 4099, 65_536];
  for (let at = 0, i = 0; at < bytes.length; i++) {
    const end = at + (sizes[i % sizes.length] as number);
    yield bytes.subarray(at, end);
    at = end;
  }
}

const fromFile: Detect = async (engine, bytes) => {
  const folder = mkdtempSync(join(tmpdir(), 'filepeek-'));
  try {
    writeFileSync(join(folder, 'sample'), bytes);
    return await engine.fromFile(join(folder, 'sample'));
  } finally {
    rmSync(folder, {recursive: true});
  }
};

/** Borrows the tokenizer that a foreign detector is given. */
const fromTokenizer: Detect = async (engine, bytes) => {
  let result: FileTypeResult | undefined;
  await Factory.create(async tokenizer => {
    result = await engine.fromTokenizer(tokenizer);
  }).fromBuffer(bytes);
  return result;
};

export const seekableSources: Record<string, Detect> = {
  fromFile,
  fromTokenizer,
  fromBlob: (engine, bytes) => engine.fromBlob(new Blob([bytes as Uint8Array<ArrayBuffer>])),
};

export const streamSources: Record<string, Detect> = {
  'fromStream (web)': (engine, bytes) => engine.fromStream(toWebStream(openChunks(inAwkwardChunks(bytes)))),
  'fromStream (Node)': (engine, bytes) => engine.fromStream(Readable.from(inAwkwardChunks(bytes), {objectMode: false})),
  peekStream: async (engine, bytes) => (await engine.peekStream(inAwkwardChunks(bytes))).fileType,
};
