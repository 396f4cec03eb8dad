import {isTar} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';
import {hasDicomPreamble} from '../dicom-header.js';

export const tif = defineFormat({
  ext: 'tif',
  mime: 'image/tiff',
  name: 'TIFF image',
  kind: 'image',
  container: true,
  aliases: ['tiff'],
  magic: ['II*\0', 'MM\0*', 'II+\0\x08\0\0\0', 'MM\0+\0\x08\0\0'],
  check: head => !hasDicomPreamble(head) && !isTar(head),
});

export const bigTiff = defineFormat({
  id: 'bigtiff',
  ext: 'tif',
  mime: 'image/tiff',
  name: 'BigTIFF image',
  kind: 'image',
  aliases: ['tiff', 'btf', 'tf8'],
  parent: tif,
  variety: true,
  weak: true,
  magic: ['II+', 'MM\0+'],
});
