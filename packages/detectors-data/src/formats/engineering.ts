import {cfb, cfbHas} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {toLatin1} from '@filepeek/containers/text';
import {findZipEntry, zip, zipHasAll, zipNeeds, zipStartsWith} from '@filepeek/containers/zip';
import {defineFormat, sharedCheck} from '@filepeek/core';
import {hasDisguisedEntry, readCompoundKind, readDisguisedZipKind} from '../solidworks.js';

export const solidWorksPart = defineFormat({
  ext: 'sldprt',
  mime: 'application/sldworks',
  name: 'SolidWorks part',
  kind: 'model',
  parent: cfb,
  variety: true,
  check: sharedCheck(readCompoundKind, kind => kind === 'part'),
});

export const solidWorksDrawing = defineFormat({
  ext: 'slddrw',
  mime: 'application/sldworks',
  name: 'SolidWorks drawing',
  kind: 'model',
  parent: cfb,
  variety: true,
  check: sharedCheck(readCompoundKind, kind => kind === 'drawing'),
});

export const solidWorksAssembly = defineFormat({
  ext: 'sldasm',
  mime: 'application/sldworks',
  name: 'SolidWorks assembly',
  kind: 'model',
  parent: cfb,
  variety: true,
  check: sharedCheck(readCompoundKind, kind => kind === 'assembly'),
});

/** Only the directory at the end of the file distinguishes the other kinds of document from a part. */
export const solidWorks2015Part = defineFormat({
  id: 'sldprt-2015',
  ext: 'sldprt',
  mime: 'application/sldworks',
  name: 'SolidWorks 2015 part',
  kind: 'model',
  magic: {offset: 4, bytes: '\0\0\0\x04'},
  check: hasDisguisedEntry,
});

export const solidWorks2015Drawing = defineFormat({
  id: 'slddrw-2015',
  ext: 'slddrw',
  mime: 'application/sldworks',
  name: 'SolidWorks 2015 drawing',
  kind: 'model',
  parent: solidWorks2015Part,
  check: sharedCheck(readDisguisedZipKind, kind => kind === 'drawing'),
});

export const solidWorks2015Assembly = defineFormat({
  id: 'sldasm-2015',
  ext: 'sldasm',
  mime: 'application/sldworks',
  name: 'SolidWorks 2015 assembly',
  kind: 'model',
  parent: solidWorks2015Part,
  check: sharedCheck(readDisguisedZipKind, kind => kind === 'assembly'),
});

/** Other programs have a `Document.xml` too, so its root decides. */
export const freeCad = defineFormat({
  ext: 'fcstd',
  mime: 'application/x-extension-fcstd',
  name: 'FreeCAD document',
  kind: 'model',
  aliases: ['fcstd1', 'fcbak'],
  parent: zip,
  variety: true,
  weak: true,
  check: zipNeeds(['Document.xml'], function* (_head, probe) {
    const entry = yield* findZipEntry(probe, ['Document.xml']);
    return !!entry?.isReadable && /<Document\s+SchemaVersion=/.test(toLatin1(yield* entry.read(probe, 512)));
  }),
});

export const dgn = defineFormat({
  ext: 'dgn',
  mime: 'image/vnd.dgn',
  name: 'MicroStation 8 drawing',
  kind: 'model',
  parent: cfb,
  variety: true,
  check: cfbHas('Dgn~H'),
});

/** The design file header is an element of type 9 and 766 words, in two or three dimensions. A cell library's is of type 5. */
export const dgn7 = defineFormat({
  id: 'dgn7',
  ext: 'dgn',
  mime: 'image/vnd.dgn',
  name: 'MicroStation 7 drawing',
  kind: 'model',
  aliases: ['cel'],
  magic: ['\b\t\xfe\x02', '\xc8\t\xfe\x02', '\b\x05\x17\0'],
});

export const dwf = defineFormat({
  ext: 'dwf',
  mime: 'model/vnd.dwf',
  name: 'Design web format',
  kind: 'model',
  magic: '(DWF V',
  check: head => /^\d\d\.\d\d\)/.test(head.text(6, 6)),
});

/** The version fills 80 characters, and the byte order follows (ISO 14306). */
export const jt = defineFormat({
  ext: 'jt',
  mime: 'model/jt',
  name: 'JT model',
  kind: 'model',
  magic: 'Version ',
  check: head => head.u8(80) <= 1 && /^\d+\.\d+ (?:JT\b|[ -~]{60})/.test(head.text(8, 72)) && hasBinaryHeader(head),
});

export const threeDXml = defineFormat({
  ext: '3dxml',
  mime: 'application/x-3dxmlplugin',
  name: '3D XML model',
  kind: 'model',
  parent: zip,
  variety: true,
  weak: true,
  check: zipHasAll('Manifest.xml', '*.3dxml'),
});

export const amfZipped = defineFormat({
  id: 'amf-zipped',
  ext: 'amf',
  mime: 'application/x-amf',
  name: 'Zipped AMF model',
  kind: 'model',
  parent: zip,
  variety: true,
  check: zipStartsWith('*.amf'),
});

export const binaryGcode = defineFormat({
  ext: 'bgcode',
  mime: 'application/x-bgcode',
  name: 'Binary G-code',
  kind: 'model',
  magic: 'GCDE\x01\0\0\0',
});
