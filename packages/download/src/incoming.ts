// A response, opened: its body as a source, and what the server says of it.
import {type OpenedSource, OpenedStream, watched} from '@filepeek/core/internal';
import {GuardError} from '@filepeek/guard';
import {lengthOf, readBody} from './body.js';
import {contentTypeOf} from './content-type.js';
import {suggestedName} from './file-name.js';
import {verified} from './integrity.js';
import type {Lifetime} from './lifetime.js';
import {checkStatus, firstHop, release, send} from './request.js';
import type {AcceptOptions, Input} from './types.js';
import {type ServerClaims, Unpacking} from './unpacking.js';

export interface Incoming {
  readonly source: OpenedSource;
  readonly statusCode: number;
  /** The body's length, if the headers tell it. */
  readonly total: number | undefined;
  /** The name and the Content-Type, as they were sent. */
  readonly sent: ServerClaims;
  readonly unpacking: Unpacking;
}

export function tooLarge(maxSize: number): Error {
  return new GuardError({code: 'too-large', message: `Found more than ${maxSize} bytes, expected at most ${maxSize}.`});
}

export async function receive(input: Input, options: AcceptOptions, lifetime: Lifetime): Promise<Incoming> {
  const {maxSize = Infinity} = options;
  const {response, hop} = await send(await firstHop(input), options, lifetime);
  checkStatus(response, hop, options);
  const total = hop.method === 'HEAD' ? 0 : lengthOf(response);
  if (total !== undefined && total > maxSize) {
    release(response);
    throw tooLarge(maxSize);
  }

  const unpacking = new Unpacking(response);
  let received = 0;
  const body = watched(readBody(response, hop.url, lifetime.signal), chunk => {
    if (!chunk) return;
    unpacking.see(chunk);
    received += chunk.length;
    if (received > maxSize) throw tooLarge(maxSize);
  });
  return {
    source: new OpenedStream(verified(body, input, hop.url)),
    statusCode: response.status,
    total,
    sent: {name: suggestedName(response, hop.url), mime: contentTypeOf(response)},
    unpacking,
  };
}
