// OpenDocument 1.3, parts 2 (packages) and 3 (schema).
import {toLatin1} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';
import {LOCKED, PLAIN, type Protection, SEALED, UNLOCKED} from './findings.js';
import {partHasModule} from './inline-basic.js';
import {readElements} from './markup.js';
import {hasPart, type Part, type Parts, partsNamed, readParts} from './parts.js';

const MANIFEST = 'meta-inf/manifest.xml';
/** Since 24.8, LibreOffice encrypts the whole package into this one entry. */
const WHOLE_PACKAGE = 'encrypted-package';
/** LibreOffice reads all of these with one parser, which knows `office:scripts`. */
const DOCUMENT_PARTS = ['content.xml', 'styles.xml', 'meta.xml', 'settings.xml'];
/** Opening a part counts as this many entries. */
const PART_COST = 100;

/** A library's module, also of an embedded document or an extension, or a script in another language. */
const MACRO_FILE = /(?:^|\/)(?:basic\/[^/]+\/(?!script-lb\.xml$)[^/]+$|scripts\/[^/]+\/[^/])|\.xba$/;
const LIBRARY_INDEX = /^basic\/[^/]+\/script-lb\.xml$/;
/** A Basic library can have a password of its own, without which the document still opens. */
const LIBRARY_FILE = /^basic\/[^/]+\/(?!content\.xml$)[^/]+$/;
/** XML 1.0, appendix F. The last is EBCDIC. */
const XML_IN_ANY_ENCODING =
  /^(?:\0*(?:<[\0!?:A-Z_a-z\xc3-\xef]|[\t\n\r ][\0\t\n\r <])|\0\0|\xef\xbb|\xff\xfe|\xfe\xff|\x4c\x6f)/;

export const isOpenDocumentPackage = (parts: Parts): boolean => parts.has(MANIFEST) || parts.has('content.xml');

/** Use with `probe.once`. */
export function* readManifestProtection(_head: View, probe: Probe): Task<Protection> {
  const parts = yield* probe.once(readParts);
  let protection = PLAIN;
  const paths: (string | undefined)[] = [];
  for (const {name, attributes, depth} of yield* readElements(probe, parts, MANIFEST, /encrypt(?:ion-data|ed-key)/)) {
    // The key is encrypted for the holders of OpenPGP keys. These elements come first.
    if (name === 'encrypted-key') return SEALED;
    paths[depth] = attributes.get('full-path');
    if (name !== 'encryption-data') continue;
    if (!LIBRARY_FILE.test(paths[depth - 1] ?? '')) return LOCKED;
    protection = UNLOCKED;
  }
  return protection;
}

/** Encrypted parts are not searched: the document is reported as needing a password or a key. */
function* isCiphertext(probe: Probe, part: Part): Task<boolean> {
  if (XML_IN_ANY_ENCODING.test(toLatin1(yield* part.read(probe, 4)))) return false;
  const {encrypted, needsPassword} = yield* probe.once(readManifestProtection);
  return !!encrypted && needsPassword !== false;
}

/** A module could have the name of its library's index. */
function* isModule(probe: Probe, parts: Parts, name: string): Task<boolean> {
  return (yield* readElements(probe, parts, name)).some(element => element.name === 'module');
}

export function* hasOpenDocumentMacros(probe: Probe, parts: Parts): Task<boolean> {
  if (hasPart(parts, name => MACRO_FILE.test(name))) return true;
  if (parts.has(WHOLE_PACKAGE)) probe.giveUp();
  for (const name of parts.keys()) {
    const isIndex = LIBRARY_INDEX.test(name);
    if (!isIndex && !DOCUMENT_PARTS.includes(name)) continue;
    for (const part of partsNamed(probe, parts, name)) {
      if (!probe.spend('maxEntries', PART_COST)) return false;
      if (yield* isCiphertext(probe, part)) continue;
      if (yield* isIndex ? isModule(probe, parts, name) : partHasModule(probe, part)) return true;
    }
  }
  return false;
}
