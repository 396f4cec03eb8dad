// The manifest of an OpenDocument or OpenOffice.org package (OpenDocument 1.3, part 2, 3.2).
import type {Probe, Task, View} from '@filepeek/core';
import {toLatin1} from '../latin1.js';
import {elementsOf} from '../xml/elements.js';
import {findZipEntry} from './listing.js';

/** Room for a few hundred entries. The package's own is nearly always the first. */
const MAX_LENGTH = 32 * 1024;
const ROOT_PATH = /full-path\s*=\s*["']\/["']/;

export interface Manifest {
  readonly text: string;
  /** The media type of the entry `/`, which is the package itself, in lower case. */
  readonly rootType: string | undefined;
}

function findRootType(probe: Probe, text: string): string | undefined {
  if (!ROOT_PATH.test(text)) return undefined;
  for (const {name, attributes} of elementsOf(probe, text)) {
    if (name === 'file-entry' && attributes.get('full-path') === '/') return attributes.get('media-type');
  }
  return undefined;
}

/** Use with `probe.once`. */
export function* readManifest(_head: View, probe: Probe): Task<Manifest | undefined> {
  const entry = yield* findZipEntry(probe, ['META-INF/manifest.xml']);
  if (!entry?.isReadable) return undefined;
  const text = toLatin1(yield* entry.read(probe, MAX_LENGTH));
  return {text, rootType: findRootType(probe, text)};
}
