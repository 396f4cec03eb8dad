import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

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

/** Each packet starts with the sync byte, and has a payload or an adaptation field (ISO/IEC 13818-1, 2.4.3.2). */
function hasPackets(head: View, start: number, packetSize: number): boolean {
  let count = 0;
  for (let at = start; at + 4 <= head.length && count < 8; at += packetSize, count++) {
    if (head.u8(at) !== 0x47 || (head.u8(at + 3) & 0x30) === 0) return false;
  }
  return count >= 3 && hasBinaryHeader(head);
}

export const mts = defineFormat({
  ext: 'mts',
  mime: 'video/mp2t',
  name: 'MPEG transport stream',
  kind: 'video',
  aliases: ['ts', 'm2t'],
  weak: true,
  magic: ['G', {offset: 4, bytes: 'G'}],
  check: head => hasPackets(head, 0, 188) || hasPackets(head, 4, 192),
});

/** Blu-ray and AVCHD put a four-byte time code before each packet. */
export const m2ts = defineFormat({
  ext: 'm2ts',
  mime: 'video/mp2t',
  name: 'Blu-ray transport stream',
  kind: 'video',
  aliases: ['mts', 'video/vnd.dlna.mpeg-tts'],
  parent: mts,
  check: head => hasPackets(head, 4, 192),
});
