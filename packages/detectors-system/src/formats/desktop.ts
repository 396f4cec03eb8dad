import {cfb, cfbNeeds, readCfbRoot} from '@filepeek/containers/cfb';
import {isTar} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat, sharedCheck} from '@filepeek/core';

export const lnk = defineFormat({
  ext: 'lnk',
  mime: 'application/x-ms-shortcut',
  name: 'Windows shortcut',
  kind: 'data',
  active: true,
  magic: 'L\0\0\0\x01\x14\x02\0\0\0\0\0\xc0',
});

export const alias = defineFormat({
  ext: 'alias',
  mime: 'application/x-ft-apple.alias',
  name: 'macOS alias',
  kind: 'data',
  magic: 'book\0\0\0\0mark',
});

export const registryHive = defineFormat({
  ext: 'dat',
  mime: 'application/x-ft-windows-registry-hive',
  name: 'Windows registry hive',
  kind: 'data',
  aliases: ['hiv', 'hve'],
  // Windows NT and later, and Windows 95 to Me.
  magic: ['regf', 'CREG\0\0\x01\0'],
  check: head => head.has(0, 'CREG') || head.u32(20, true) === 1,
});

/** The header chunk is 36 bytes long, and says so twice. */
const ANI_HEADER = /anih(?:.{4})?\$\0\0\0/s;
const hasHeaderChunk = riffHas('anih');

/** Editors write wrong sizes for the chunks before the header, so we search for it before following the sizes. */
export const ani = defineFormat({
  ext: 'ani',
  mime: 'application/x-navi-animation',
  name: 'Windows animated cursor',
  kind: 'image',
  magic: riffMagic('ACON'),
  check: (head, probe) => (ANI_HEADER.test(head.text(0, head.length)) && !isTar(head)) || hasHeaderChunk(head, probe),
});

export const dsStore = defineFormat({
  id: 'ds-store',
  ext: 'ds_store',
  mime: 'application/x-apple-ds-store',
  name: 'Finder folder settings',
  kind: 'data',
  magic: '\0\0\0\x01Bud1',
});

/** Windows XP lists the thumbnails in a catalogue. Later versions name each by its size and a hash. */
export const thumbsDb = defineFormat({
  id: 'thumbs-db',
  ext: 'db',
  mime: 'application/x-ms-thumbs',
  name: 'Windows thumbnail cache',
  kind: 'data',
  parent: cfb,
  variety: true,
  weak: true,
  check: cfbNeeds(
    ['Catalog', '256_*'],
    sharedCheck(readCfbRoot, root => (root.has('Catalog') && root.clsid === '\0'.repeat(16)) || root.has('256_*')),
  ),
});

export const tzif = defineFormat({
  ext: 'tzif',
  mime: 'application/tzif',
  name: 'Time zone data',
  kind: 'data',
  aliases: ['application/tzif-leap'],
  magic: 'TZif',
  check: head => /^[\x002-4]\0{15}/.test(head.text(4, 16)) && head.u32(36) > 0,
});
