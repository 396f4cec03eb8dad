import type {Probe, Task, View} from '@filepeek/core';
import {toLatin1} from '../latin1.js';
import type {ZipEntry} from './entry.js';
import {findZipEntry} from './listing.js';
import {readManifest} from './manifest.js';
import {readMainPartType} from './opc.js';

function* readMediaType(probe: Probe, entry: ZipEntry): Task<string | undefined> {
  const text = toLatin1(yield* entry.read(probe, 128));
  return /^\W*(\w+\/[\w.+-]+)\s*$/.exec(text)?.[1]?.toLowerCase();
}

/** Only an APK has its manifest in Android's binary XML: a library or a source tree has it as text. */
function* readAndroidType(probe: Probe, entry: ZipEntry): Task<string | undefined> {
  const [type, , headerSize] = yield* entry.read(probe, 4);
  return type === 3 && headerSize === 8 ? 'application/vnd.android.package-archive' : undefined;
}

const READERS = {
  '[Content_Types].xml': readMainPartType,
  mimetype: readMediaType,
  'AndroidManifest.xml': readAndroidType,
};
const NAMES = Object.keys(READERS) as (keyof typeof READERS)[];

/**
 * The media type that a package declares, in lower case: its `mimetype` entry (EPUB, OpenDocument), the content type of
 * its main part (OOXML, XPS, 3MF), or that of an APK if it has a binary `AndroidManifest.xml`. The first entry to state
 * one decides, so that a stream can stop there and formats from different packages cannot disagree. If none does, an
 * OpenDocument manifest may, since `mimetype` is optional. Use with `probe.once`.
 */
export function* readDeclaredType(_head: View, probe: Probe): Task<string | undefined> {
  for (let names = NAMES; names.length > 0; ) {
    const entry = yield* findZipEntry(probe, names);
    const name = entry && names.find(each => entry.is(each));
    if (!entry || !name) break;
    const type = yield* READERS[name](probe, entry);
    if (type) return type;
    names = names.filter(each => each !== name);
  }
  const rootType = (yield* probe.once(readManifest))?.rootType;
  return rootType?.startsWith('application/vnd.oasis.opendocument.') ? rootType : undefined;
}
