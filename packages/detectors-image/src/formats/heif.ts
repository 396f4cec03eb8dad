import {FTYP_MAGIC, readBrands} from '@filepeek/containers/isobmff';
import {type Check, defineFormat, sharedCheck} from '@filepeek/core';

function imageBrandIs(brand: string): Check {
  return sharedCheck(readBrands, brands => brands?.image === brand);
}

export const heic = defineFormat({
  ext: 'heic',
  mime: 'image/heic',
  name: 'HEIC image',
  kind: 'image',
  aliases: ['heif', 'hif', 'image/heif'],
  magic: FTYP_MAGIC,
  check: imageBrandIs('heic'),
});

export const heicSequence = defineFormat({
  id: 'heic-sequence',
  ext: 'heic',
  mime: 'image/heic-sequence',
  name: 'HEIC image sequence',
  kind: 'image',
  aliases: ['heics', 'heif', 'image/heif-sequence'],
  magic: FTYP_MAGIC,
  check: imageBrandIs('hevc'),
});

export const heif = defineFormat({
  id: 'heif',
  ext: 'heic',
  mime: 'image/heif',
  name: 'HEIF image',
  kind: 'image',
  aliases: ['heif', 'hif'],
  magic: FTYP_MAGIC,
  check: imageBrandIs('mif1'),
});

export const heifSequence = defineFormat({
  id: 'heif-sequence',
  ext: 'heic',
  mime: 'image/heif-sequence',
  name: 'HEIF image sequence',
  kind: 'image',
  aliases: ['heifs', 'heif', 'avcs', 'image/avcs'],
  magic: FTYP_MAGIC,
  check: imageBrandIs('msf1'),
});

export const avci = defineFormat({
  ext: 'avci',
  mime: 'image/avci',
  name: 'AVC image',
  kind: 'image',
  aliases: ['heif'],
  parent: heif,
  variety: true,
  check: sharedCheck(readBrands, brands => brands?.all.includes('avci')),
});

export const hej2 = defineFormat({
  ext: 'hej2',
  mime: 'image/hej2k',
  name: 'JPEG 2000 image in HEIF',
  kind: 'image',
  aliases: ['heif'],
  parent: heif,
  variety: true,
  check: sharedCheck(readBrands, brands => brands?.all.includes('j2ki')),
});
