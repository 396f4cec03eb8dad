import {createReadStream} from 'node:fs';
import {stat} from 'node:fs/promises';
import {pipeline, type Readable, Transform} from 'node:stream';
import {type ByteStream, FileType} from '@filepeek/core';
import type {Platform} from '../guard.js';
import {type Source, sizeCounter} from '../sources.js';

const isPath = (source: Source): source is string | URL => typeof source === 'string' || source instanceof URL;

async function limitNodeStream(
  source: Readable,
  maxSize: number,
  signal: AbortSignal | undefined,
): Promise<ByteStream> {
  // A pipeline destroys its source, and so would close a server's socket before the refusal is sent. The stream that
  // an engine gives can be destroyed, and releases the source in the right way.
  const detached = await FileType.create([], {maxLookahead: 1}).peekStream(source, {signal});
  const count = sizeCounter(maxSize);
  const counter = new Transform({
    transform(chunk, _encoding, done): void {
      try {
        this.push(count(chunk));
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
  });
  // Whoever reads the counter gets the error.
  return pipeline(detached, counter, () => {});
}

export const platform: Platform = {
  sizeOfPath: source => (isPath(source) ? stat(source).then(stats => stats.size) : undefined),
  openPath: source => (isPath(source) ? createReadStream(source) : undefined),
  limitSize: (stream, maxSize, signal) =>
    'unpipe' in stream ? limitNodeStream(stream as Readable, maxSize, signal) : undefined,
};
