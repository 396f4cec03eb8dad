// The one place that tells the kinds of input apart.
import {toBytes} from '../bytes/arguments.js';
import {type Chunks, isStream} from '../sources/chunks.js';
import type {Platform} from '../sources/platform.js';
import {isBlob, isRanges, openBlob, openRanges} from '../sources/ranges.js';
import {chunksOfTokenizer, isTokenizer, seekableOf} from '../sources/tokenizer.js';
import {OpenedBytes, OpenedRanges, OpenedSource, OpenedStream, OpenedUserRanges} from './opened-source.js';

export interface OpenOptions {
  /** Wraps a stream's chunks before anything else reads them. */
  readonly through?: ((chunks: Chunks) => Chunks) | undefined;
  /** Reads any input as a stream. A path may then be a pipe. */
  readonly asStream?: boolean;
}

function openWhole(input: unknown): OpenedSource {
  if (Object(input) === input && 'byteLength' in (input as object)) return new OpenedBytes(toBytes(input));
  if (isBlob(input)) return new OpenedRanges(openBlob(input), (engine, options) => engine.fromBlob(input, options));
  const file = isRanges(input) ? openRanges(input) : isTokenizer(input) && seekableOf(input);
  if (file) return new OpenedUserRanges(file);
  const got = typeof input === 'object' && input ? input.constructor?.name : typeof input;
  throw new TypeError(`Expected bytes, a Blob, a stream or, in Node, a path; got ${got}`);
}

/** Opens the kinds of input that one platform supports. */
export interface Opener {
  /** Takes any kind of input. An `OpenedSource` is returned as it is. */
  open(input: unknown, options?: OpenOptions): Promise<OpenedSource>;
  /** Takes a stream of any kind, and nothing else. */
  openStream(stream: unknown, through?: OpenOptions['through']): OpenedSource;
}

export function openerFor({openChunks, streamLike, paths}: Platform): Opener {
  function opened(source: OpenedSource, input: unknown): OpenedSource {
    source.toStream = chunks => streamLike(input, chunks);
    return source;
  }
  const streamOf = (chunks: Chunks, input: unknown, through: OpenOptions['through']): OpenedSource =>
    opened(new OpenedStream(through?.(chunks) ?? chunks), input);
  const openStream: Opener['openStream'] = (stream, through) => streamOf(openChunks(stream), stream, through);

  async function open(input: unknown, {through, asStream}: OpenOptions = {}): Promise<OpenedSource> {
    if (input instanceof OpenedSource) return input;
    if (isStream(input)) return openStream(input, through);
    if (isTokenizer(input) && !seekableOf(input)) return streamOf(chunksOfTokenizer(input), input, through);
    if (!paths?.isPath(input)) return asStream ? streamOf(openWhole(input).replay(), input, through) : openWhole(input);
    if (asStream) return openStream(paths.stream(input), through);
    const file = await paths.open(input);
    return opened(new OpenedRanges(file, (engine, options) => engine.fromFile(input as string, options)), input);
  }

  return {open, openStream};
}
