import {randomUUID} from 'node:crypto';
import {constants} from 'node:fs';
import {copyFile, link, mkdir, open, rm, stat} from 'node:fs/promises';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {pipeline} from 'node:stream/promises';
import {claimsOf, type GuardParts} from '../guard.js';
import {discard, isWebStream, type Source} from '../sources.js';
import type {CheckOptions, SavedFile} from '../types.js';
import {type Acceptance, accepted} from '../verdict.js';

/** After this many taken names the suffix is random, so that a thousand "image.png" do not cost a thousand tries each. */
const NUMBERED_NAMES = 20;

/** Unlike a rename, a link fails if the name is taken. Some file systems have no links. */
async function placeWithoutOverwriting(
  temporary: string,
  directory: string,
  {safeName, type}: Acceptance,
): Promise<string> {
  const dot = safeName.endsWith(`.${type.ext}`) ? -type.ext.length - 1 : safeName.lastIndexOf('.');
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt === 0 ? '' : `-${attempt <= NUMBERED_NAMES ? attempt : randomUUID().slice(0, 8)}`;
    const name = safeName.slice(0, dot) + suffix + safeName.slice(dot);
    const path = join(directory, name);
    try {
      await link(temporary, path).catch(() => copyFile(temporary, path, constants.COPYFILE_EXCL));
      return name;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** A pipeline can abort a Node stream while it waits, which it cannot do to an iterator. */
function toNodeStream(stream: AsyncIterable<Uint8Array>): Readable {
  if (stream instanceof Readable) return stream;
  return isWebStream(stream) ? Readable.fromWeb(stream as never) : Readable.from(stream, {objectMode: false});
}

export async function save(
  guard: GuardParts,
  source: Source,
  directory: string,
  given?: CheckOptions,
): Promise<SavedFile> {
  const temporary = join(directory, `.${randomUUID()}.part`);
  const claims = claimsOf(source, given);
  const {stream, verdict, isSettled} = await guard.peek(source, claims);
  let isCreated = false;
  try {
    if (isSettled) accepted(verdict);
    await mkdir(directory, {recursive: true});
    const file = await open(temporary, 'wx');
    isCreated = true;
    await pipeline(toNodeStream(stream), file.createWriteStream(), {signal: claims.signal}).finally(() => file.close());
    // The file has the last word, also on a zip whose directory contradicts its first entries.
    const final = accepted(await guard.check(temporary, claims));
    const {size} = await stat(temporary);
    const safeName = await placeWithoutOverwriting(temporary, directory, final);
    return {...final, safeName, path: join(directory, safeName), size};
  } catch (error) {
    discard(stream);
    throw claims.signal?.aborted ? claims.signal.reason : error;
  } finally {
    if (isCreated) await rm(temporary, {force: true});
  }
}
