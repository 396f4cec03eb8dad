// The signatures that file-type uses. For most formats, that is the first one that the format declares.
import type {Format, Magic, Signature} from '@filepeek/core';
import * as archive from '@filepeek/detectors-archive';
import * as data from '@filepeek/detectors-data';
import * as image from '@filepeek/detectors-image';
import * as media from '@filepeek/detectors-media';
import * as office from '@filepeek/detectors-office';
import * as system from '@filepeek/detectors-system';
import * as text from '@filepeek/detectors-text';

type Row = readonly [Format, Magic];

/** The first `count` declared signatures, each cut to `length` bytes. */
function declared(format: Format, count: number, length?: number): Row {
  return [format, format.signatures.slice(0, count).map(each => ({...each, bytes: each.bytes.slice(0, length)}))];
}

const at = (offset: number, ...alternatives: string[]): Signature[] =>
  alternatives.map(bytes => ({offset, bytes, mask: ''}));

const brands = (...names: string[]): Signature[] => at(4, ...names.map(name => `ftyp${name}`));

/** Two parts with any bytes between them. */
function apart(start: string, gap: number, end: string, offset = 0): Signature {
  return {offset, bytes: start + '\0'.repeat(gap) + end, mask: '\xff'.repeat(start.length) + '\0'.repeat(gap)};
}

const oggWith = (codec: string): Signature => {
  // file-type reads eight bytes there, whichever name it finds.
  const {offset, bytes, mask} = apart('OggS', 24, codec);
  return {offset, bytes: bytes.padEnd(36, '\0'), mask: mask.padEnd(bytes.length, '\xff').padEnd(36, '\0')};
};

// biome-ignore format: rows of one kind share a line
const EXCEPTIONS = new Map<Format, Magic>([
  // It takes more of the declared signatures, or fewer bytes of them.
  declared(archive.rar, 2), declared(archive.cpio, 4), declared(archive.cab, 2, 4), declared(data.parquet, 2),
  declared(data.sav, 2), declared(image.jxl, 2), declared(media.swf, 2), declared(system.macho, 4),
  declared(image.jxr, 1, 3), declared(data.drc, 1, 5), declared(media.amr, 1, 5), declared(media.avi, 1, 11),
  declared(media.voc, 1, 19),
  ...[
    archive.crx, archive.lz, image.psd, media.dsf, media.mid, media.rm, office.chm, office.pdf, system.ttc,
  ].map(format => declared(format, 1, 4)),

  // It looks at other bytes.
  [archive.zip, ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08']],
  [archive.deb, '!<arch>\ndebian-binary'],
  [archive.compress, ['\x1f\x9d', '\x1f\xa0']],
  [archive.lzh, at(2, ...'h0 h1 h2 h3 h4 h5 h6 h7 hd zs z4 z5'.split(' ').map(method => `-l${method}-`))],
  [archive.tar, at(257, 'ustar\0', 'ustar ')],
  [archive.iso, at(32_769, 'CD001')],
  [data.dwg, ['AC100', 'AC101', 'AC102', 'AC103', 'AC104']],
  [data.fbx, 'Kaydara FBX Binary  \0'],
  [data.shp, '\0\0\x27\n'.padEnd(14, '\0')],
  [data.sqlite, ['SQLite format', 'SQLi']],
  [data.stl, 'solid '],
  [image.gif, ['GIF8', 'GIF']],
  [image.jls, '\xff\xd8\xff\xf7'],
  [media.aif, [apart('FORM', 4, 'AIFF'), apart('FORM', 4, 'AIFC')]],
  [media.dff, apart('FRM8', 8, 'DSD ')],
  [media.mov, [...brands('qt'), ...at(4, 'moov', 'mdat', 'free', 'wide')]],
  [media.mpc, ['MPCK', 'MP+']],
  [media.mpg, ['\0\0\x01\xb3', '\0\0\x01\xba']],
  [office.eps, ['\xc5\xd0\xd3\xc6', apart('%!PS-Adobe-', 3, ' EPSF-')]],
  [office.ps, ['%!PS', '%!FontType']],
  [system.eot, ['\0\0\x01', '\x01\0\x02', '\x02\0\x02'].map(version => apart(version, 23, 'LP', 8))],
  [system.otf, 'OTTO\0'],
  [system.ttf, '\0\x01\0\0\0'],
  [system.woff, ['wOFF\0\x01\0\0', 'wOFFOTTO']],
  [system.woff2, ['wOF2\0\x01\0\0', 'wOF2OTTO']],
  [text.ics, 'BEGIN:VCALENDAR'],
  [text.pgp, '-----BEGIN PGP MESSAGE-----'],
  [text.reg, 'REGEDIT4\r\n'],
  [text.vcf, 'BEGIN:VCARD'],
  [text.vtt, [...'\n\r\t \0'].map(end => `WEBVTT${end}`)],
  [text.xml, '<?xml '],

  [image.avif, brands('avif', 'avis')], [image.cr3, brands('crx ')],
  [image.heic, brands('heic', 'heix')], [image.heicSequence, brands('hevc', 'hevx')],
  [image.heif, brands('mif1')], [image.heifSequence, brands('msf1')],
  [media.m4a, brands('M4A')], [media.m4b, brands('M4B')], [media.m4p, brands('M4P')], [media.m4v, brands('M4V')],
  [media.f4a, brands('F4A')], [media.f4b, brands('F4B')], [media.f4p, brands('F4P')], [media.f4v, brands('F4V')],
  [media.threeG2, brands('3g2')], [media.threeGp, brands('3g')],
  [media.mp4, [' ', '@', '`'].map(bits => ({offset: 4, bytes: `ftyp${bits}`, mask: '\xff\xff\xff\xff\x60'}))],

  [media.opus, oggWith('OpusHead')], [media.ogv, oggWith('\x80theora')], [media.ogm, oggWith('\x01video\0')],
  [media.oga, oggWith('\x7fFLAC')], [media.spx, oggWith('Speex  ')], [media.ogg, oggWith('\x01vorbis')],
  [media.ogx, oggWith('')],

  // A signature is not enough for it. `x\x01` is for dmg, but zlib streams start with that.
  ...[
    archive.ar, archive.asar, archive.dmg, image.dib, image.tif, media.aac, media.asf, media.mkv, media.mp1, media.mp2,
    media.mp3, media.mts, media.webm, system.javaClass,
  ].map(format => declared(format, 0)),
]);

export const magicOf = (format: Format): Magic =>
  EXCEPTIONS.get(format) ?? (format.parent ? [] : format.signatures.slice(0, 1));
