import {isTar} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const audible = defineFormat({
  ext: 'aa',
  mime: 'audio/x-pn-audibleaudio',
  name: 'Audible audiobook',
  kind: 'audio',
  aliases: ['audio/audible'],
  magic: {offset: 4, bytes: 'W\x90u6'},
});

/** The first byte differs by recorder. An encrypted file states which of two key sizes it has. */
export const dss = defineFormat({
  ext: 'dss',
  mime: 'audio/x-dss',
  name: 'Olympus dictation',
  kind: 'audio',
  aliases: ['ds2'],
  magic: ['\x02dss', '\x03dss', '\x06dss', '\x07dss', '\x01ds2', '\x03ds2', '\x07ds2', '\x03enc'],
  check: head => !head.has(1, 'enc') || [1, 2].includes(head.u16(0x146, true)),
});

/** Five frames of 250 bytes. */
const MAX_SILK_PACKET = 1250;

/** As the encoder of Skype's SILK SDK writes it: each packet follows its length. WeChat and QQ put a byte in front. */
export const silk = defineFormat({
  ext: 'silk',
  mime: 'audio/silk',
  name: 'SILK speech',
  kind: 'audio',
  aliases: ['sil'],
  magic: ['#!SILK_V3', '\x02#!SILK_V3'],
  check: head => head.u16(head.has(0, '#') ? 9 : 10, true) <= MAX_SILK_PACKET && !isTar(head),
});
