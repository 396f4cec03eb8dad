// The traits of a zip (APPNOTE 6.3.10), and of the formats that are built on it.
import {listZipEntries} from '@filepeek/containers/internal';
import type {FileTypeResult, Probe, Task, View} from '@filepeek/core';
import {LOCKED, PLAIN, type Protection, SEALED} from './findings.js';
import {readElements} from './markup.js';
import {hasOfficeMacros, hasPieces, isOfficePackage} from './ooxml.js';
import {hasOpenDocumentMacros, isOpenDocumentPackage, readManifestProtection} from './opendocument.js';
import {hasPart, type Parts, readParts} from './parts.js';

const FLAGS_AT = 6;
/** Bit 0 is set for ZipCrypto, AES and PKWARE's strong encryption alike (4.4.4). */
const IS_ENCRYPTED = 1;

/** Pages, Numbers and Keynote keep what verifies the password here, at the top or in the package's folder. */
const IWORK_VERIFIER = /^(?:[^/]*\/)?\.iwpv2$/;
/** EPUB also lists fonts as encrypted when they are only obfuscated, with a key that is in the book. */
const FONT_OBFUSCATIONS = ['http://www.idpf.org/2008/embedding', 'http://ns.adobe.com/pdf/enc#rc'];

function* hasEpubEncryption(probe: Probe, parts: Parts): Task<boolean> {
  return (yield* readElements(probe, parts, 'meta-inf/encryption.xml')).some(
    ({name, attributes}) =>
      name === 'encryptionmethod' &&
      attributes.has('algorithm') &&
      !FONT_OBFUSCATIONS.includes(attributes.get('algorithm') ?? ''),
  );
}

export function* readZipProtection(head: View, probe: Probe): Task<Protection> {
  if (head.has(0, 'PK\x03\x04') && head.u8(FLAGS_AT) & IS_ENCRYPTED) return LOCKED;
  if ((yield* probe.once(listZipEntries)).some(entry => entry.isEncrypted)) return LOCKED;
  const parts = yield* probe.once(readParts);
  if (hasPart(parts, name => IWORK_VERIFIER.test(name))) return LOCKED;
  const protection = yield* probe.once(readManifestProtection);
  return protection === PLAIN && (yield* hasEpubEncryption(probe, parts)) ? SEALED : protection;
}

/** A program may open a package as another kind than we detect, so it is searched as each kind that it could be. */
function* findMacros(probe: Probe, parts: Parts, isDocument: boolean): Task<boolean> {
  if ((isDocument || isOfficePackage(parts)) && (yield* hasOfficeMacros(probe, parts))) return true;
  const hasMimetype = isDocument && parts.has('mimetype');
  return (hasMimetype || isOpenDocumentPackage(parts)) && (yield* hasOpenDocumentMacros(probe, parts));
}

export function* packageHasMacros(_head: View, probe: Probe): Task<boolean | null> {
  const parts = yield* probe.once(readParts);
  return (yield* findMacros(probe, parts, true)) || (hasPieces(parts) ? null : false);
}

/** A zip of no known document format lacks this trait, unless it may be a document or does hold macros. */
export function* otherZipHasMacros(_head: View, probe: Probe, type: FileTypeResult): Task<true | null | undefined> {
  const parts = yield* probe.once(readParts);
  if (yield* findMacros(probe, parts, false)) return true;
  return type.incomplete || (type.id === 'zip' && hasPieces(parts)) ? null : undefined;
}
