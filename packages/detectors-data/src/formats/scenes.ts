import {cfb, cfbNeeds, readCfbRoot} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffMagic} from '@filepeek/containers/riff';
import {defineFormat, sharedCheck} from '@filepeek/core';

/** The main chunk opens with the version or with the editor's chunk: a version, a material, an object or the scale. */
export const threeDs = defineFormat({
  ext: '3ds',
  mime: 'image/x-3ds',
  name: '3D Studio model',
  kind: 'model',
  aliases: ['application/x-3ds'],
  magic: 'MM',
  check: head =>
    head.has(6, '\x02\0\n\0\0\0') ||
    (head.has(6, '==') &&
      head.u32(8, true) < head.u32(2, true) &&
      [0x3d3e, 0xafff, 0x4000, 0x100].includes(head.u16(12, true)) &&
      hasBinaryHeader(head)),
});

export const threeDsMax = defineFormat({
  ext: 'max',
  mime: 'application/x-3dsmax',
  name: '3ds Max scene',
  kind: 'model',
  parent: cfb,
  variety: true,
  check: cfbNeeds(
    ['Scene'],
    sharedCheck(readCfbRoot, root => root.has('Scene') && root.has('ClassDirectory*')),
  ),
});

export const lightWave = defineFormat({
  ext: 'lwo',
  mime: 'image/x-lwo',
  name: 'LightWave object',
  kind: 'model',
  aliases: ['lxo'],
  magic: ['LWO', 'LWLO', 'LXOB'].flatMap(form => riffMagic(form, 'FORM')),
  check: hasBinaryHeader,
});

export const directXBinary = defineFormat({
  id: 'x-binary',
  ext: 'x',
  mime: 'model/x-directx',
  name: 'Binary DirectX model',
  kind: 'model',
  magic: 'xof 03',
  check: head => /^(?:bin |[bt]zip)00/.test(head.text(8, 6)),
});

export const usdc = defineFormat({
  ext: 'usdc',
  mime: 'model/vnd.usd',
  name: 'USD scene',
  kind: 'model',
  aliases: ['usd'],
  magic: 'PXR-USDC',
  check: hasBinaryHeader,
});
