import {defineFormat} from '@filepeek/core';

export const nes = defineFormat({
  ext: 'nes',
  mime: 'application/x-nintendo-nes-rom',
  name: 'NES ROM',
  kind: 'executable',
  aliases: ['application/x-nes-rom'],
  magic: 'NES\x1a',
});

/** The console checks its maker's logo, of which this is the start. */
export const gameBoy = defineFormat({
  ext: 'gb',
  mime: 'application/x-gameboy-rom',
  name: 'Game Boy ROM',
  kind: 'executable',
  aliases: ['gbc', 'sgb'],
  weak: true,
  magic: {offset: 260, bytes: '\xce\xedff\xcc\r\0\v'},
});

export const nintendoDs = defineFormat({
  ext: 'nds',
  mime: 'application/x-nintendo-ds-rom',
  name: 'Nintendo DS ROM',
  kind: 'executable',
  weak: true,
  magic: {offset: 192, bytes: '$\xff\xaeQi\x9a\xa2!'},
});

/** In each of the three byte orders that copiers write. */
export const nintendo64 = defineFormat({
  ext: 'z64',
  mime: 'application/x-n64-rom',
  name: 'Nintendo 64 ROM',
  kind: 'executable',
  aliases: ['n64', 'v64'],
  magic: ['\x807\x12@', '7\x80@\x12', '@\x127\x80'],
});

export const uf2 = defineFormat({
  ext: 'uf2',
  mime: 'application/x-uf2',
  name: 'UF2 firmware',
  kind: 'executable',
  magic: 'UF2\nWQ]\x9e',
});

export const deviceTree = defineFormat({
  ext: 'dtb',
  mime: 'application/x-devicetree',
  name: 'Device tree',
  kind: 'data',
  aliases: ['dtbo'],
  magic: '\xd0\r\xfe\xed',
});
