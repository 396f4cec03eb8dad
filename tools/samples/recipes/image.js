import {box, ftyp} from '../../../test/builders/boxes.js';
import {be16, be32, bytes, le16, le32, le64, padded, zeros} from '../../../test/builders/bytes.js';
import {buildTiff} from '../../../test/builders/tiff.js';
import {bySpec, byTool} from '../recipe.js';

const converted = name => byTool(name, 'convert in.png $OUT');
const heif = (name, ...brands) => bySpec(name, 'ISO/IEC 23008-12', () => bytes(ftyp(...brands), box('meta', zeros(4))));
const jpeg2000 = (name, brand) =>
  bySpec(name, 'ITU-T T.800, annex I', () =>
    bytes(box('jP  ', '\r\n\x87\n'), ftyp(brand, brand), box('jp2h', zeros(22))),
  );
const raw = (name, fields) => bySpec(name, "TIFF/EP and ExifTool's tag tables", () => buildTiff(fields));
const jxl = (name, change, options, more) =>
  byTool(`jxl_${name}.jxl`, `convert in.png ${change} a.png; cjxl ${options} a.png $OUT`, more);
const drawn = name =>
  byTool(name, `soffice --headless --convert-to ${name.slice(-3)} in.png; mv in.${name.slice(-3)} $OUT`, {keep: 4096});

