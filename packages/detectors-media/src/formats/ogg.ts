// A video has a sound track too, so the audio formats are weak.
import {oggHas, ogx} from '@filepeek/containers/ogg';
import {defineFormat} from '@filepeek/core';

export {ogx} from '@filepeek/containers/ogg';

export const ogv = defineFormat({
  ext: 'ogv',
  mime: 'video/ogg',
  name: 'Ogg video',
  kind: 'video',
  aliases: ['ogg', 'ogx'],
  parent: ogx,
  variety: true,
  check: oggHas('\x80theora', 'OVP80', 'BBCD'),
});

export const ogm = defineFormat({
  ext: 'ogm',
  mime: 'video/ogg',
  name: 'Ogg media',
  kind: 'video',
  aliases: ['ogg', 'ogx'],
  parent: ogx,
  variety: true,
  check: oggHas('\x01video'),
});

export const opus = defineFormat({
  ext: 'opus',
  mime: 'audio/ogg; codecs=opus',
  name: 'Ogg Opus audio',
  kind: 'audio',
  aliases: ['ogg', 'oga', 'ogx', 'audio/ogg', 'audio/opus'],
  parent: ogx,
  variety: true,
  weak: true,
  check: oggHas('OpusHead'),
});

export const ogg = defineFormat({
  ext: 'ogg',
  mime: 'audio/ogg',
  name: 'Ogg Vorbis audio',
  kind: 'audio',
  aliases: ['oga', 'ogx', 'audio/vorbis'],
  parent: ogx,
  variety: true,
  weak: true,
  check: oggHas('\x01vorbis'),
});

export const oga = defineFormat({
  ext: 'oga',
  mime: 'audio/ogg',
  name: 'Ogg FLAC audio',
  kind: 'audio',
  aliases: ['ogg', 'ogx'],
  parent: ogx,
  variety: true,
  weak: true,
  check: oggHas('\x7fFLAC', 'fLaC'),
});

export const spx = defineFormat({
  ext: 'spx',
  mime: 'audio/ogg',
  name: 'Ogg Speex audio',
  kind: 'audio',
  aliases: ['ogg', 'oga', 'ogx', 'audio/speex'],
  parent: ogx,
  variety: true,
  weak: true,
  check: oggHas('Speex  '),
});
