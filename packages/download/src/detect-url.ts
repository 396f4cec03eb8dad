import type {FileTypeResult} from '@filepeek/core';
import {OpenedRanges, type OpenedSource, OpenedStream, openRanges} from '@filepeek/core/internal';
import {readBody} from './body.js';
import {DownloadError} from './errors.js';
import {startLifetime} from './lifetime.js';
import {RangeIgnored, rangesOf, withFirstRange} from './remote-ranges.js';
import {type Answer, checkStatus, firstHop, send} from './request.js';
import {warnOfSpareOptions} from './spare-options.js';
import type {Input, RequestOptions} from './types.js';

/** An engine wraps a read's error in a `DetectorError`. */
function unwrapped(error: unknown): unknown {
  const cause = (error as Error | undefined)?.cause;
  return cause instanceof RangeIgnored || cause instanceof DownloadError ? cause : error;
}

/** Runs `use` on a remote file's ranges or, if the server ignores ranges, on its body. So `use` may run twice. */
export async function withUrl<T>(
  input: Input,
  options: RequestOptions,
  use: (source: OpenedSource, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const lifetime = startLifetime(options, input);
  const {signal} = lifetime;

  function useBody({response, hop}: Answer): Promise<T> {
    checkStatus(response, hop, options);
    return use(new OpenedStream(readBody(response, hop.url, signal)), signal);
  }

  try {
    if ((input as Partial<Request> | undefined)?.integrity)
      throw new TypeError('Expected a Request without integrity: detectUrl does not read the whole body');
    const start = await firstHop(input);
    start.headers.delete('range');
    // Only GET has ranges, and another method may not be safe to repeat.
    if (start.method !== 'GET') return await useBody(await send(start, options, lifetime));
    const answer = await send(withFirstRange(start), options, lifetime);
    if (![206, 416].includes(answer.response.status)) return await useBody(answer);
    try {
      return await use(new OpenedRanges(openRanges(await rangesOf(answer, options, lifetime))), signal);
    } catch (error) {
      if (!(unwrapped(error) instanceof RangeIgnored)) throw error;
    }
    return await useBody(await send(start, options, lifetime));
  } catch (error) {
    throw unwrapped(error);
  } finally {
    lifetime.end();
  }
}

/** Detects a remote file from a few ranges of it, or from the start of its body if ranges are not supported. */
export function detectUrl(input: Input, options: RequestOptions): Promise<FileTypeResult | undefined> {
  warnOfSpareOptions('detectUrl', options);
  return withUrl(input, options, (source, signal) => source.detect(options.fileType, {signal}));
}
