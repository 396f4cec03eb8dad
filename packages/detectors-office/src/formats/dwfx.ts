import {toLatin1} from '@filepeek/containers/text';
import {findZipEntry, zip, zipHas} from '@filepeek/containers/zip';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {xps} from './ooxml.js';

/** The content types have been listed already, whereas a search for the part would read every XPS stream to its end. */
function* declaresDwfSequence(_head: View, probe: Probe): Task<boolean> {
  const entry = yield* findZipEntry(probe, ['[Content_Types].xml']);
  if (!entry?.isReadable) return false;
  return /dwfx-dwfdocumentsequence/i.test(toLatin1(yield* entry.read(probe, Infinity)));
}

/** Sheets are XPS pages, so that an XPS viewer can show them. */
export const dwfx = defineFormat({
  ext: 'dwfx',
  mime: 'model/vnd.dwfx+xps',
  name: 'Design web format XPS',
  kind: 'model',
  aliases: ['application/vnd.ms-xpsdocument'],
  parent: xps,
  variety: true,
  check: declaresDwfSequence,
});

/** A package that has only models need not be an XPS document. */
export const dwfx3d = defineFormat({
  id: 'dwfx-3d',
  ext: 'dwfx',
  mime: 'model/vnd.dwfx+xps',
  name: 'Design web format XPS',
  kind: 'model',
  parent: zip,
  variety: true,
  weak: true,
  check: zipHas('*.dwfseq'),
});
