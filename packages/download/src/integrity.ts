import {createHash} from 'node:crypto';
import {type Chunks, watched} from '@filepeek/core/internal';
import {DownloadError, printable} from './errors.js';
import type {Input} from './types.js';

/** Only the strongest that is listed counts (Subresource Integrity, 3.3). */
const STRONGEST_FIRST = ['sha512', 'sha384', 'sha256'];

/** The same chunks, which fail at their end if they do not match a Request's `integrity`. */
export function verified(body: Chunks, input: Input, url: URL): Chunks {
  const {integrity} = input as Partial<Request>;
  if (!integrity) return body;
  const listed = [...integrity.matchAll(/(?:^|\s)(sha\d+)-([^\s?]*)/gi)];
  const digestsBy = (algorithm: string): Buffer[] =>
    listed
      .filter(([, name]) => name?.toLowerCase() === algorithm)
      .map(([, , digest = '']) => Buffer.from(digest, 'base64'));
  const algorithm = STRONGEST_FIRST.find(name => digestsBy(name).length > 0);
  if (!algorithm) throw new TypeError('Expected integrity to have a sha256, sha384 or sha512 hash');
  const hash = createHash(algorithm);
  return watched(body, chunk => {
    if (chunk) hash.update(chunk);
    else if (!digestsBy(algorithm).some(digest => digest.equals(hash.copy().digest())))
      throw new DownloadError('integrity', `The body of ${printable(url)} does not match the request's integrity`);
  });
}
