import {defineFormat} from '@filepeek/core';
import {rawMakerIs} from '../raw-maker.js';
import {tif} from './tiff.js';

export const threeFr = defineFormat({
  ext: '3fr',
  mime: 'image/x-hasselblad-3fr',
  name: 'Hasselblad raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^HASSELBLAD/),
});

export const fff = defineFormat({
  ext: 'fff',
  mime: 'image/x-hasselblad-fff',
  name: 'Imacon raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^(?:FFF|IMACON)/),
});

export const erf = defineFormat({
  ext: 'erf',
  mime: 'image/x-epson-erf',
  name: 'Epson raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^SEIKO EPSON/),
});

export const kdc = defineFormat({
  ext: 'kdc',
  mime: 'image/x-kodak-kdc',
  name: 'Kodak raw image',
  kind: 'image',
  aliases: ['tiff', 'k25'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/KODAK/),
});

export const dcr = defineFormat({
  ext: 'dcr',
  mime: 'image/x-kodak-dcr',
  name: 'Kodak DCS raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^DCR/),
});

export const mef = defineFormat({
  ext: 'mef',
  mime: 'image/x-mamiya-mef',
  name: 'Mamiya raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^MAMIYA/),
});

export const mos = defineFormat({
  ext: 'mos',
  mime: 'image/x-leaf-mos',
  name: 'Leaf raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^(?:MOS|LEAF)/),
});

export const srw = defineFormat({
  ext: 'srw',
  mime: 'image/x-samsung-srw',
  name: 'Samsung raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: rawMakerIs(/^SAMSUNG/),
});

/** Phase One's own header follows TIFF's. */
export const iiq = defineFormat({
  ext: 'iiq',
  mime: 'image/x-phaseone-iiq',
  name: 'Phase One raw image',
  kind: 'image',
  aliases: ['tiff'],
  parent: tif,
  variety: true,
  check: head => (head.has(8, 'IIII') && head.has(13, 'waR')) || head.has(8, 'MMMMRaw'),
});
