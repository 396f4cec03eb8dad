// A response, opened: its body as a source, and what the server says of it.
import {type OpenedSource, OpenedStream, watched} from '@filepeek/core/internal';
import type {MaxSize} from '@filepeek/guard';
import {GuardError} from '@filepeek/guard';
import {sizeLimited, tooLarge} from '@filepeek/guard/internal';
import {lengthOf, readBody} from './body.js';
import {contentTypeOf} from './content-type.js';
import {suggestedName} from './file-name.js';
import {verified} from './integrity.js';
import type {Lifetime} from './lifetime.js';
import {wholeRange} from './partial.js';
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

export async function receive(input: Input, options: AcceptOptions<MaxSize>, lifetime: Lifetime): Promise<Incoming> {
  // A limit for each type is applied once the type is known.
  const maxSize = typeof options.maxSize === 'number' ? options.maxSize : Infinity;
  const {response, hop} = await send(await firstHop(input), options, lifetime);
  checkStatus(response, hop, options);
  const total = hop.method === 'HEAD' ? 0 : lengthOf(response);
  if (total !== undefined && total > maxSize) {
    release(response);
    throw new GuardError({...tooLarge(maxSize), actual: total});
  }

  const unpacking = new Unpacking(response);
  const body = watched(
    wholeRange(readBody(response, hop.url, lifetime.signal), {response, hop}),
    chunk => chunk && unpacking.see(chunk),
  );
  return {
    source: new OpenedStream(verified(sizeLimited(body, maxSize), input, hop.url)),
    statusCode: response.status,
    total,
    sent: {name: suggestedName(response, hop.url), mime: contentTypeOf(response)},
    unpacking,
  };
}
