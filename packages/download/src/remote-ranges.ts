// Reads one version of a remote file by Range requests (RFC 9110, 14).
import type {Ranges} from '@filepeek/core';
import {type Chunks, FIRST_BLOCK} from '@filepeek/core/internal';
import {readBody} from './body.js';
import type {Lifetime} from './lifetime.js';
import {contentRangeOf} from './partial.js';
import {type Answer, type Hop, release, type SendOptions, send} from './request.js';

/** The server did not give the range that was asked for, so the body has to be read from its start. */
export class RangeIgnored extends Error {}

/** The file's size, if the response is uncompressed and holds a range that begins at `start`. */
export function sizeByRange(response: Response, start: number): number | undefined {
  const {first, size} = contentRangeOf(response) ?? {};
  return first === start && Number.isSafeInteger(size) && !response.headers.has('content-encoding') ? size : undefined;
}

/** The validator for If-Range, which takes no weak ETag, and a date only without an ETag (RFC 9110, 13.1.5). */
function rangeCondition({headers}: Response): string | null {
  const etag = headers.get('etag');
  return etag?.startsWith('W/') ? null : (etag ?? headers.get('last-modified'));
}

/** A server may ignore If-Range. One that honours it may leave out the date (RFC 9110, 15.3.7). */
export function isSameVersion(first: Response, {headers}: Response): boolean {
  const modified = headers.get('last-modified');
  return (
    headers.get('etag') === first.headers.get('etag') &&
    (modified === first.headers.get('last-modified') || (modified === null && rangeCondition(first) !== null))
  );
}

function withRange(hop: Hop, start: number, length: number, condition?: string | null): Hop {
  const headers = new Headers(hop.headers);
  if (condition) headers.set('if-range', condition);
  headers.set('range', `bytes=${start}-${start + length - 1}`);
  headers.set('accept-encoding', 'identity');
  return {...hop, headers};
}

/** Asks for what an engine reads first. */
export const withFirstRange = (hop: Hop): Hop => withRange(hop, 0, FIRST_BLOCK);

async function readUpTo(chunks: Chunks, length: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let total = 0;
  // If the body is no longer than `length`, reading to its end keeps the connection alive for the next request.
  for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) {
    parts.push(chunk);
    total += chunk.length;
    if (total > length) chunks.cancel();
  }
  return Buffer.concat(parts, Math.min(total, length));
}

/** What the first response revealed about a file. */
export interface RemoteFile {
  readonly first: Answer;
  readonly size: number;
  readonly head: Uint8Array;
}

/** Reads the first block, and hangs up if more follows. */
export async function readStart(first: Answer, size: number, {signal}: Lifetime): Promise<RemoteFile> {
  return {first, size, head: await readUpTo(readBody(first.response, first.hop.url, signal), FIRST_BLOCK)};
}

/** `undefined` if the server gives anything but this range of the same version. */
export async function readRange(
  {first, size}: RemoteFile,
  offset: number,
  length: number,
  options: SendOptions,
  lifetime: Lifetime,
): Promise<Uint8Array | undefined> {
  const request = withRange(first.hop, offset, length, rangeCondition(first.response));
  const {response} = await send(request, options, lifetime);
  if (sizeByRange(response, offset) !== size || !isSameVersion(first.response, response)) {
    release(response);
    return undefined;
  }
  const bytes = await readUpTo(readBody(response, first.hop.url, lifetime.signal), length);
  return bytes.length === length ? bytes : undefined;
}

/** Takes the answer to `withFirstRange`. Throws `RangeIgnored`, now or from a later read, if the server gives no range. */
export async function rangesOf(first: Answer, options: SendOptions, lifetime: Lifetime): Promise<Ranges> {
  const size = sizeByRange(first.response, 0);
  if (size === undefined) {
    release(first.response);
    throw new RangeIgnored();
  }
  const file = await readStart(first, size, lifetime);

  async function read(offset: number, length: number): Promise<Uint8Array> {
    if (offset + length <= file.head.length) return file.head.subarray(offset, offset + length);
    const bytes = await readRange(file, offset, length, options, lifetime);
    if (!bytes) throw new RangeIgnored();
    return bytes;
  }

  return {size, read};
}
