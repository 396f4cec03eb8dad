import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipDeclares} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const epub = defineFormat({
  ext: 'epub',
  mime: 'application/epub+zip',
  name: 'EPUB book',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/epub+zip'),
});

export const mobi = defineFormat({
  ext: 'mobi',
  mime: 'application/x-mobipocket-ebook',
  name: 'Mobipocket book',
  kind: 'document',
  aliases: ['azw', 'azw3', 'prc', 'application/vnd.amazon.mobi8-ebook'],
  magic: {offset: 60, bytes: 'BOOKMOBI'},
  check: hasBinaryHeader,
});

export const djvu = defineFormat({
  ext: 'djvu',
  mime: 'image/vnd.djvu',
  name: 'DjVu document',
  kind: 'document',
  aliases: ['djv', 'image/x-djvu'],
  magic: 'AT&TFORM',
  check: head => head.has(12, 'DJV') && hasBinaryHeader(head),
});

export const chm = defineFormat({
  ext: 'chm',
  mime: 'application/vnd.ms-htmlhelp',
  name: 'Compiled HTML help',
  kind: 'document',
  active: true,
  magic: ['ITSF\x03\0\0\0', 'ITSF\x02\0\0\0'],
});

export const ibooks = defineFormat({
  ext: 'ibooks',
  mime: 'application/x-ibooks+zip',
  name: 'iBooks book',
  kind: 'document',
  parent: zip,
  variety: true,
  check: zipDeclares('application/x-ibooks+zip'),
});

export const lit = defineFormat({
  ext: 'lit',
  mime: 'application/x-ms-reader',
  name: 'Microsoft Reader book',
  kind: 'document',
  magic: 'ITOLITLS\x01\0\0\0',
});

export const lrf = defineFormat({
  ext: 'lrf',
  mime: 'application/x-sony-bbeb',
  name: 'Sony Reader book',
  kind: 'document',
  magic: 'L\0R\0F\0\0\0',
});

export const palmDoc = defineFormat({
  id: 'palmdoc',
  ext: 'pdb',
  mime: 'application/x-aportisdoc',
  name: 'PalmDOC book',
  kind: 'document',
  aliases: ['prc', 'application/vnd.palm'],
  magic: [
    {offset: 60, bytes: 'TEXtREAd'},
    {offset: 60, bytes: 'TEXtTlDc'},
  ],
  check: hasBinaryHeader,
});

/** Its macros can start programs. */
export const winHelp = defineFormat({
  ext: 'hlp',
  mime: 'application/winhlp',
  name: 'Windows help',
  kind: 'document',
  aliases: ['application/x-winhelp'],
  active: true,
  magic: '?_\x03\0',
});
