import {cfb, readCfbRoot} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {riffHas, riffMagic} from '@filepeek/containers/riff';
import {defineFormat, sharedCheck, type View} from '@filepeek/core';

export const ilbm = defineFormat({
  ext: 'iff',
  mime: 'image/x-ilbm',
  name: 'Amiga bitmap',
  kind: 'image',
  aliases: ['ilbm', 'lbm'],
  magic: [riffMagic('ILBM', 'FORM'), riffMagic('PBM ', 'FORM'), riffMagic('ACBM', 'FORM')].flat(),
  check: riffHas('BMHD'),
});

export const dcx = defineFormat({
  ext: 'dcx',
  mime: 'image/x-dcx',
  name: 'Multi-page PCX image',
  kind: 'image',
  magic: '\xb1h\xde:',
});

export const photoCd = defineFormat({
  ext: 'pcd',
  mime: 'image/x-photo-cd',
  name: 'Photo CD image',
  kind: 'image',
  weak: true,
  magic: {offset: 2048, bytes: 'PCD_IPI'},
  check: hasBinaryHeader,
});

export const wpg = defineFormat({
  ext: 'wpg',
  mime: 'image/x-wpg',
  name: 'WordPerfect graphic',
  kind: 'image',
  drawing: true,
  magic: '\xffWPC',
  check: head => head.u8(9) === 22,
});

export const mdi = defineFormat({
  ext: 'mdi',
  mime: 'image/vnd.ms-modi',
  name: 'Office document image',
  kind: 'image',
  magic: 'EP*\0',
  check: hasBinaryHeader,
});

/** The header's size, version 7, the kind of pixmap and its depth (XWDFile.h). */
export const xwd = defineFormat({
  ext: 'xwd',
  mime: 'image/x-xwindowdump',
  name: 'X window dump',
  kind: 'image',
  magic: [{offset: 4, bytes: '\0\0\0\x07\0\0\0'}],
  weak: true,
  check: head =>
    head.u32(0) >= 100 &&
    head.u32(0) < 4096 &&
    head.u32(8) <= 2 &&
    head.u32(12) > 0 &&
    head.u32(12) <= 32 &&
    head.u32(28) <= 1,
});

/** A size and a frame, then the version. Version 1 has a short mark, so a clip region or a comment must follow. */
function isPicture(head: View, at: number): boolean {
  const side = (from: number): number => (head.u16(at + from + 4) - head.u16(at + from)) & 0xffff;
  const hasFrame = side(2) > 0 && side(2) < 0x8000 && side(4) > 0 && side(4) < 0x8000;
  return (
    hasFrame &&
    (head.has(at + 10, '\0\x11\x02\xff') || /^\x11\x01(?:\x01\0\n|\xa0\0\x82|\xa1\0)/.test(head.text(at + 10, 5)))
  );
}

/** In a file, 512 bytes for the application come first. On the clipboard they do not. */
export const pict = defineFormat({
  ext: 'pict',
  mime: 'image/x-pict',
  name: 'QuickDraw picture',
  kind: 'image',
  aliases: ['pct', 'pic'],
  weak: true,
  magic: [
    {offset: 522, bytes: '\0\x11\x02\xff'},
    {offset: 522, bytes: '\x11\x01'},
    {offset: 10, bytes: '\0\x11\x02\xff\x0c\0'},
  ],
  check: head => isPicture(head, 0) || isPicture(head, 512),
});

/** An image object, or the view that wraps one: their class ids are 56616000 and 56616700. */
export const flashPix = defineFormat({
  ext: 'fpx',
  mime: 'image/vnd.fpx',
  name: 'FlashPix image',
  kind: 'image',
  parent: cfb,
  variety: true,
  check: sharedCheck(readCfbRoot, ({clsid}) => clsid.startsWith('aVT\xc1\xce\x11', 2)),
});
