import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const psd = defineFormat({
  ext: 'psd',
  mime: 'image/vnd.adobe.photoshop',
  name: 'Photoshop document',
  kind: 'image',
  aliases: ['application/x-photoshop', 'image/x-photoshop'],
  magic: ['8BPS\0\x01', '8BPS\0\x02'],
});

export const psb = defineFormat({
  ext: 'psb',
  mime: 'image/vnd.adobe.photoshop',
  name: 'Photoshop large document',
  kind: 'image',
  parent: psd,
  magic: '8BPS\0\x02',
});

export const xcf = defineFormat({
  ext: 'xcf',
  mime: 'image/x-xcf',
  name: 'GIMP image',
  kind: 'image',
  magic: 'gimp xcf ',
  check: head => hasBinaryHeader(head) || (/^(?:file|v\d{0,3})$/.test(head.text(9, 5)) && head.lacks(14)),
});
