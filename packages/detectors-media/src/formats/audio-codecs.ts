import {hasBinaryHeader, isTar} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat} from '@filepeek/core';
import {AC3_SYNC, hasWholeAc3Frame, isEnhancedAc3} from '../ac3-frames.js';
import {bareOrBehindId3} from '../audio-start.js';

/** The first block is STREAMINFO, of 34 bytes (RFC 9639, 8.2). */
export const flac = defineFormat({
  ext: 'flac',
  mime: 'audio/flac',
  name: 'FLAC audio',
  kind: 'audio',
  aliases: ['audio/x-flac'],
  magic: ['fLaC', 'ID3'],
  check: bareOrBehindId3(head => head.has(5, '\0\0"') || head.lacks(5), 'flac'),
});

export const ape = defineFormat({
  ext: 'ape',
  mime: 'audio/ape',
  name: "Monkey's Audio",
  kind: 'audio',
  aliases: ['audio/x-ape'],
  magic: ['MAC ', 'MACF', 'ID3'],
  check: bareOrBehindId3(head => head.u16(4, true) > 3000 && head.u16(4, true) < 5000, 'ape', 'floatApe'),
});

/** Stream version 7 states its version; in 8, the stream header packet comes first. */
export const mpc = defineFormat({
  ext: 'mpc',
  mime: 'audio/x-musepack',
  name: 'Musepack audio',
  kind: 'audio',
  magic: ['MP+\x07', 'MP+\x17', 'MPCKSH', 'ID3'],
  check: bareOrBehindId3(hasBinaryHeader, 'mpc', 'mpc8'),
});

export const tta = defineFormat({
  ext: 'tta',
  mime: 'audio/x-tta',
  name: 'True Audio',
  kind: 'audio',
  magic: ['TTA1', 'ID3'],
  check: bareOrBehindId3(head => [1, 2, 3].includes(head.u16(4, true)), 'tta'),
});

export const wv = defineFormat({
  ext: 'wv',
  mime: 'audio/wavpack',
  name: 'WavPack audio',
  kind: 'audio',
  aliases: ['audio/x-wavpack'],
  magic: 'wvpk',
  check: head => head.u8(9) === 4,
});

/** After the magic line come frames, each with a one-byte header whose padding bits are zero (RFC 4867, 5.3). */
export const amr = defineFormat({
  ext: 'amr',
  mime: 'audio/amr',
  name: 'AMR audio',
  kind: 'audio',
  magic: ['#!AMR\n', '#!AMR-WB\n', '#!AMR_MC1.0\n', '#!AMR-WB_MC1.0\n'],
  check: head => head.length < 16 || /[^\t-~]|\|{4}/.test(head.text(0, Math.min(head.length, 64))),
});

export const awb = defineFormat({
  ext: 'awb',
  mime: 'audio/amr-wb',
  name: 'AMR wideband audio',
  kind: 'audio',
  parent: amr,
  variety: true,
  magic: '#!AMR-WB',
});

export const qcp = defineFormat({
  ext: 'qcp',
  mime: 'audio/qcelp',
  name: 'QCELP audio',
  kind: 'audio',
  aliases: ['audio/evrc-qcp', 'audio/smv-qcp'],
  magic: riffMagic('QLCM'),
  check: riffHas('fmt '),
});

/** The format before RealMedia, in versions 3 to 5. */
export const ra = defineFormat({
  ext: 'ra',
  mime: 'audio/x-pn-realaudio',
  name: 'RealAudio',
  kind: 'audio',
  aliases: ['rm', 'audio/x-realaudio', 'audio/vnd.rn-realaudio'],
  magic: '.ra\xfd\0',
  check: head => [3, 4, 5].includes(head.u8(5)),
});

/** HLS puts an ID3 tag in front of each segment of packed audio (RFC 8216, 3.4). */
export const ac3 = defineFormat({
  ext: 'ac3',
  mime: 'audio/vnd.dolby.dd-raw',
  name: 'Dolby Digital audio',
  kind: 'audio',
  aliases: ['audio/ac3'],
  magic: [AC3_SYNC, 'ID3'],
  check: bareOrBehindId3(hasWholeAc3Frame, 'ac3', 'eac3'),
});

export const eac3 = defineFormat({
  ext: 'eac3',
  mime: 'audio/eac3',
  name: 'Dolby Digital Plus audio',
  kind: 'audio',
  aliases: ['ec3', 'ac3'],
  parent: ac3,
  variety: true,
  check: bareOrBehindId3(isEnhancedAc3, 'eac3'),
});

/** The sync word in 16-bit and 14-bit words of either byte order, or the DTS-HD container. */
export const dts = defineFormat({
  ext: 'dts',
  mime: 'audio/vnd.dts',
  name: 'DTS audio',
  kind: 'audio',
  aliases: ['dtshd', 'audio/vnd.dts.hd'],
  magic: ['\x7f\xfe\x80\x01', '\xfe\x7f\x01\x80', '\x1f\xff\xe8\0\x07', '\xff\x1f\0\xe8', 'DTSHDHDR\0'],
  check: head => !isTar(head),
});
