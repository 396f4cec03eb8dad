import {type Check, defineFormat, type KeyFinder, keyedCheck, type Probe, sharedCheck, type Task} from '@filepeek/core';
import {readDeclaredType} from './zip/declared-type.js';
import {byEntryNames, findListedEntry, findZipEntry} from './zip/listing.js';

export {readZipDirectory, type ZipDirectory} from './zip/directory.js';
export type {ZipEntry} from './zip/entry.js';
export {findZipEntry, readDeclaredType};

export const zip = defineFormat({
  ext: 'zip',
  mime: 'application/zip',
  name: 'ZIP archive',
  kind: 'archive',
  container: true,
  aliases: ['application/x-zip-compressed', 'application/x-zip', 'cbz', 'zipx'],
  magic: ['PK\x03\x04', 'PK\x05\x06', 'PK\x06\x06', 'PK\x07\x08PK\x03\x04', 'PK00PK\x03\x04'],
});

const byDeclaredType: KeyFinder = () => (_head, probe) => {
  const known = probe.known(readDeclaredType);
  return known && [known.value ?? ''];
};

/**
 * A check for a zip that declares one of these media types. See `readDeclaredType`.
 * @__NO_SIDE_EFFECTS__
 */
export function zipDeclares(...types: string[]): Check {
  const wanted = types.map(type => type.toLowerCase());
  return keyedCheck(
    byDeclaredType,
    wanted,
    sharedCheck(readDeclaredType, declared => !!declared && wanted.includes(declared)),
  );
}

/**
 * Marks a check that cannot pass unless the zip has an entry of one of these names, so that it is skipped for other
 * zips. Here `*` matches slashes too.
 * @__NO_SIDE_EFFECTS__
 */
export function zipNeeds(patterns: readonly string[], check: Check): Check {
  return keyedCheck(byEntryNames, patterns, check);
}

/**
 * A check for a zip that has an entry of at least one of these names. See `ZipEntry.is`. Declare such a format `weak`,
 * so that a package's declared type takes precedence.
 * @__NO_SIDE_EFFECTS__
 */
export function zipHas(...patterns: string[]): Check {
  function* listOn(probe: Probe): Task<boolean> {
    return (yield* findZipEntry(probe, patterns)) !== undefined;
  }
  return zipNeeds(patterns, (_head, probe) => {
    const listed = findListedEntry(probe, patterns);
    return listed === null ? listOn(probe) : listed !== undefined;
  });
}

/**
 * A check for a zip that has an entry for each of these names.
 * @__NO_SIDE_EFFECTS__
 */
export function zipHasAll(...patterns: string[]): Check {
  const each = patterns.map(pattern => [pattern]);
  function* listOn(probe: Probe): Task<boolean> {
    for (const wanted of each) if (!(yield* findZipEntry(probe, wanted))) return false;
    return true;
  }
  return zipNeeds(patterns, (_head, probe) => findListedEntry(probe, each[0] ?? []) !== undefined && listOn(probe));
}

/**
 * A check for a zip whose first entry has one of these names, and that declares no type of its own.
 * @__NO_SIDE_EFFECTS__
 */
export function zipStartsWith(...patterns: string[]): Check {
  return zipNeeds(patterns, function* (_head, probe) {
    if (yield* probe.once(readDeclaredType)) return false;
    const first = yield* findZipEntry(probe, () => true);
    return patterns.some(pattern => first?.is(pattern));
  });
}
