import {isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

/** A preamble is free for any use, and is often a TIFF header. Meta information, group 2, follows (DICOM PS3.10, 7.1). */
function isDicom(head: View): boolean {
  return head.length >= 132 && head.has(128, 'DICM') && (head.has(133, '\0') || head.has(132, '\0') || head.lacks(134));
}

export const dcm = defineFormat({
  ext: 'dcm',
  mime: 'application/dicom',
  name: 'DICOM image',
  kind: 'image',
  aliases: ['dicom'],
  magic: {offset: 128, bytes: 'DICM'},
  check: isDicom,
});

export const tif = defineFormat({
  ext: 'tif',
  mime: 'image/tiff',
  name: 'TIFF image',
  kind: 'image',
  aliases: ['tiff'],
  magic: ['II*\0', 'MM\0*', 'II+\0\x08\0\0\0', 'MM\0+\0\x08\0\0'],
  check: head => !isDicom(head) && !isTar(head),
});

export const bigTiff = defineFormat({
  id: 'bigtiff',
  ext: 'tif',
  mime: 'image/tiff',
  name: 'BigTIFF image',
  kind: 'image',
  aliases: ['tiff', 'btf', 'tf8'],
  parent: tif,
  weak: true,
  magic: ['II+', 'MM\0+'],
});
