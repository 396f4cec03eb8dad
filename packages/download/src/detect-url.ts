import type {FileTypeResult, Tokenizer} from '@filepeek/core';
import {readBody} from './body.js';
import {DownloadError} from './errors.js';
import {startLifetime} from './lifetime.js';
import {checkStatus, firstHop, type Hop, release, send} from './request.js';
import type {Input, RequestOptions} from './types.js';

/** The engine's first read. */
const FIRST_RANGE = 16 * 1024;

/** The server did not give the range that was asked for, so the body has to be read from its start. */
class RangeIgnored extends Error {}

/** An engine wraps the error of a read in the name of the detector that asked for it. */
function unwrapped(error: unknown): unknown {
  const cause = (error as Error | undefined)?.cause;
  return cause instanceof RangeIgnored || cause instanceof DownloadError ? cause : error;
}

/** The total size, if this is all or the start of the range from `start` on, and not compressed. */
function sizeByRange({status, headers}: Response, start: number): number | undefined {
  const [, first, size] = /^bytes (\d+)-\d+\/(\d+)$/i.exec(headers.get('content-range') ?? '') ?? [];
  return status === 206 && Number(first) === start && !headers.has('content-encoding') ? Number(size) : undefined;
}

/** Names the version of a response for If-Range, which takes no weak ETag, and a date only without an ETag (RFC 9110, 13.1.5). */
function rangeCondition({headers}: Response): string | null {
  const etag = headers.get('etag');
  return etag?.startsWith('W/') ? null : (etag ?? headers.get('last-modified'));
}

/** A server may ignore If-Range. One that honours it may leave out the date (RFC 9110, 15.3.7). */
function isSameVersion(first: Response, {headers}: Response): boolean {
  const modified = headers.get('last-modified');
  return (
    headers.get('etag') === first.headers.get('etag') &&
    (modified === first.headers.get('last-modified') || (modified === null && rangeCondition(first) !== null))
  );
}

/** @param chunks Those of `readBody`, which are ours to keep. */
async function readUpTo(chunks: AsyncIterable<Uint8Array>, length: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    total += chunk.length;
    if (total > length) break;
  }
  return Buffer.concat(parts, Math.min(total, length));
}

/** Detects a remote file from a few ranges of it, or from the start of its body where the server has no ranges. */
export async function detectUrl(input: Input, options: RequestOptions): Promise<FileTypeResult | undefined> {
  const lifetime = startLifetime(options, input);
  const {signal} = lifetime;
  const {fileType} = options;

  function requestRange(hop: Hop, start: number, length: number, condition?: string | null): ReturnType<typeof send> {
    const headers = new Headers(hop.headers);
    if (condition) headers.set('if-range', condition);
    headers.set('range', `bytes=${start}-${start + length - 1}`);
    headers.set('accept-encoding', 'identity');
    return send({...hop, headers}, options, lifetime);
  }

  function fromBody({response, hop}: Awaited<ReturnType<typeof send>>): Promise<FileTypeResult | undefined> {
    checkStatus(response, hop, options);
    return fileType.fromStream(readBody(response, hop.url, signal), {signal});
  }

  async function fromRanges(first: Response, hop: Hop, size: number): Promise<FileTypeResult | undefined> {
    const head = await readUpTo(readBody(first, hop.url, signal), FIRST_RANGE);
    async function peekBuffer(buffer: Uint8Array, {position = 0}: {position?: number} = {}): Promise<number> {
      let bytes = head.subarray(position, position + buffer.length);
      if (bytes.length < buffer.length) {
        const {response} = await requestRange(hop, position, buffer.length, rangeCondition(first));
        if (sizeByRange(response, position) === size && isSameVersion(first, response))
          bytes = await readUpTo(readBody(response, hop.url, signal), buffer.length);
        else release(response);
      }
      if (bytes.length < buffer.length) throw new RangeIgnored();
      buffer.set(bytes);
      return bytes.length;
    }
    // All of a tokenizer that an engine uses.
    const tokenizer = {position: 0, fileInfo: {size}, supportsRandomAccess: () => true, peekBuffer};
    return fileType.fromTokenizer(tokenizer as Tokenizer, {signal});
  }

  try {
    if ((input as Partial<Request> | undefined)?.integrity)
      throw new TypeError('Expected a Request without integrity: detectUrl does not read the whole body');
    const start = await firstHop(input);
    start.headers.delete('range');
    // Only GET has ranges, and another method may not be safe to repeat.
    if (start.method !== 'GET') return await fromBody(await send(start, options, lifetime));
    const answer = await requestRange(start, 0, FIRST_RANGE);
    const {response, hop} = answer;
    const size = sizeByRange(response, 0);
    if (response.status !== 206 && response.status !== 416) return await fromBody(answer);
    try {
      if (size !== undefined) return await fromRanges(response, hop, size);
      release(response);
    } catch (error) {
      if (!(unwrapped(error) instanceof RangeIgnored)) throw error;
    }
    return await fromBody(await send(start, options, lifetime));
  } catch (error) {
    throw unwrapped(error);
  } finally {
    lifetime.end();
  }
}
