import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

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
