import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat, type View} from '@filepeek/core';

export const avi = defineFormat({
  ext: 'avi',
  mime: 'video/vnd.avi',
  name: 'AVI video',
  kind: 'video',
  aliases: ['divx', 'video/x-msvideo', 'video/avi', 'video/msvideo'],
  magic: riffMagic('AVI '),
  check: riffHas('LIST'),
});

export const flv = defineFormat({
  ext: 'flv',
  mime: 'video/x-flv',
  name: 'Flash video',
  kind: 'video',
  magic: 'FLV\x01',
  check: head => head.has(5, '\0\0\0'),
});

export const mxf = defineFormat({
  ext: 'mxf',
  mime: 'application/mxf',
  name: 'MXF container',
  kind: 'video',
  magic: '\x06\x0e+4\x02\x05\x01\x01\r\x01\x02\x01\x01\x02',
});

export const rm = defineFormat({
  ext: 'rm',
  mime: 'application/vnd.rn-realmedia',
  name: 'RealMedia',
  kind: 'video',
  aliases: ['rmvb', 'ra'],
  magic: '.RMF\0\0\0',
  check: head => head.u8(7) > 0,
});

export const ivf = defineFormat({
  ext: 'ivf',
  mime: 'video/x-ivf',
  name: 'IVF video',
  kind: 'video',
  magic: 'DKIF\0\0 \0',
});

export const y4m = defineFormat({
  ext: 'y4m',
  mime: 'video/x-yuv4mpeg',
  name: 'YUV4MPEG video',
  kind: 'video',
  magic: 'YUV4MPEG2 ',
  check: head => /^(?=.* W\d)(?=.* H\d).*\nFRAME/.test(head.text(0, Math.min(head.length, 256))),
});

/** Uncompressed, zlib or LZMA; then a version, and the inflated length. */
export const swf = defineFormat({
  ext: 'swf',
  mime: 'application/x-shockwave-flash',
  name: 'Flash movie',
  kind: 'video',
  aliases: ['application/vnd.adobe.flash.movie'],
  active: true,
  magic: ['FWS', 'CWS', 'ZWS'],
  check: head =>
    head.u8(3) > 0 &&
    head.u8(3) <= 64 &&
    head.u8(7) < 9 &&
    (!head.has(0, 'C') || (head.u8(8) & 15) === 8) &&
    hasBinaryHeader(head),
});

export const mng = defineFormat({
  ext: 'mng',
  mime: 'video/x-mng',
  name: 'MNG animation',
  kind: 'video',
  magic: '\x8aMNG\r\n\x1a\n',
});

/** A header block, and after its 80 bytes one of subcodes (IEC 61834). */
export const dv = defineFormat({
  ext: 'dv',
  mime: 'video/dv',
  name: 'DV video',
  kind: 'video',
  aliases: ['dif', 'video/x-dv'],
  magic: {bytes: '\x1f\x07\0?', mask: '\xff\xff\xff\x7f'},
  check: head => head.u8(80) >> 5 === 1,
});

/** Frames, width and height, and then the colour depth and flags. */
function hasFlicHeader(head: View): boolean {
  return [0, 8, 15, 16, 24].includes(head.u16(12, true)) && head.u16(8, true) > 0 && head.u16(14, true) <= 3;
}

/** Games leave those fields unset, or cut the header to 12 bytes. A frame or a prefix chunk follows all the same. */
function hasFlicChunk(head: View): boolean {
  return head.has(16, '\xfa\xf1') || head.has(132, '\xfa\xf1') || head.has(132, '\0\xf1');
}

export const flic = defineFormat({
  ext: 'flc',
  mime: 'video/x-flic',
  name: 'FLIC animation',
  kind: 'video',
  aliases: ['fli', 'flx', 'video/x-fli', 'video/x-flc'],
  magic: [
    {offset: 4, bytes: '\x11\xaf'},
    {offset: 4, bytes: '\x12\xaf'},
    {offset: 4, bytes: 'D\xaf'},
  ],
  check: head => hasFlicHeader(head) || hasFlicChunk(head),
});

export const r3d = defineFormat({
  ext: 'r3d',
  mime: 'video/x-red-r3d',
  name: 'RED raw video',
  kind: 'video',
  magic: [
    {offset: 4, bytes: 'RED1'},
    {offset: 4, bytes: 'RED2'},
  ],
  check: head => head.u16(0) === 0,
});

export const wtv = defineFormat({
  ext: 'wtv',
  mime: 'video/x-ms-wtv',
  name: 'Windows recorded TV',
  kind: 'video',
  magic: '\xb7\xd8\0 7I\xda\x11',
});
