import {defineFormat, type View} from '@filepeek/core';

/** JPEG-LS shares JPEG's markers. Its frame header, F7, comes first or after a SPIFF header or comments (T.87, C.1). */
function isJpegLs(head: View): boolean {
  for (let at = 2; ; ) {
    const marker = head.u8(at + 1);
    if (marker === 0xd8) at += 2;
    else if (marker === 0xe8 || marker === 0xfe) at += 2 + head.u16(at + 2);
    else return marker === 0xf7;
  }
}

export const jpg = defineFormat({
  ext: 'jpg',
  mime: 'image/jpeg',
  name: 'JPEG image',
  kind: 'image',
  aliases: ['jpeg', 'jpe', 'jfif', 'pjpeg', 'mpo', 'image/jpg', 'image/pjpeg'],
  magic: '\xff\xd8\xff',
  check: head => head.lacks(4) || (head.u8(3) >= 0xc0 && !isJpegLs(head)),
});

export const jls = defineFormat({
  ext: 'jls',
  mime: 'image/jls',
  name: 'JPEG-LS image',
  kind: 'image',
  magic: '\xff\xd8\xff',
  check: isJpegLs,
});

/** The signature box, then a `ftyp` box of any size with this brand (T.800, I.5). */
function jpeg2000Magic(brand: string): {bytes: string; mask: string} {
  return {bytes: `\0\0\0\x0cjP  \r\n\x87\nsizeftyp${brand}`, mask: `${'\xff'.repeat(12)}\0\0\0\0`};
}

export const jp2 = defineFormat({
  ext: 'jp2',
  mime: 'image/jp2',
  name: 'JPEG 2000 image',
  kind: 'image',
  magic: jpeg2000Magic('jp2 '),
});

export const jpx = defineFormat({
  ext: 'jpx',
  mime: 'image/jpx',
  name: 'Extended JPEG 2000 image',
  kind: 'image',
  aliases: ['jpf', 'jp2'],
  magic: jpeg2000Magic('jpx '),
});

export const jpm = defineFormat({
  ext: 'jpm',
  mime: 'image/jpm',
  name: 'Compound JPEG 2000 image',
  kind: 'image',
  magic: jpeg2000Magic('jpm '),
});

export const jph = defineFormat({
  ext: 'jph',
  mime: 'image/jph',
  name: 'High-throughput JPEG 2000 image',
  kind: 'image',
  magic: jpeg2000Magic('jph '),
});

export const mj2 = defineFormat({
  ext: 'mj2',
  mime: 'image/mj2',
  name: 'Motion JPEG 2000',
  kind: 'video',
  aliases: ['video/mj2'],
  magic: [jpeg2000Magic('mjp2'), jpeg2000Magic('mj2s')],
});

export const j2c = defineFormat({
  ext: 'j2c',
  mime: 'image/j2c',
  name: 'JPEG 2000 codestream',
  kind: 'image',
  aliases: ['j2k', 'jpc', 'jhc', 'image/jphc'],
  magic: '\xffO\xffQ',
});

export const jxr = defineFormat({
  ext: 'jxr',
  mime: 'image/vnd.ms-photo',
  name: 'JPEG XR image',
  kind: 'image',
  aliases: ['wdp', 'hdp', 'image/jxr'],
  magic: ['II\xbc\x01', 'II\xbc\0'],
});

/** A codestream, or the signature box of a file that wraps one (ISO/IEC 21122). */
export const jxs = defineFormat({
  ext: 'jxs',
  mime: 'image/jxsc',
  name: 'JPEG XS image',
  kind: 'image',
  aliases: ['jxsc', 'jxsv', 'image/jxs', 'video/jxsv'],
  magic: ['\xff\x10\xffP\0', '\0\0\0\x0cJXS \r\n\x87\n'],
});

export const jng = defineFormat({
  ext: 'jng',
  mime: 'image/x-jng',
  name: 'JNG image',
  kind: 'image',
  aliases: ['video/x-jng'],
  magic: '\x8bJNG\r\n\x1a\n',
});

export const jbig2 = defineFormat({
  ext: 'jb2',
  mime: 'image/x-jbig2',
  name: 'JBIG2 image',
  kind: 'image',
  aliases: ['jbig2'],
  magic: '\x97JB2\r\n\x1a\n',
});
