import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const word2 = defineFormat({
  id: 'word2',
  ext: 'doc',
  mime: 'application/msword',
  name: 'Word 1 or 2 document',
  kind: 'document',
  aliases: ['dot'],
  active: true,
  magic: ['\xdb\xa5-\0', '\x9b\xa5!\0'],
});

export const wordMac = defineFormat({
  id: 'word-mac',
  ext: 'doc',
  mime: 'application/msword',
  name: 'Word 1 to 5 for Macintosh document',
  kind: 'document',
  aliases: ['mcw'],
  magic: ['\xfe2\0\0\0\0\0\0', '\xfe4\0\0\0\0\0\0', '\xfe7\0\x1c\0\0\0\0', '\xfe7\0#\0\0\0\0'],
});

/** Write took its format from Word for DOS, and files of either use both extensions. */
export const write = defineFormat({
  ext: 'wri',
  mime: 'application/x-mswrite',
  name: 'Write or Word for DOS document',
  kind: 'document',
  aliases: ['doc'],
  magic: ['1\xbe\0\0\0\xab', '2\xbe\0\0\0\xab'],
});

export const wordPro = defineFormat({
  ext: 'lwp',
  mime: 'application/vnd.lotus-wordpro',
  name: 'Lotus Word Pro document',
  kind: 'document',
  magic: ['WordPro\0', 'WordPro\r\xfb'],
  check: hasBinaryHeader,
});

export const appleWorks = defineFormat({
  ext: 'cwk',
  mime: 'application/x-appleworks-document',
  name: 'AppleWorks document',
  kind: 'document',
  magic: {offset: 4, bytes: 'BOBO'},
  check: head => head.u8(0) > 0 && head.u8(0) <= 6,
});
