import {defineFormat} from '@filepeek/core';

export const audible = defineFormat({
  ext: 'aa',
  mime: 'audio/x-pn-audibleaudio',
  name: 'Audible audiobook',
  kind: 'audio',
  aliases: ['audio/audible'],
  magic: {offset: 4, bytes: 'W\x90u6'},
});

export const dss = defineFormat({
  ext: 'dss',
  mime: 'audio/x-dss',
  name: 'Olympus dictation',
  kind: 'audio',
  aliases: ['ds2'],
  magic: ['\x02dss', '\x03dss', '\x03ds2'],
});
