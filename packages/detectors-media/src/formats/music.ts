import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

export const mid = defineFormat({
  ext: 'mid',
  mime: 'audio/midi',
  name: 'MIDI music',
  kind: 'audio',
  aliases: ['midi', 'kar', 'audio/x-midi', 'audio/mid'],
  magic: 'MThd\0\0\0\x06',
});

/** The counts of orders and instruments follow the title, and are small. */
export const it = defineFormat({
  ext: 'it',
  mime: 'audio/x-it',
  name: 'Impulse Tracker module',
  kind: 'audio',
  magic: 'IMPM',
  check: head => head.u16(32, true) > 0 && head.u8(33) < 9 && head.u8(35) < 9 && hasBinaryHeader(head),
});

export const s3m = defineFormat({
  ext: 's3m',
  mime: 'audio/x-s3m',
  name: 'Scream Tracker module',
  kind: 'audio',
  magic: {offset: 44, bytes: 'SCRM'},
  check: head => head.u8(29) === 16,
});

export const xm = defineFormat({
  ext: 'xm',
  mime: 'audio/x-xm',
  name: 'FastTracker module',
  kind: 'audio',
  magic: 'Extended Module:',
  check: head => head.u8(59) === 1,
});

/** The mark that follows the 31 samples. Each has a volume of up to 64. */
function isProTracker(head: View): boolean {
  for (let sample = 0; sample < 31; sample++) if (!(head.u8(45 + 30 * sample) <= 64)) return false;
  return /^(?:M[.!]K[.!]|FLT[48]|\dCHN|\d\dCH)/.test(head.text(1080, 4)) && hasBinaryHeader(head);
}

export const mod = defineFormat({
  ext: 'mod',
  mime: 'audio/x-mod',
  name: 'ProTracker module',
  kind: 'audio',
  weak: true,
  magic: [
    {offset: 1080, bytes: 'M.K.'},
    {offset: 1080, bytes: 'M!K!'},
    {offset: 1080, bytes: 'FLT'},
    {offset: 1080, bytes: '0\0\0\0', mask: '\xf0\0\0\0'},
  ],
  check: isProTracker,
});

/** The song lies behind a header of 52 bytes. */
export const med = defineFormat({
  ext: 'med',
  mime: 'audio/x-med',
  name: 'OctaMED module',
  kind: 'audio',
  aliases: ['mmd'],
  magic: {bytes: 'MMD0', mask: '\xff\xff\xff\xfc'},
  check: head => head.u32(8) >= 52 && head.u32(8) < head.u32(4) && hasBinaryHeader(head),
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
