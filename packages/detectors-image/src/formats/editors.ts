import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipDeclares, zipHas, zipHasAll} from '@filepeek/containers/zip';
import {defineFormat, type View} from '@filepeek/core';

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

export const kra = defineFormat({
  ext: 'kra',
  mime: 'application/x-krita',
  name: 'Krita image',
  kind: 'image',
  aliases: ['krz'],
  parent: zip,
  variety: true,
  check: zipDeclares('application/x-krita', 'application/x-kra'),
});

export const ora = defineFormat({
  ext: 'ora',
  mime: 'image/openraster',
  name: 'OpenRaster image',
  kind: 'image',
  parent: zip,
  variety: true,
  check: zipDeclares('image/openraster'),
});

export const sketch = defineFormat({
  ext: 'sketch',
  mime: 'application/x-sketch',
  name: 'Sketch design',
  kind: 'image',
  drawing: true,
  parent: zip,
  variety: true,
  weak: true,
  check: zipHasAll('document.json', 'meta.json', 'pages/*.json'),
});

export const figma = defineFormat({
  ext: 'fig',
  mime: 'application/x-figma',
  name: 'Figma design',
  kind: 'image',
  drawing: true,
  aliases: ['jam', 'deck', 'site'],
  parent: zip,
  variety: true,
  weak: true,
  check: zipHas('canvas.fig'),
});

export const figmaCanvas = defineFormat({
  id: 'fig-canvas',
  ext: 'fig',
  mime: 'application/x-figma',
  name: 'Figma canvas',
  kind: 'image',
  drawing: true,
  aliases: ['jam', 'deck', 'site'],
  magic: ['fig-kiwi', 'fig-jam.', 'fig-deck', 'fig-site'],
  check: hasBinaryHeader,
});

/** Designer, Photo and Publisher share one format. */
export const affinity = defineFormat({
  ext: 'afdesign',
  mime: 'application/x-affinity',
  name: 'Affinity document',
  kind: 'image',
  drawing: true,
  aliases: ['afphoto', 'afpub', 'af'],
  magic: '\0\xffKA',
});

export const psp = defineFormat({
  ext: 'psp',
  mime: 'image/x-paintshoppro',
  name: 'Paint Shop Pro image',
  kind: 'image',
  aliases: ['pspimage'],
  magic: 'Paint Shop Pro Image File\n\x1a',
});

/** The size, frames and sides surround the magic number. Then comes the colour depth. */
export const aseprite = defineFormat({
  ext: 'ase',
  mime: 'image/x-aseprite',
  name: 'Aseprite sprite',
  kind: 'image',
  aliases: ['aseprite'],
  magic: {offset: 4, bytes: '\xe0\xa5'},
  check: head => [8, 16, 32].includes(head.u16(12, true)) && head.u16(6, true) > 0 && head.has(20, '\0\0\0\0'),
});

/** Version 1 has no signature: the header's size, the version, the sides and one byte for each pixel, then a name. */
function isFirstGimpBrush(head: View): boolean {
  const nameSize = head.u32(0) - 20;
  const isSide = (at: number): boolean => head.u32(at) > 0 && head.u32(at) <= 10_000;
  if (!(nameSize > 1 && nameSize <= 256 && head.u32(4) === 1 && isSide(8) && isSide(12))) return false;
  // A pattern has the same fields.
  return head.u32(16) === 1 && !head.lacks(20 + nameSize) && /^(?!GPAT)[ -\xff]+\0$/.test(head.text(20, nameSize));
}

export const gimpBrush = defineFormat({
  ext: 'gbr',
  mime: 'image/x-gimp-gbr',
  name: 'GIMP brush',
  kind: 'image',
  magic: [
    {offset: 20, bytes: 'GIMP'},
    {offset: 4, bytes: '\0\0\0\x01\0\0'},
  ],
  check: head => [2, 3].includes(head.u32(4)) || isFirstGimpBrush(head),
});

export const gimpPattern = defineFormat({
  ext: 'pat',
  mime: 'image/x-gimp-pat',
  name: 'GIMP pattern',
  kind: 'image',
  magic: {offset: 20, bytes: 'GPAT'},
  check: head => head.u32(4) === 1,
});
