import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffMagic} from '@filepeek/containers/riff';
import {findZipEntry, readDeclaredType, zip, zipNeeds} from '@filepeek/containers/zip';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

/** Versions 3 to X3. The last character of the form type is the version. */
export const cdr = defineFormat({
  ext: 'cdr',
  mime: 'application/vnd.corel-draw',
  name: 'CorelDRAW drawing',
  kind: 'image',
  drawing: true,
  aliases: ['cdt', 'application/coreldraw'],
  magic: ['CDR', 'cdr', 'CDT', 'CDST'].flatMap(formType => riffMagic(formType)),
  check: head => /^[ \dA-Z]$/.test(head.text(11, 1)) && hasBinaryHeader(head),
});

const DRAWING_TYPE = /^application\/x-vnd\.corel\.(?:zcf\.)?draw\.(?:document|template)\+zip$/;

const DRAWING_ENTRIES = ['content/riffData.cdr', 'content/dataFileList.dat'];

/** Corel Designer's files and symbol libraries have the same entries, but declare types of their own. */
function* isUndeclaredDrawing(_head: View, probe: Probe): Task<boolean> {
  if (yield* probe.once(readDeclaredType)) return false;
  return (yield* findZipEntry(probe, DRAWING_ENTRIES)) !== undefined;
}

export const cdrZip = defineFormat({
  id: 'cdr-zip',
  ext: 'cdr',
  mime: 'application/vnd.corel-draw',
  name: 'CorelDRAW X4 or later drawing',
  kind: 'image',
  drawing: true,
  aliases: ['cdt', 'application/coreldraw'],
  parent: zip,
  variety: true,
  check: sharedCheck(readDeclaredType, declared => DRAWING_TYPE.test(declared ?? '')),
  fallback: zipNeeds(DRAWING_ENTRIES, isUndeclaredDrawing),
});
