import type {FileTypeResult} from '@filepeek/core';
import {createGuard, GuardError, safeName} from '@filepeek/guard';
import {lengthOf, readBody} from './body.js';
import {DownloadError} from './errors.js';
import {suggestedName} from './file-name.js';
import {verified} from './integrity.js';
import type {Lifetime} from './lifetime.js';
import {checkStatus, firstHop, release, send} from './request.js';
import type {AcceptOptions, DownloadType, Input} from './types.js';

/** A response whose start has been read and detected. */
export interface Transfer {
  /** As the server suggests it. Not yet safe. */
  readonly name: string;
  readonly detected: FileTypeResult | undefined;
  /** The next chunk, from the first on; `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  /** Applies the rules and the filter to a type, and throws if they refuse it. */
  accept(type: FileTypeResult | undefined): Promise<Accepted>;
}

export interface Accepted {
  readonly type: DownloadType;
  readonly safeName: string;
}

export async function startTransfer(input: Input, options: AcceptOptions, lifetime: Lifetime): Promise<Transfer> {
  const {fileType, allow, deny, maxSize = Infinity, onMismatch, filter = () => true, onProgress} = options;
  const {signal} = lifetime;
  // Made first, so that a wrong rule or size is an error before any request.
  const hasRules = allow !== undefined || deny !== undefined;
  const guard = createGuard({fileType, allow, deny, maxSize, onMismatch: onMismatch ?? 'rename'});
  const tooLarge = (): Error =>
    new GuardError({code: 'too-large', message: `Found more than ${maxSize} bytes, expected at most ${maxSize}.`});

  const {response, hop} = await send(await firstHop(input), options, lifetime);
  checkStatus(response, hop, options);
  const total = hop.method === 'HEAD' ? 0 : lengthOf(response);
  if (total !== undefined && total > maxSize) {
    release(response);
    throw tooLarge();
  }

  let received = 0;
  const body = readBody(response, hop.url, signal, length => {
    received += length;
    if (received > maxSize) throw tooLarge();
  });
  const peeked = await fileType.peekStream(verified(body, input, hop.url), {signal});
  const chunks = peeked[Symbol.asyncIterator]();
  const first: Uint8Array = (await chunks.next()).value ?? new Uint8Array();
  let delivered = 0;
  const name = suggestedName(response, hop.url);
  const contentType = response.headers.get('content-type') ?? '';

  return {
    name,
    detected: peeked.fileType,
    async read() {
      const chunk: Uint8Array | undefined = delivered < first.length ? first : (await chunks.next()).value;
      if (!chunk) return undefined;
      delivered += chunk.length;
      onProgress?.({received: delivered, total});
      return chunk;
    },
    async accept(detected) {
      if (hasRules && first.length === 0)
        throw new GuardError({code: 'empty', message: 'Found no bytes, expected a file.'});
      const verdict = guard.judge(detected, {name, mime: contentType});
      if (!verdict.ok && (hasRules || verdict.code === 'mismatch')) throw new GuardError(verdict);
      const type = {...(hasRules ? verdict.type : detected), contentType};
      const statusCode = response.status;
      if (await lifetime.race(filter(type, Buffer.from(first.buffer, first.byteOffset, first.length), statusCode)))
        return {type, safeName: verdict.ok ? verdict.safeName : safeName(name)};
      const found = type.mime ?? (type.contentType.replace(/[^ -~]/g, '?') || 'unknown');
      throw new DownloadError('invalid-type', `Invalid type: ${found} - Status Code: ${statusCode}`, {statusCode});
    },
  };
}
