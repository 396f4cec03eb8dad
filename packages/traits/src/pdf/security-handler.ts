import type {Task} from '@filepeek/core';
import type {PdfDocument} from './document.js';
import {acceptsEmptyMd5Password} from './password-md5.js';
import {acceptsEmptyShaPassword} from './password-sha.js';
import {Dictionary, type Value} from './values.js';

const SHORTEST_KEY = 5;
const LONGEST_KEY = 16;
const MOST_TRIALS = 3;

/** The outcome for each set of values that has been tried, since a trial takes up to thousands of hashes. */
export type Trials = Map<string, boolean | undefined>;

function tryOnce(trials: Trials, values: readonly unknown[], trial: () => boolean | undefined): boolean | undefined {
  const key = values.join('/');
  if (!trials.has(key) && trials.size < MOST_TRIALS) trials.set(key, trial());
  return trials.get(key);
}

/** The values of some keys, with references followed. `undefined` if one of them could not be read. */
function* valuesOf(document: PdfDocument, dictionary: Dictionary, keys: readonly string[]): Task<Value[] | undefined> {
  const values: Value[] = [];
  for (const key of keys) {
    const value = yield* document.resolve(dictionary.get(key));
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** The first part of /ID, which is empty if there is none. */
function* fileIdOf(document: PdfDocument): Task<Uint8Array | undefined> {
  const parts = yield* document.resolve(document.trailer.get('ID'));
  const first = Array.isArray(parts) ? yield* document.resolve(parts[0]) : parts;
  if (first === undefined) return undefined;
  return first instanceof Uint8Array ? first : new Uint8Array();
}

/** /Length should be in bits, but is also written in bytes. */
function keyLengthOf(length: Value | undefined): number | undefined {
  if (typeof length !== 'number') return undefined;
  const bytes = length <= LONGEST_KEY ? length : length / 8;
  return Number.isInteger(bytes) && bytes >= SHORTEST_KEY ? Math.min(bytes, LONGEST_KEY) : undefined;
}

function* cryptFilterLength(document: PdfDocument, encryption: Dictionary): Task<Value | undefined> {
  const [filters, name] = (yield* valuesOf(document, encryption, ['CF', 'StmF'])) ?? [];
  if (!(filters instanceof Dictionary) || typeof name !== 'string') return undefined;
  const filter = yield* document.resolve(filters.get(name));
  return filter instanceof Dictionary ? yield* document.resolve(filter.get('Length')) : undefined;
}

/** Programs choose differently if the entries disagree. Trying each length is safe: only the right one matches. */
function* keyLengths(
  document: PdfDocument,
  encryption: Dictionary,
  version: Value,
  revision: number,
  length: Value,
): Task<Set<number>> {
  const stated = keyLengthOf(length);
  const lengths = new Set(stated ? [stated] : []);
  if (version === 4)
    return lengths.add(LONGEST_KEY).add(keyLengthOf(yield* cryptFilterLength(document, encryption)) ?? LONGEST_KEY);
  if (!stated || version === 1 || revision === 2) lengths.add(SHORTEST_KEY);
  return stated ? lengths : lengths.add(LONGEST_KEY);
}

/** Whether a document opens with no secret. `undefined` if its encryption dictionary cannot be understood. */
export function* opensWithoutSecret(document: PdfDocument, trials: Trials): Task<boolean | undefined> {
  const encryption = yield* document.resolve(document.trailer.get('Encrypt'));
  if (!(encryption instanceof Dictionary)) return undefined;
  const filter = yield* document.resolve(encryption.get('Filter'));
  // Any other handler wants a private key, or a licence from a server.
  if (typeof filter === 'string' && filter !== 'Standard') return false;
  const [revision, user, owner, version = null] = (yield* valuesOf(document, encryption, ['R', 'U', 'O', 'V'])) ?? [];
  // Some programs choose the algorithm by /V, and others by /R.
  if (filter === undefined || (version === 5) !== (revision === 5 || revision === 6)) return undefined;
  if (!(user instanceof Uint8Array && owner instanceof Uint8Array)) return undefined;
  if (revision === 5 || revision === 6)
    return tryOnce(trials, [revision, user, owner], () => acceptsEmptyShaPassword(revision, user, owner));
  if ((revision !== 2 && revision !== 3 && revision !== 4) || user.length < 16) return undefined;

  const [permissions, length = null, metadata] =
    (yield* valuesOf(document, encryption, ['P', 'Length', 'EncryptMetadata'])) ?? [];
  const fileId = yield* fileIdOf(document);
  if (typeof permissions !== 'number' || !fileId) return undefined;
  const paddedOwner = new Uint8Array(32);
  paddedOwner.set(owner.subarray(0, 32));
  const handler = {revision, user, owner: paddedOwner, permissions, fileId, encryptsMetadata: metadata !== false};
  const lengths = yield* keyLengths(document, encryption, version, revision, length);
  return tryOnce(trials, [...Object.values(handler), ...lengths], () =>
    [...lengths].some(keyLength => acceptsEmptyMd5Password(handler, keyLength)),
  );
}
