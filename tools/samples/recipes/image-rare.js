import {ftyp} from '../../../test/builders/boxes.js';
import {be16, be32, bytes, le16, le32, le64, padded, zeros} from '../../../test/builders/bytes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildTiff} from '../../../test/builders/tiff.js';
import {buildZip} from '../../../test/builders/zip.js';
import {bySpec, byTool} from '../recipe.js';

const savedByGimp = (name, procedure, options = '') => {
  const script = `(let ((image (car (gimp-file-load 1 "in.png" "in.png"))))
    (${procedure} 1 image (car (gimp-image-get-active-layer image)) "'$OUT'" "out" ${options}))`;
  return byTool(name, `GIMP2_DIRECTORY=$PWD/gimp gimp-console -df -b '${script}' -b '(gimp-quit 0)'`, {keep: 200});
};

const PGF_WRITER = `#include <libpgf/PGFimage.h>
int main() { CPGFImage image; PGFHeader header; header.width = header.height = 16; header.bpp = 8; header.channels = 1;
header.mode = ImageModeGrayScale; image.SetHeader(header); UINT8 pixels[256] = {}; image.ImportBitmap(16, pixels, 8);
CPGFFileStream out(1); image.Write(&out); }`;

export const recipes = [
  bySpec('3fr_header.3fr', 'TIFF/EP', () => buildTiff({271: 'Hasselblad', 330: {262: 32_803}})),
  bySpec('fff_header.fff', 'TIFF/EP', () => buildTiff({330: {262: 32_803}, 46279: 1})),
  bySpec('erf_header.erf', 'TIFF/EP', () => buildTiff({271: 'SEIKO EPSON CORP.', 330: {262: 32_803}})),
  bySpec('kdc_header.kdc', 'TIFF/EP', () => buildTiff({271: 'EASTMAN KODAK COMPANY', 272: 'P850', 330: {259: 1}})),
  bySpec('dcr_header.dcr', 'TIFF/EP', () => buildTiff({271: 'Kodak', 272: 'DCS Pro 14N', 330: {262: 32_803}})),
  bySpec('mef_header.mef', 'TIFF/EP', () => buildTiff({271: 'Mamiya-OP Co.,Ltd.', 330: {262: 32_803}})),
  bySpec('mos_header.mos', 'TIFF/EP', () => buildTiff({259: 99, 262: 1, 34310: 'PKTS'})),
  bySpec('srw_header.srw', 'TIFF/EP', () => buildTiff({271: 'SAMSUNG', 330: {259: 32_770}})),
  bySpec('iiq_header.iiq', 'the header of a real file', () => bytes('II*\0', le32(16), 'IIIICwaR', zeros(6))),
  bySpec('mrw_header.mrw', 'the header of a real file', () =>
    bytes('\0MRM', be32(32), '\0PRD', be32(24), padded('27200001', 24)),
  ),
  bySpec('x3f_header.x3f', 'the header of a real file', () => padded(bytes('FOVb', le16(2, 2)), 40)),
  bySpec('kra_header.kra', 'the header of a real file', () =>
    buildZip({mimetype: 'application/x-krita', 'maindoc.xml': '<DOC/>'}, {store: true}),
  ),
  bySpec('ora_header.ora', 'OpenRaster 0.0.6', () => buildZip({mimetype: 'image/openraster', 'stack.xml': '<image/>'}, {store: true})),
  bySpec('sketch_header.sketch', 'the header of a real file', () =>
    buildZip({'document.json': '{}', 'pages/A.json': '{}', 'meta.json': '{}'}),
  ),
  bySpec('fig_header.fig', 'the header of a real file', () => buildZip({'canvas.fig': 'fig-kiwi', 'meta.json': '{}'})),
  bySpec('fig-canvas_header.fig', 'the header of a real file', () => bytes('fig-kiwi', le32(20, 0))),
  bySpec('afdesign_header.afdesign', 'the header of a real file', () =>
    padded(bytes('\0\xffKA', le32(10), 'nsrP#Inf'), 64),
  ),
  bySpec('psp_header.psp', 'the header of a real file', () =>
    bytes(padded('Paint Shop Pro Image File\n\x1a', 32), le16(10, 0)),
  ),
  bySpec('ase_header.ase', 'the Aseprite file specification', () =>
    bytes(padded(bytes(le32(144), le16(0xa5e0, 1, 8, 8, 32)), 128), padded(bytes(le32(16), le16(0xf1fa)), 16)),
  ),
  bySpec('avci_header.avci', 'ISO/IEC 23008-12', () => ftyp('avci', 'mif1')),
  bySpec('hej2_header.hej2', 'ISO/IEC 15444-16', () => ftyp('j2ki', 'mif1')),
  bySpec('jxs_header.jxs', 'the header of a real file', () => padded('\xff\x10\xffP\0\x04\x08\x80\xff\x12\0\x1a', 40)),
  byTool('jng_tool.jng', 'convert in.png $OUT'),
  bySpec('jb2_header.jb2', 'ITU-T T.88, D.4', () => bytes('\x97JB2\r\n\x1a\n\x01', be32(1))),
  byTool('pfm_tool.pfm', 'convert in.png $OUT', {keep: 200}),
  bySpec('blp_header.blp', 'the header of a real file', () => padded(bytes('BLP2', le32(1, 2, 16, 16)), 148)),
  bySpec('pic_header.pic', 'the header of a real file', () =>
    bytes(padded('S\x80\xf64@mp\xa4', 88), 'PICT', be16(1, 1)),
  ),
  byTool('sgi_tool.sgi', 'convert in.png $OUT', {keep: 600}),
  byTool('miff_tool.miff', 'convert in.png $OUT', {keep: 600}),
  bySpec('czi_header.czi', 'the header of a real file', () =>
    bytes(padded('ZISRAWFILE', 16), le64(512, 512), le32(1, 0)),
  ),
  bySpec('xisf_header.xisf', 'XISF 1.0', () => bytes('XISF0100', le32(28, 0), '<?xml version="1.0"?><xisf/>')),
  bySpec('nii_version-2.nii', 'NIfTI-2', () => padded(bytes(be32(540), 'n+2\0\r\n\x1a\n'), 540)),
  byTool('iff_tool.iff', 'pngtopnm in.png | ppmtoilbm > $OUT'),
  byTool('dcx_tool.dcx', 'convert in.png $OUT', {keep: 64}),
  byTool('pcd_tool.pcd', 'convert in.png $OUT', {keep: 2100}),
  bySpec('wpg_header.wpg', 'the header of a real file', () => padded('\xffWPC\x10\0\0\0\x01\x16\x01', 24)),
  bySpec('mdi_header.mdi', 'the header of a real file', () => padded(bytes('EP*\0', le32(8)), 16)),
  byTool('xwd_tool.xwd', 'ffmpeg -i in.png $OUT', {keep: 200}),
  byTool('pict_tool.pict', 'convert in.png $OUT', {keep: 700}),
  bySpec('fpx_header.fpx', 'the header of a real file', () =>
    buildCfb(streams('\x05Transform 000001'), {clsid: Buffer.from('0067615654c1ce11855300aa00a1f95b', 'hex')}),
  ),
  savedByGimp('xcf_tool.xcf', 'gimp-xcf-save'),
  savedByGimp('gbr_tool.gbr', 'file-gbr-save', '10 "Brush"'),
  savedByGimp('pat_tool.pat', 'file-pat-save', '"Pattern"'),
  byTool('astc_tool.astc', 'astcenc -cl in.png $OUT 4x4 -fast'),
  byTool('ff_tool.ff', 'png2ff < in.png > $OUT', {keep: 200}),
  byTool('nii_tool.nii', 'nifti_tool -make_im -prefix $OUT'),
  byTool(
    'mrc_tool.mrc',
    `python3 -c "import mrcfile, numpy; mrcfile.new('$OUT', numpy.zeros((4, 4), 'int8')).close()"`,
  ),
  byTool('pgf_tool.pgf', `echo '${PGF_WRITER}' > a.cc; g++ -D__POSIX__ a.cc -lpgf; ./a.out > $OUT`),
  byTool('cgm_tool.cgm', 'echo 0 0 1 1 | graph -T cgm > $OUT', {keep: 400}),
];
