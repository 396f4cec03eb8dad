import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const qoi = defineFormat({
  ext: 'qoi',
  mime: 'image/qoi',
  name: 'QOI image',
  kind: 'image',
  aliases: ['image/x-qoi'],
  magic: 'qoif',
  check: head => [3, 4].includes(head.u8(12)) && head.u8(13) <= 1,
});

export const bpg = defineFormat({ext: 'bpg', mime: 'image/bpg', name: 'BPG image', kind: 'image', magic: 'BPG\xfb'});

/** Two characters give the channels and the depth. */
export const flif = defineFormat({
  ext: 'flif',
  mime: 'image/flif',
  name: 'FLIF image',
  kind: 'image',
  magic: 'FLIF',
  check: head => /^[134ACDQSTacd][012]/.test(head.text(4, 2)) && hasBinaryHeader(head),
});

export const icns = defineFormat({
  ext: 'icns',
  mime: 'image/icns',
  name: 'Apple icon',
  kind: 'image',
  aliases: ['image/x-icns'],
  magic: 'icns',
  check: head => head.u32(4) >= 8 && head.u8(4) < 9,
});

export const ktx = defineFormat({
  ext: 'ktx',
  mime: 'image/ktx',
  name: 'KTX texture',
  kind: 'image',
  magic: '\xabKTX 11\xbb\r\n\x1a\n',
});

export const ktx2 = defineFormat({
  ext: 'ktx2',
  mime: 'image/ktx2',
  name: 'KTX 2 texture',
  kind: 'image',
  magic: '\xabKTX 20\xbb\r\n\x1a\n',
});

export const exr = defineFormat({
  ext: 'exr',
  mime: 'image/x-exr',
  name: 'OpenEXR image',
  kind: 'image',
  aliases: ['image/aces'],
  magic: 'v/1\x01',
});

export const hdr = defineFormat({
  ext: 'hdr',
  mime: 'image/vnd.radiance',
  name: 'Radiance image',
  kind: 'image',
  aliases: ['rgbe', 'pic'],
  magic: ['#?RADIANCE\n', '#?RGBE\n'],
  check: head => /\n(?:FORMAT=|[-+][XY] \d)/.test(head.text(0, head.length)),
});

export const dpx = defineFormat({
  ext: 'dpx',
  mime: 'image/dpx',
  name: 'DPX image',
  kind: 'image',
  aliases: ['image/x-dpx'],
  magic: ['SDPX', 'XPDS'],
  check: head => /^V\d/i.test(head.text(8, 2)) && hasBinaryHeader(head),
});

/** The first card is SIMPLE, and the second must be BITPIX (FITS 4.0, 4.4.1.1). */
export const fits = defineFormat({
  ext: 'fits',
  mime: 'image/fits',
  name: 'FITS image',
  kind: 'image',
  aliases: ['fit', 'fts', 'application/fits'],
  magic: 'SIMPLE  =',
  check: head => head.has(80, 'BITPIX  ='),
});

export const ras = defineFormat({
  ext: 'ras',
  mime: 'image/x-sun-raster',
  name: 'Sun raster image',
  kind: 'image',
  aliases: ['sun'],
  magic: 'Y\xa6j\x95',
});

export const xpm = defineFormat({
  ext: 'xpm',
  mime: 'image/x-xpixmap',
  name: 'X pixmap',
  kind: 'image',
  writtenAsText: true,
  magic: '/* XPM */',
  check: head => /\bchar\b[^=]{1,99}=/.test(head.text(0, head.length)),
});

/**
 * No signature: the whole 18-byte header must be consistent (Truevision TGA 2.0). A true-colour or grey image may carry a
 * colour map that its pixels do not use.
 */
export const tga = defineFormat({
  ext: 'tga',
  mime: 'image/x-tga',
  name: 'Targa image',
  kind: 'image',
  aliases: ['image/x-targa', 'image/tga'],
  weak: true,
  magic: [
    {offset: 1, bytes: '\0\x02\0\0\0\0', mask: '\xff\xf6'},
    {offset: 1, bytes: '\x01\x01', mask: '\xff\xf7'},
    {offset: 1, bytes: '\x01\x02', mask: '\xff\xf6'},
  ],
  check(head) {
    const depth = head.u8(16);
    const hasMap = head.u8(1) === 1;
    const isMapped = (head.u8(2) & 3) === 1;
    const isGrey = (head.u8(2) & 3) === 3;
    const hasSoundMap = hasMap
      ? [15, 16, 24, 32].includes(head.u8(7)) && head.u16(5, true) > 0 && head.u16(3, true) + head.u16(5, true) <= 256
      : [0, 15, 16, 24, 32].includes(head.u8(7));
    const depths = isMapped ? [8] : isGrey ? [1, 8, 16] : [15, 16, 24, 32];
    const isSide = (at: number): boolean => head.u16(at, true) > 0 && head.u16(at, true) <= 32_768;
    return hasSoundMap && depths.includes(depth) && isSide(12) && isSide(14) && (head.u8(17) & 0xcf) <= 8;
  },
});
