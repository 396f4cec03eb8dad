import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat} from '@filepeek/core';
import {bareOrBehindId3} from '../audio-start.js';

export const wav = defineFormat({
  ext: 'wav',
  mime: 'audio/wav',
  name: 'WAVE audio',
  kind: 'audio',
  aliases: ['wave', 'bwf', 'audio/vnd.wave', 'audio/x-wav', 'audio/wave'],
  magic: [riffMagic('WAVE', 'RIFF', 'RIFX', 'RF64', 'BW64'), 'ID3'].flat(),
  check: bareOrBehindId3(riffHas('fmt '), 'wav'),
});

export const rf64 = defineFormat({
  id: 'rf64',
  ext: 'wav',
  mime: 'audio/wav',
  name: '64-bit WAVE audio',
  kind: 'audio',
  aliases: ['rf64', 'bw64', 'audio/vnd.wave', 'audio/x-wav'],
  parent: wav,
  variety: true,
  magic: ['RF64', 'BW64'],
});

export const w64 = defineFormat({
  ext: 'w64',
  mime: 'audio/x-w64',
  name: 'Wave64 audio',
  kind: 'audio',
  magic: 'riff.\x91\xcf\x11\xa5\xd6(\xdb',
});

export const aif = defineFormat({
  ext: 'aif',
  mime: 'audio/aiff',
  name: 'AIFF audio',
  kind: 'audio',
  aliases: ['aiff', 'audio/x-aiff'],
  magic: riffMagic('AIF', 'FORM'),
  check: riffHas('COMM'),
});

export const aifc = defineFormat({
  ext: 'aifc',
  mime: 'audio/x-aifc',
  name: 'AIFF-C audio',
  kind: 'audio',
  aliases: ['aiff', 'audio/aiff', 'audio/x-aiff'],
  parent: aif,
  variety: true,
  magic: {offset: 11, bytes: 'C'},
});

export const caf = defineFormat({
  ext: 'caf',
  mime: 'audio/x-caf',
  name: 'Core Audio file',
  kind: 'audio',
  magic: 'caff\0\x01\0\0desc',
});

/** libsndfile can write it in little-endian order, signature and all. */
export const au = defineFormat({
  ext: 'au',
  mime: 'audio/basic',
  name: 'Sun audio',
  kind: 'audio',
  aliases: ['snd'],
  magic: ['.snd\0', {bytes: 'dns.\0\0\0\0', mask: '\xff\xff\xff\xff\0\0\0'}],
  check(head) {
    const littleEndian = head.has(0, 'dns.');
    const encoding = head.u32(12, littleEndian);
    return head.u32(4, littleEndian) >= 24 && encoding > 0 && encoding < 64;
  },
});

export const voc = defineFormat({
  ext: 'voc',
  mime: 'audio/x-voc',
  name: 'Creative voice audio',
  kind: 'audio',
  magic: 'Creative Voice File\x1a',
});

export const dsf = defineFormat({
  ext: 'dsf',
  mime: 'audio/x-dsf',
  name: 'DSD stream',
  kind: 'audio',
  magic: 'DSD \x1c\0\0\0',
});

export const dff = defineFormat({
  ext: 'dff',
  mime: 'audio/x-dff',
  name: 'DSDIFF audio',
  kind: 'audio',
  magic: 'FRM8',
  check: head => head.has(12, 'DSD ') && hasBinaryHeader(head),
});
