import {defineFormat} from '@filepeek/core';
import {hasAdifHeader} from '../adif.js';
import {bareOrBehindId3, behindId3, untaggedFrames} from '../audio-start.js';

export const mp3 = defineFormat({
  ext: 'mp3',
  mime: 'audio/mpeg',
  name: 'MP3 audio',
  kind: 'audio',
  aliases: ['mpga', 'audio/mp3', 'audio/x-mp3', 'audio/x-mpeg'],
  magic: 'ID3',
  check: behindId3('mp3'),
  fallback: untaggedFrames('mp3'),
});

export const mp2 = defineFormat({
  ext: 'mp2',
  mime: 'audio/mpeg',
  name: 'MPEG layer 2 audio',
  kind: 'audio',
  aliases: ['mpa', 'mpga'],
  magic: 'ID3',
  check: behindId3('mp2'),
  fallback: untaggedFrames('mp2'),
});

export const mp1 = defineFormat({
  ext: 'mp1',
  mime: 'audio/mpeg',
  name: 'MPEG layer 1 audio',
  kind: 'audio',
  aliases: ['mpa', 'mpga'],
  magic: 'ID3',
  check: behindId3('mp1'),
  fallback: untaggedFrames('mp1'),
});

export const aac = defineFormat({
  ext: 'aac',
  mime: 'audio/aac',
  name: 'AAC audio',
  kind: 'audio',
  aliases: ['adts', 'adif', 'audio/x-aac', 'audio/aacp', 'audio/vnd.dlna.adts'],
  magic: ['ADIF', 'ID3'],
  check: bareOrBehindId3(hasAdifHeader, 'aac', 'adif'),
  fallback: untaggedFrames('aac'),
});
