import type {Ranges} from '@filepeek/core';
import {type Chunks, FIRST_BLOCK, watched} from '@filepeek/core/internal';
import {GuardError} from '@filepeek/guard';
import {tooLarge} from '@filepeek/guard/internal';
import {lengthOf, readBody} from './body.js';
import {DownloadError, printable} from './errors.js';
import {KeptBody} from './kept-body.js';
import {type Lifetime, lifetimeOf} from './lifetime.js';
import {isSameVersion, type RemoteFile, readRange, readStart, sizeByRange, withFirstRange} from './remote-ranges.js';
import {type Answer, checkStatus, firstHop, type Hop, release, send} from './request.js';
import {warnOfSpareOptions} from './spare-options.js';
import type {Input, RequestOptions} from './types.js';

export interface OpenUrlOptions extends Pick<RequestOptions, 'fetch' | 'allowUrl' | 'signal'> {
  /** Milliseconds for each request, to its last byte. */
  readonly timeout?: number | undefined;
  /** In bytes. Stops a body that has to be read to learn its size, with a `GuardError`. */
  readonly maxSize?: number | undefined;
}

/** Bounds how often random access may download the whole body again. */
const MAX_PASSES = 8;

/** Makes the requests for one URL. Each has a lifetime of its own. */
class Requester {
  constructor(
    private readonly input: Input,
    readonly options: OpenUrlOptions,
  ) {}

  async within<T>(work: (lifetime: Lifetime) => Promise<T>): Promise<T> {
    const lifetime = lifetimeOf(this.options, this.input);
    try {
      return await work(lifetime);
    } finally {
      lifetime.end();
    }
  }

  /** Asks for the whole body. */
  async get(hop: Hop, lifetime: Lifetime): Promise<Answer> {
    return whole(await send(withoutRange(hop), this.options, lifetime));
  }
}

function withoutRange(hop: Hop): Hop {
  const headers = new Headers(hop.headers);
  for (const name of ['range', 'if-range']) headers.delete(name);
  headers.set('accept-encoding', 'identity');
  return {...hop, headers};
}

function whole(answer: Answer): Answer {
  checkStatus(answer.response, answer.hop, {});
  return answer;
}

/** The body, which fails with `error` once it has more than `maxSize` bytes. */
function limitedBody({response, hop}: Answer, {signal}: Lifetime, maxSize: number, error: () => Error): Chunks {
  let size = 0;
  return watched(readBody(response, hop.url, signal), chunk => {
    size += chunk?.length ?? 0;
    if (size > maxSize) throw error();
  });
}

/** Reads one version of a file: by ranges for as long as the server gives them, and from its body after that. */
class UrlReader {
  private passes = 0;
  private digest: string | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly requester: Requester,
    private readonly file: RemoteFile,
    private hasRanges: boolean,
    private body?: KeptBody,
  ) {
    this.digest = body?.digest;
  }

  toRanges(): Ranges {
    return Object.freeze({
      size: this.file.size,
      read: (offset: number, length: number) => {
        // Two checks may share the file, and one pass then serves both.
        const turn = this.queue.then(() => this.read(offset, length));
        this.queue = turn.catch(() => {});
        return turn;
      },
    });
  }

  private async read(offset: number, length: number): Promise<Uint8Array> {
    const {file, requester} = this;
    if (![offset, length].every(each => Number.isInteger(each) && each >= 0) || offset + length > file.size)
      throw new RangeError(`Expected a range within ${file.size} bytes, got read(${offset}, ${length})`);
    if (length === 0 || offset + length <= file.head.length)
      return Buffer.from(file.head.subarray(offset, offset + length));
    if (this.hasRanges) {
      const bytes = await requester.within(lifetime => readRange(file, offset, length, requester.options, lifetime));
      if (bytes) return bytes;
    }
    return this.body?.at(offset, length) ?? requester.within(lifetime => this.readFromBody(offset, length, lifetime));
  }

  private async readFromBody(offset: number, length: number, lifetime: Lifetime): Promise<Uint8Array> {
    const {first, size, head} = this.file;
    const url = printable(first.hop.url);
    if (++this.passes > MAX_PASSES)
      throw new DownloadError('bad-status', `${url} has no ranges, and was fetched ${MAX_PASSES} times already`);
    const changed = (): Error => new DownloadError('integrity', `${url} changed while it was read`);
    const answer = await this.requester.get(first.hop, lifetime);
    if (!isSameVersion(first.response, answer.response) || (lengthOf(answer.response) ?? size) !== size)
      throw changed();
    // Release the old body first, so that two are never in memory.
    this.body = undefined;
    const body = await KeptBody.read(limitedBody(answer, lifetime, size, changed), offset, length);
    // A server may send no ETag or date, so the bytes are compared too.
    const isSame = body.size === size && body.at(0, head.length)?.equals(head);
    if (!isSame || body.digest !== (this.digest ?? body.digest)) throw changed();
    this.body = body;
    this.digest = body.digest;
    this.hasRanges = false;
    return body.at(offset, length) as Buffer;
  }
}

async function openBody(requester: Requester, first: Answer, lifetime: Lifetime): Promise<UrlReader> {
  const size = lengthOf(first.response);
  if (size !== undefined) return new UrlReader(requester, await readStart(first, size, lifetime), false);
  const {maxSize = Infinity} = requester.options;
  const body = await KeptBody.read(limitedBody(first, lifetime, maxSize, () => new GuardError(tooLarge(maxSize))));
  const head = body.at(0, Math.min(body.size, FIRST_BLOCK)) as Buffer;
  return new UrlReader(requester, {first, size: body.size, head}, false, body);
}

async function open(requester: Requester, start: Hop): Promise<UrlReader> {
  const reader = await requester.within(async lifetime => {
    const first = await send(withFirstRange(start), requester.options, lifetime);
    if (![206, 416].includes(first.response.status)) return openBody(requester, whole(first), lifetime);
    const size = sizeByRange(first.response, 0);
    // For an empty file, s3rver announces a range that it cannot send.
    if (size) return new UrlReader(requester, await readStart(first, size, lifetime), true);
    return release(first.response);
  });
  // An empty file has no first range, and a range of a compressed body is of no use.
  return (
    reader ?? requester.within(async lifetime => openBody(requester, await requester.get(start, lifetime), lifetime))
  );
}

/**
 * Opens a remote file, such as an object in a bucket, for `guard.check` or `fromRanges`. It needs no closing.
 *
 * If the server ignores ranges, reading past 16 KiB fetches the whole body, and keeps 16 MiB each of its start, its end
 * and the requested part. Reading another part takes another fetch, and the ninth fails. A body without Content-Length
 * is read at once to learn its size, or until `maxSize` makes it `too-large`.
 */
export async function openUrl(input: Input, options: OpenUrlOptions = {}): Promise<Ranges> {
  warnOfSpareOptions('openUrl', options);
  const {maxSize = Infinity} = options;
  if (typeof maxSize !== 'number' || !(maxSize >= 0))
    throw new TypeError(`Expected the maxSize of openUrl to be a number of bytes, got ${maxSize}`);
  const start = await firstHop(input);
  if (start.method !== 'GET' || (input as Partial<Request>).integrity)
    throw new TypeError('Expected a GET request without integrity: openUrl reads ranges');
  return (await open(new Requester(input, options), withoutRange(start))).toRanges();
}
