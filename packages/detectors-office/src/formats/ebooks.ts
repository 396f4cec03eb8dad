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
  aliases: ['azw', 'azw3', 'prc'],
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
