// The encryption of a zip (APPNOTE 6.3.10), and that which formats built on it apply to their entries themselves.
import {readMarkup} from '@filepeek/containers/internal';
import {readZipDirectory, type ZipDirectory} from '@filepeek/containers/zip';
import type {Probe, Task, View} from '@filepeek/core';
import {LOCKED, PLAIN, type Protection, SEALED} from './findings.js';
import {listElements} from './markup.js';
import {readManifestProtection} from './opendocument.js';

const FLAGS_AT = 6;
/** Bit 0 is set for ZipCrypto, AES and PKWARE's strong encryption alike (4.4.4). */
const IS_ENCRYPTED = 1;

/** Pages, Numbers and Keynote keep what verifies the password here, at the top or in the package's folder. */
const IWORK_VERIFIERS = ['.iwpv2', '*/.iwpv2'];
/** EPUB lists fonts as encrypted that are only obfuscated, with a key that is in the book. */
const FONT_OBFUSCATIONS = ['http://www.idpf.org/2008/embedding', 'http://ns.adobe.com/pdf/enc#rc'];

function* hasEpubEncryption(probe: Probe, directory: ZipDirectory): Task<boolean> {
  const xml = yield* readMarkup(probe, directory.find(['META-INF/encryption.xml']));
  return listElements(probe, xml).some(
    ({name, attributes}) =>
      name === 'encryptionmethod' &&
      attributes.has('algorithm') &&
      !FONT_OBFUSCATIONS.includes(attributes.get('algorithm') ?? ''),
  );
}

export function* readZipProtection(head: View, probe: Probe): Task<Protection> {
  if (head.has(0, 'PK\x03\x04') && head.u8(FLAGS_AT) & IS_ENCRYPTED) return LOCKED;
  const directory = yield* probe.once(readZipDirectory);
  if (directory.find(entry => entry.isEncrypted) || directory.find(IWORK_VERIFIERS)) return LOCKED;
  const protection = yield* readManifestProtection(probe, directory);
  return protection === PLAIN && (yield* hasEpubEncryption(probe, directory)) ? SEALED : protection;
}
