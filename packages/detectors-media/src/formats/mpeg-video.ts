import {defineFormat} from '@filepeek/core';
import {findPacketSize, hasPackets, PLAIN_PACKET, TIMED_PACKET} from '../transport-packets.js';

/** A sequence header, with a defined aspect ratio and frame rate, and its marker bit (ISO/IEC 13818-2, 6.2.2.1). */
export const mpg = defineFormat({
  ext: 'mpg',
  mime: 'video/mpeg',
  name: 'MPEG video',
  kind: 'video',
  aliases: ['mpeg', 'm1v', 'm2v', 'mpv'],
  magic: '\0\0\x01\xb3',
  check: head => head.u8(7) >> 4 > 0 && (head.u8(7) & 15) > 0 && (head.u8(10) & 32) > 0,
});

export const mpeg1System = defineFormat({
  id: 'mpeg1-system',
  ext: 'mpg',
  mime: 'video/MP1S',
  name: 'MPEG-1 system stream',
  kind: 'video',
  aliases: ['mpeg', 'mpe', 'video/mpeg'],
  magic: {bytes: '\0\0\x01\xba!', mask: '\xff\xff\xff\xff\xf1'},
});

export const mpeg2Program = defineFormat({
  id: 'mpeg2-program',
  ext: 'mpg',
  mime: 'video/MP2P',
  name: 'MPEG-2 program stream',
  kind: 'video',
  aliases: ['mpeg', 'vob', 'm2p', 'video/mpeg'],
  magic: {bytes: '\0\0\x01\xbaD', mask: '\xff\xff\xff\xff\xc4'},
});

export const mts = defineFormat({
  ext: 'mts',
  mime: 'video/mp2t',
  name: 'MPEG transport stream',
  kind: 'video',
  aliases: ['ts', 'm2t'],
  weak: true,
  magic: ['G', {offset: 4, bytes: 'G'}],
  check: head => hasPackets(head, 0, PLAIN_PACKET) || hasPackets(head, 4, TIMED_PACKET),
  fallback: head => findPacketSize(head) !== undefined,
});

/** Blu-ray and AVCHD put a four-byte time code before each packet. */
export const m2ts = defineFormat({
  ext: 'm2ts',
  mime: 'video/mp2t',
  name: 'Blu-ray transport stream',
  kind: 'video',
  aliases: ['video/vnd.dlna.mpeg-tts'],
  parent: mts,
  variety: true,
  check: head => hasPackets(head, 4, TIMED_PACKET) || findPacketSize(head, [TIMED_PACKET]) !== undefined,
});
