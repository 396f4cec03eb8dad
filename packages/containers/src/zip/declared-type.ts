import type {Probe, Task, View} from '@filepeek/core';
import type {ZipEntry} from './entry.js';
import {findZipEntry} from './listing.js';
import {readMainPartType} from './opc.js';

function* readMediaType(probe: Probe, entry: ZipEntry): Task<string | undefined> {
  const text = String.fromCharCode(...(yield* entry.read(probe, 128)));
  return /^\W*(\w+\/[\w.+-]+)\s*$/.exec(text)?.[1]?.toLowerCase();
}

/** Only an APK has its manifest in Android's binary XML: a library or a source tree has it as text. */
function* readAndroidType(probe: Probe, entry: ZipEntry): Task<string | undefined> {
  const [type, , headerSize] = yield* entry.read(probe, 4);
  return type === 3 && headerSize === 8 ? 'application/vnd.android.package-archive' : undefined;
}

const READERS = [
  {name: '[Content_Types].xml', read: readMainPartType},
  {name: 'mimetype', read: readMediaType},
  {name: 'AndroidManifest.xml', read: readAndroidType},
];

/**
 * The media type that a package gives itself, in lower case: its `mimetype` entry (EPUB, OpenDocument), the content
 * type of its main part (OOXML, XPS, 3MF), or that of an APK. The first entry to state one decides, so that a stream
 * can stop there and formats from different packages cannot disagree. Use with `probe.once`.
 */
export function* readDeclaredType(_head: View, probe: Probe): Task<string | undefined> {
  for (let readers = READERS; readers.length > 0; ) {
    let reader: (typeof READERS)[number] | undefined;
    const entry = yield* findZipEntry(probe, each => {
      for (reader of readers) if (each.is(reader.name)) return true;
      return false;
    });
    if (!entry || !reader) break;
    const type = yield* reader.read(probe, entry);
    if (type) return type;
    readers = readers.filter(each => each !== reader);
  }
  return undefined;
}
