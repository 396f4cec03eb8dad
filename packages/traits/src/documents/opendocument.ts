// OpenDocument 1.3, parts 2 (packages) and 3 (schema).
import {readMarkup, toAscii} from '@filepeek/containers/internal';
import {readZipDirectory, type ZipDirectory} from '@filepeek/containers/zip';
import type {Probe, Task, View} from '@filepeek/core';
import {LOCKED, PLAIN, type Protection, SEALED, UNLOCKED} from './findings.js';
import {listElements} from './markup.js';

export const MANIFEST = ['META-INF/manifest.xml'];
/** Since 24.8, LibreOffice encrypts the whole package into this one entry. */
const WHOLE_PACKAGE = ['encrypted-package'];

/** A library's module, also of an embedded document or an extension, or a script in another language. */
const MACRO_FILE = /(?:^|\/)(?:Basic\/[^/]+\/(?!script-l[bc]\.xml$)[^/]+$|Scripts\/[^/]+\/[^/])|\.xba$/i;

export function* readManifestProtection(probe: Probe, directory: ZipDirectory): Task<Protection> {
  const manifest = yield* readMarkup(probe, directory.find(MANIFEST));
  if (!manifest.includes('encryption-data')) return PLAIN;
  let protection = PLAIN;
  let path = '';
  for (const {name, attributes} of listElements(probe, manifest)) {
    // The key is encrypted for the holders of OpenPGP keys. These elements come first.
    if (name === 'encrypted-key') return SEALED;
    if (name === 'file-entry') path = attributes.get('full-path') ?? '';
    if (name !== 'encryption-data') continue;
    // A Basic library can have a password of its own, without which the document still opens.
    if (!path.startsWith('basic/')) return LOCKED;
    protection = UNLOCKED;
  }
  return protection;
}

export function* openDocumentHasMacros(_head: View, probe: Probe): Task<boolean | null> {
  const directory = yield* probe.once(readZipDirectory);
  if (directory.find(entry => MACRO_FILE.test(entry.name))) return true;
  return directory.find(WHOLE_PACKAGE) ? null : false;
}

const FLAT_WINDOW = 1024 * 1024;
const FLAT_MODULE = /[<:]source-code[\s>]/;
/** What the schema puts behind `office:scripts`. */
const BEHIND_SCRIPTS = /[<:](?:font-face-decls|styles|automatic-styles|body)[\s>]/;

/** A flat document has its libraries near the start, behind the metadata and the settings. */
export function* flatDocumentHasMacros(_head: View, probe: Probe): Task<boolean | null> {
  const xml = toAscii((yield* probe.view(0, FLAT_WINDOW)).bytes());
  if (FLAT_MODULE.test(xml)) return true;
  return BEHIND_SCRIPTS.test(xml) && !xml.includes('<!ENTITY') ? false : null;
}