export const recipes = [
  ...[
    'png_rgb.png',
    'jpg_baseline.jpg',
    'gif_still.gif',
    'webp_lossy.webp',
    'bmp_v5.bmp',
    'ico_16.ico',
    'tif_rgb.tif',
    'psd_rgb.psd',
    'psb_rgb.psb',
    'dds_dxt.dds',
    'pcx_rgb.pcx',
    'pbm_raw.pbm',
    'pgm_raw.pgm',
    'ppm_raw.ppm',
    'pam_rgb.pam',
    'exr_half.exr',
    'hdr_rgbe.hdr',
    'dpx_rgb.dpx',
    'fits_rgb.fits',
    'tga_rgb.tga',

    'ras_rgb.ras',

    'xpm_rgb.xpm',
    'jp2_rgb.jp2',
    'j2c_rgb.j2k',
  ].map(converted),
  byTool('bmp_os2.bmp', 'convert in.png BMP2:$OUT'),
  byTool('gif_87a.gif', 'convert in.png GIF87:$OUT'),
  byTool('tga_mapped-rle.tga', 'convert in.png -type Palette -compress RLE $OUT'),
  bySpec('tga_unused-map.tga', 'Truevision TGA 2.0', () =>
    bytes([0, 1, 2], le16(0, 256), [24], le16(0, 0, 2, 2), [24, 0], zeros(256 * 3), zeros(2 * 2 * 3)),
  ),
  byTool('ppm_plain.ppm', 'convert in.png -compress None -set comment hello $OUT'),
  byTool('tif_big-endian.tif', 'convert in.png -define tiff:endian=msb $OUT'),
  byTool('bigtiff_rgb.tif', 'convert in.png TIFF64:$OUT'),
  byTool('webp_lossless.webp', 'cwebp -lossless in.png -o $OUT'),
  byTool('apng_two-frames.apng', 'ffmpeg -f lavfi -i testsrc=s=16x16:r=2:d=1 $OUT'),
  byTool('qoi_rgb.qoi', 'ffmpeg -i in.png $OUT'),
  byTool('jls_rgb.jls', 'ffmpeg -i in.png $OUT'),
  byTool('avif_still.avif', 'avifenc in.png $OUT'),
  byTool('heic_still.heic', 'heif-enc in.png -o $OUT'),
  byTool('jxl_codestream.jxl', 'cjxl in.png $OUT'),
  byTool('jxl_container.jxl', 'cjxl --container=1 in.png $OUT'),
  byTool('jxr_rgb.jxr', 'convert in.png BMP3:a.bmp; JxrEncApp -i a.bmp -o $OUT'),
  byTool('icns_16.icns', 'convert in.png PNG32:a.png; png2icns $OUT a.png'),
  byTool('dcm_capture.dcm', 'convert in.png a.jpg; img2dcm a.jpg $OUT'),
  byTool('svg_draw.svg', 'soffice --headless --convert-to svg in.png; mv in.svg $OUT'),
  byTool('cur_16.cur', 'icotool --create --cursor -o $OUT in.png'),
  byTool('dib_v3.dib', 'convert in.png BMP3:a.bmp; tail -c +15 a.bmp > $OUT'),
  byTool('dcm_bare-implicit.dcm', 'convert in.png a.jpg; img2dcm a.jpg a.dcm; dcmdjpeg -F +ti a.dcm $OUT'),
  byTool('dcm_bare-explicit.dcm', 'convert in.png a.jpg; img2dcm a.jpg a.dcm; dcmdjpeg -F +te a.dcm $OUT'),
  byTool('dcm_bare-big-endian.dcm', 'convert in.png a.jpg; img2dcm a.jpg a.dcm; dcmdjpeg -F +tb a.dcm $OUT'),
  byTool('ico_png.ico', 'icotool --create -o $OUT --raw in.png'),
  jxl('lossless', '', '-d 0'),
  jxl('progressive', '-resize 301x77!', '-p --progressive_dc=1', {keep: 512}),
  jxl('grey-alpha', '-colorspace Gray -alpha set -channel A -evaluate set 50%', '-d 0'),
  jxl('noise', '-resize 64x40!', '--photon_noise=ISO3200'),
  jxl('hdr', '-depth 16', '--intensity_target=4000'),
  byTool('jxl_animation.jxl', 'ffmpeg -f lavfi -i testsrc=s=33x17:r=2:d=1 a.apng; cjxl a.apng $OUT'),
  byTool('jxl_float.jxl', 'convert in.png a.pfm; cjxl -x color_space=RGB_D65_202_Rel_PeQ a.pfm $OUT'),
  byTool(
    'jxl_icc.jxl',
    'convert in.png a.ppm; cjxl -d 0 -x icc_pathname=/usr/share/color/icc/compatibleWithAdobeRGB1998.icc a.ppm $OUT',
  ),
  byTool('dib_core-16-bit.dib', 'convert in.png -define bmp:subtype=RGB565 BMP2:a.bmp; tail -c +15 a.bmp > $OUT'),
  byTool(
    'jxl_long-icc.jxl',
    'ffmpeg -f lavfi -i testsrc=s=67x45 -frames:v 1 a.ppm; cjxl -e 3 -d 0 -x icc_pathname=/usr/share/color/icc/sRGB.icc a.ppm $OUT',
    {keep: 512},
  ),
  drawn('emf_drawing.emf'),
  drawn('wmf_placeable.wmf'),
  bySpec('wmf_bare.wmf', '[MS-WMF] 2.3.2.2', () =>
    bytes(le16(1, 9, 0x300), le32(12), le16(0), le32(3), le16(0), le32(3), le16(0)),
  ),
  bySpec(
    'svg_entities.svg',
    'SVG 1.1',
    () => '<!-- a > b -->\n<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>\n<svg xmlns="&ns;"/>\n',
  ),
  heif('avif_generic-brand.avif', 'mif1', 'mif1', 'avif'),
  heif('heic-sequence_brands.heic', 'msf1', 'msf1', 'hevc'),
  heif('heif_brands.heif', 'mif1', 'mif1', 'jpeg'),
  heif('heif-sequence_brands.heif', 'msf1', 'msf1', 'iso8'),
  jpeg2000('jpx_brand.jpf', 'jpx '),
  jpeg2000('jph_brand.jph', 'jph '),
  jpeg2000('jpm_brand.jpm', 'jpm '),
  jpeg2000('mj2_brand.mj2', 'mjp2'),
  raw('dng_version.dng', {271: 'NIKON CORPORATION', 330: {262: 32_803}, 50706: 0x0401}),
  raw('nef_subdirectory.nef', {271: 'NIKON CORPORATION', 330: {259: 34_713, 262: 32_803}}),
  raw('arw_subdirectory.arw', {271: 'SONY', 330: {259: 32_767, 262: 32_803}}),
  raw('pef_first-directory.pef', {259: 65_535, 262: 32_803, 271: 'PENTAX Corporation'}),
  raw('tif_from-a-nikon.tif', {259: 1, 262: 2, 271: 'NIKON CORPORATION', 330: {262: 2}}),
  bySpec('cr2_header.cr2', "ExifTool's CR2 reader", () =>
    bytes('II*\0', le32(16), 'CR\x02\0', le32(0), le16(1, 256, 4), le32(1, 8, 0)),
  ),
  bySpec('cr3_brand.cr3', "ExifTool's QuickTime reader", () => bytes(ftyp('crx ', 'crx ', 'isom'), box('moov'))),
  bySpec('crw_header.crw', 'CIFF 1.0', () => bytes('II', le32(26), 'HEAPCCDR', le16(2, 1), zeros(14))),
  bySpec('orf_header.orf', "ExifTool's ORF reader", () => bytes('IIRO', buildTiff({271: 'OLYMPUS'}).subarray(4))),
  bySpec('rw2_header.rw2', "ExifTool's RW2 reader", () => bytes('IIU\0', le32(24), '\x88\xe7t\xd8', zeros(18))),
  bySpec('raf_header.raf', "ExifTool's RAF reader", () => padded('FUJIFILMCCD-RAW 0201FF383501X100', 148)),
  bySpec('bpg_header.bpg', 'BPG 0.9.5', () => bytes('BPG\xfb', [0x20, 0, 16, 16, 0], zeros(8))),
  bySpec('flif_header.flif', 'FLIF16', () => bytes('FLIF31', [15, 15, 0], zeros(8))),
  bySpec('ktx_header.ktx', 'KTX 1', () =>
    bytes('\xabKTX 11\xbb\r\n\x1a\n', le32(0x04030201, 0x1401, 1, 0x1908, 0x8058, 0x1908, 1, 1, 0, 0, 1, 1, 0, 4, 0)),
  ),
  bySpec('ktx2_header.ktx2', 'KTX 2.0', () =>
    bytes('\xabKTX 20\xbb\r\n\x1a\n', le32(37, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0), le64(0, 0)),
  ),
  bySpec('jls_spiff.jls', 'ITU-T T.87', () =>
    bytes(
      '\xff\xd8\xff\xe8',
      be16(32),
      padded('SPIFF\0', 30),
      '\xff\xe8',
      be16(8),
      be32(1),
      '\xff\xd8\xff\xf7',
      be16(11),
      zeros(9),
    ),
  ),
];
