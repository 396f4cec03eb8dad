// Compound File Binary Format, [MS-CFB].
import {type Check, defineFormat, type KeyFinder, keyedCheck, sharedCheck} from '@filepeek/core';
import {type CfbRoot, type Root, readCfbRoot} from './cfb/root.js';
import {NameIndex} from './name-index.js';

export {type CfbStream, openCfbStream} from './cfb/stream.js';
export {type CfbRoot, readCfbRoot};

export const cfb = defineFormat({
  ext: 'cfb',
  mime: 'application/x-cfb',
  name: 'Compound file',
  kind: 'data',
  container: true,
  aliases: ['application/x-ole-storage'],
  magic: '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1',
});

const byRootNames: KeyFinder = patterns => {
  const index = new NameIndex(patterns);
  return (_head, probe) => (probe.known(readCfbRoot)?.value as Root | undefined)?.patternsIn(index);
};

/**
 * Marks a check that cannot pass unless the root has a stream or storage of one of these names, so that it is skipped
 * for other compound files.
 * @__NO_SIDE_EFFECTS__
 */
export function cfbNeeds(names: readonly string[], check: Check): Check {
  return keyedCheck(byRootNames, names, check);
}

/**
 * A check for a compound file whose root has a stream or storage of one of these names, and that is not an encrypted
 * package: those may carry other streams too.
 * @__NO_SIDE_EFFECTS__
 */
export function cfbHas(...names: string[]): Check {
  const isWanted = (root: CfbRoot): boolean => names.some(root.has) && !root.has('EncryptedPackage');
  return cfbNeeds(names, sharedCheck(readCfbRoot, isWanted));
}
