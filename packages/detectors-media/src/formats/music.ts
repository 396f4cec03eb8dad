import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat} from '@filepeek/core';
import {isAmigaModule} from '../amiga-module.js';

/** A header may be longer than its six known bytes (Standard MIDI Files 1.0). */
export const mid = defineFormat({
  ext: 'mid',
  mime: 'audio/midi',
  name: 'MIDI music',
  kind: 'audio',
  aliases: ['midi', 'kar', 'audio/x-midi', 'audio/mid', 'audio/sp-midi'],
  magic: 'MThd\0\0\0',
  check: head => head.u8(7) === 6 || (head.u8(7) > 6 && head.has(8 + head.u8(7), 'MTrk')),
});

export const rmi = defineFormat({
  ext: 'rmi',
  mime: 'audio/midi',
  name: 'RIFF MIDI music',
  kind: 'audio',
  aliases: ['mid', 'midi', 'audio/x-midi', 'audio/mid'],
  magic: riffMagic('RMID'),
  check: riffHas('data'),
});

/** The counts of orders and instruments follow the title, and are small. */
export const it = defineFormat({
  ext: 'it',
  mime: 'audio/x-it',
  name: 'Impulse Tracker module',
  kind: 'audio',
  magic: 'IMPM',
  check: head => head.u8(33) < 9 && head.u8(35) < 9 && hasBinaryHeader(head),
});

export const s3m = defineFormat({
  ext: 's3m',
  mime: 'audio/x-s3m',
  name: 'Scream Tracker module',
  kind: 'audio',
  magic: {offset: 44, bytes: 'SCRM'},
  check: head => head.u8(29) === 16,
});

/** Players ignore the version, so the size of the header may stand in for it. */
export const xm = defineFormat({
  ext: 'xm',
  mime: 'audio/x-xm',
  name: 'FastTracker module',
  kind: 'audio',
  magic: ['Extended Module:', 'Extended module:'],
  check: head => head.u8(59) === 1 || (head.u32(60, true) > 20 && head.u32(60, true) <= 276),
});

export const mod = defineFormat({
  ext: 'mod',
  mime: 'audio/x-mod',
  name: 'ProTracker module',
  kind: 'audio',
  aliases: ['nst', 'stk', 'm15', 'wow', 'st26', 'pt36'],
  weak: true,
  magic: [
    // The fine tuning and volume of the first sample.
    {offset: 44, bytes: '\0\0', mask: '\xf0\x80'},
    // Where those are garbage, the usual tags still count.
    {offset: 1080, bytes: 'M\0K', mask: '\xff\0\xff'},
    {offset: 1080, bytes: '.M.K'},
    {offset: 1080, bytes: 'FLT'},
    {offset: 1080, bytes: 'FEST'},
    {offset: 1080, bytes: '0\0\0\0', mask: '\xf0\0\0\0'},
    riffMagic('MODL', 'FORM'),
  ].flat(),
  check: isAmigaModule,
});

/** MED 2 to 4 have only their signature. Later, the song lies after a header of 52 bytes, whose file size may be 0. */
export const med = defineFormat({
  ext: 'med',
  mime: 'audio/x-med',
  name: 'OctaMED module',
  kind: 'audio',
  aliases: ['mmd', 'mmd0', 'mmd1', 'mmd2', 'mmd3', 'mmdc'],
  magic: [{bytes: 'MMD0', mask: '\xff\xff\xff\xfc'}, 'MMDC', 'MED\x02', 'MED\x03', 'MED\x04'],
  check: head =>
    head.has(0, 'MED') ||
    (head.u32(8) >= 52 && (head.u8(8) === 0 || head.u32(8) < head.u32(4)) && hasBinaryHeader(head)),
});

export const mtm = defineFormat({
  ext: 'mtm',
  mime: 'audio/x-mtm',
  name: 'MultiTracker module',
  kind: 'audio',
  magic: 'MTM\x10',
});

export const smaf = defineFormat({
  ext: 'mmf',
  mime: 'application/vnd.smaf',
  name: 'SMAF ringtone',
  kind: 'audio',
  aliases: ['smaf'],
  magic: 'MMMD',
  check: head => head.has(8, 'CNTI'),
});
