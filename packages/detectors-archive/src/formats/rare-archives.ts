import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipHasAll} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const alz = defineFormat({
  ext: 'alz',
  mime: 'application/x-alz',
  name: 'ALZip archive',
  kind: 'archive',
  magic: 'ALZ\x01',
});

export const sitx = defineFormat({
  ext: 'sitx',
  mime: 'application/x-stuffitx',
  name: 'StuffIt X archive',
  kind: 'archive',
  magic: 'StuffIt!',
  check: hasBinaryHeader,
});

export const zoo = defineFormat({
  ext: 'zoo',
  mime: 'application/x-zoo',
  name: 'Zoo archive',
  kind: 'archive',
  magic: {offset: 20, bytes: '\xdc\xa7\xc4\xfd'},
});

/** A block, or the tag by which one is found. */
export const zpaq = defineFormat({
  ext: 'zpaq',
  mime: 'application/x-zpaq',
  name: 'ZPAQ archive',
  kind: 'archive',
  magic: ['zPQ\x01\x01', 'zPQ\x02\x01', '7kSt\xa01\x83\xd3'],
});

/** The count of lumps, and where their directory is. */
export const wad = defineFormat({
  ext: 'wad',
  mime: 'application/x-doom-wad',
  name: 'Doom data',
  kind: 'archive',
  magic: ['IWAD', 'PWAD'],
  check: head => head.u32(4, true) < 2 ** 20 && head.u32(8, true) >= 12 && hasBinaryHeader(head),
});

export const zim = defineFormat({
  ext: 'zim',
  mime: 'application/x-openzim',
  name: 'ZIM offline wiki',
  kind: 'archive',
  magic: 'ZIM\x04',
});

export const wacz = defineFormat({
  ext: 'wacz',
  mime: 'application/x-wacz',
  name: 'Web archive collection',
  kind: 'archive',
  parent: zip,
  variety: true,
  weak: true,
  check: zipHasAll('datapackage.json', 'archive/*'),
});

export const bsdiff = defineFormat({
  ext: 'bsdiff',
  mime: 'application/x-bsdiff',
  name: 'Binary patch',
  kind: 'data',
  magic: ['BSDIFF40', 'BSDIFN40', 'ENDSLEY/BSDIFF43'],
  check: hasBinaryHeader,
});

export const appleDouble = defineFormat({
  ext: 'appledouble',
  mime: 'multipart/appledouble',
  name: 'AppleDouble resource fork',
  kind: 'data',
  aliases: ['application/applefile'],
  magic: '\0\x05\x16\x07',
});
