import {be32, bytes, le16, le32, padded, zeros} from '../../../test/builders/bytes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {indexZip, KEYNOTE, NUMBERS, PAGES} from '../../../test/builders/iwork.js';
import {buildZip, opcEntries, WORD_MAIN} from '../../../test/builders/zip.js';
import {bySpec, byTool} from '../recipe.js';

const extensionOf = name => name.split('.').at(-1);
const saved = (prepare, input) => name =>
  byTool(name, `${prepare}soffice --headless --convert-to ${extensionOf(name)} --outdir new ${input}; mv new/* $OUT`);
const opc = (name, type, part) =>
  bySpec(name, 'ECMA-376 part 2', () => buildZip(opcEntries(`application/vnd.${type}`, part)));
const odf = (name, type) =>
  bySpec(name, 'OpenDocument 1.3 part 2', () =>
    buildZip([
      ['mimetype', `application/vnd.oasis.opendocument.${type}`, {store: true}],
      ['content.xml', '<a/>'],
    ]),
  );
const compound = (name, source, names, options) =>
  bySpec(name, `[MS-CFB] and ${source}`, () => buildCfb(streams(...names), options));
const iwork = (name, entries) =>
  bySpec(name, "the layout of files that Apple's programs wrote", () => buildZip(entries, {store: true}));

export const recipes = [
  ...[
    'docx_writer.docx',
    'dotx_writer.dotx',
    'docm_writer.docm',
    'doc_writer.doc',
    'odt_writer.odt',
    'ott_writer.ott',
    'rtf_writer.rtf',
    'pdf_writer.pdf',
    'epub_writer.epub',
  ].map(saved('', 'in.txt')),
  ...['xlsx_calc.xlsx', 'xls_calc.xls', 'ods_calc.ods', 'ots_calc.ots', 'xltx_calc.xltx'].map(saved('', 'in.csv')),
  ...['pptx_impress.pptx', 'potx_impress.potx', 'pptm_impress.pptm', 'odp_impress.odp', 'otp_impress.otp'].map(
    saved('pandoc in.md -o a.pptx; ', 'a.pptx'),
  ),
  ...['odg_draw.odg', 'otg_draw.otg'].map(saved('', 'in.png')),
  saved(
    'echo \'<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math>\' > a.mml; ',
    'a.mml',
  )('odf_math.odf'),
  compound('ppt_streams.ppt', '[MS-PPT]', [
    'Current User',
    '\x05SummaryInformation',
    'Pictures',
    'PowerPoint Document',
  ]),
  byTool('docx_pandoc.docx', 'pandoc in.md -o $OUT'),
  byTool(
    'epub_mimetype-last.epub',
    'pandoc in.md -M title=T -o a.epub; unzip a.epub -d a; cd a; zip -r ../$OUT EPUB META-INF mimetype',
  ),
  byTool('ps_ghostscript.ps', 'soffice --headless --convert-to pdf in.txt; pdf2ps in.pdf $OUT', {keep: 2048}),
  byTool('eps_netpbm.eps', 'pngtopnm in.png | pnmtops > $OUT'),
  bySpec('eps_binary-header.eps', 'EPS 3.0, section 5.2', () =>
    bytes('\xc5\xd0\xd3\xc6', le32(30, 24, 0, 0, 0, 0), le16(0xffff), '%!PS-Adobe-3.0 EPSF-3.0\n'),
  ),
  byTool('xps_ghostscript.xps', 'gs -q -sDEVICE=xpswrite -o $OUT -c showpage'),
  byTool('chm_halibut.chm', 'halibut --chm=$OUT in.txt', {keep: 512}),
  saved("echo '<html><p>Text</p></html>' > a.html; ", 'a.html')('oth_writer.oth'),
  byTool('djvu_page.djvu', 'convert in.png a.ppm; c44 a.ppm $OUT'),
  byTool('ods_no-mimetype.ods', 'soffice --headless --convert-to ods in.csv; zip -d in.ods mimetype; mv in.ods $OUT'),
  byTool(
    'pdf_bare-marker.pdf',
    `convert in.png a.tif; tiff2pdf -o a.pdf a.tif; echo 'Sent by the print server.' > $OUT; LC_ALL=C sed '2s/^%//' a.pdf >> $OUT`,
  ),
  byTool(
    'pdf_behind-junk.pdf',
    "convert in.png a.tif; tiff2pdf -o a.pdf a.tif; printf 'Content-Type: application/pdf\\r\\n\\r\\n' | cat - a.pdf > $OUT",
  ),
  bySpec('docx_strict.docx', 'ISO/IEC 29500 Strict', () =>
    buildZip(
      opcEntries(
        WORD_MAIN,
        'word/document.xml',
        'http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument',
      ),
    ),
  ),
  opc('dotm_package.dotm', 'ms-word.template.macroEnabledTemplate.main+xml'),
  opc('xlsm_package.xlsm', 'ms-excel.sheet.macroEnabled.main+xml', 'xl/workbook.xml'),
  opc('ppsx_package.ppsx', 'openxmlformats-officedocument.presentationml.slideshow.main+xml', 'ppt/presentation.xml'),
  opc('xltm_package.xltm', 'ms-excel.template.macroEnabled.main+xml', 'xl/workbook.xml'),
  opc('xlam_package.xlam', 'ms-excel.addin.macroEnabled.main+xml', 'xl/workbook.xml'),
  opc('xlsb_package.xlsb', 'ms-excel.sheet.binary.macroEnabled.main', 'xl/workbook.bin'),
  opc('potm_package.potm', 'ms-powerpoint.template.macroEnabled.main+xml', 'ppt/presentation.xml'),
  opc('ppsm_package.ppsm', 'ms-powerpoint.slideshow.macroEnabled.main+xml', 'ppt/presentation.xml'),
  opc('ppam_package.ppam', 'ms-powerpoint.addin.macroEnabled.main+xml', 'ppt/presentation.xml'),
  opc('thmx_package.thmx', 'openxmlformats-officedocument.themeManager+xml', 'theme/theme/themeManager.xml'),
  ...Object.entries({
    vsdx: 'drawing',
    vstx: 'template',
    vssx: 'stencil',
    vsdm: 'drawing.macroEnabled',
    vstm: 'template.macroEnabled',
    vssm: 'stencil.macroEnabled',
  }).map(([ext, kind]) => opc(`${ext}_package.${ext}`, `ms-visio.${kind}.main+xml`, 'visio/document.xml')),
  odf('odm_package.odm', 'text-master'),
  odf('otm_package.otm', 'text-master-template'),
  odf('odc_package.odc', 'chart'),
  odf('odb_package.odb', 'base'),
  bySpec('hwpx_package.hwpx', 'KS X 6101', () =>
    buildZip({mimetype: 'application/hwp+zip', 'version.xml': '<a/>'}, {store: true}),
  ),
  compound('cfb_other.cfb', 'no application', ['Contents']),
  compound('ooxml-encrypted_streams.docx', '[MS-OFFCRYPTO]', ['EncryptionInfo', 'EncryptedPackage']),
  compound('doc_large-sectors.doc', '[MS-DOC]', ['1Table', 'WordDocument'], {sectorSize: 4096}),
  compound('msg_streams.msg', '[MS-OXMSG]', ['__substg1.0_0037001F', '__properties_version1.0']),
  compound('vsd_streams.vsd', 'the streams of real files', ['VisioDocument']),
  compound('pub_streams.pub', 'the streams of real files', ['Contents', 'Quill', 'Escher']),
  compound('mpp_streams.mpp', 'the streams of real files', ['Props9', '   19', '   29']),
  compound('wps_streams.wps', 'the streams of real files', ['MM', 'MN0', 'MatOST']),
  compound('hwp_streams.hwp', 'HWP 5.0', ['FileHeader', 'DocInfo', 'BodyText']),
  compound('wpd-compound_streams.wpd', "libwpd's reader", ['PerfectOffice_MAIN']),
  bySpec('hwp3_header.hwp', 'HWP 3.0', () => padded('HWP Document File V3.00 \x1a\x01\x02\x03\x04\x05', 158)),
  bySpec('xls-biff_2.xls', "OpenOffice.org's Excel file format", () => le16(0x009, 4, 2, 0x10, 0x0a, 0)),
  bySpec('xls-biff_4.xls', "OpenOffice.org's Excel file format", () => le16(0x409, 6, 0, 0x10, 0, 0x0a, 0)),
  bySpec('wpd_header.wpd', 'the header of real files', () =>
    bytes('\xffWPC', le32(16), [1, 10, 0, 1], zeros(4), 'Text'),
  ),
  bySpec('one_header.one', '[MS-ONESTORE]', () => padded('\xe4R\\{\x8c\xd8\xa7M\xae\xb1Sx\xd0)\x96\xd3', 1024)),
  bySpec('indd_header.indd', 'the XMP specification, part 3', () =>
    padded('\x06\x06\xed\xf5\xd8\x1dF\xe5\xbd1\xef\xe7\xfet\xb7\x1dDOCUMENT\x01', 512),
  ),
  bySpec('pst_header.pst', '[MS-PST]', () => padded(bytes('!BDN', zeros(4), 'SM', le16(23, 19), [1, 1]), 564)),
  bySpec('tnef_header.dat', '[MS-OXTNEF]', () =>
    bytes(le32(0x223e9f78), le16(1), [1], le32(0x89006, 4, 0x10000), le16(1)),
  ),
  bySpec('mobi_header.mobi', 'the Palm database format', () =>
    bytes(padded('Title', 60), 'BOOKMOBI', be32(1, 0), [0, 1], be32(88, 0), zeros(18), 'MOBI', be32(232, 2, 65_001)),
  ),
  iwork('key_09.key', {'index.apxl': '<key:presentation/>'}),
  iwork('pages_09.pages', {'index.xml': '<?xml version="1.0"?><sl:document/>'}),
  iwork('numbers_09.numbers', {'index.xml': '<?xml version="1.0"?><ls:document/>'}),
  iwork('key_2013.key', KEYNOTE),
  iwork('pages_2013.pages', PAGES),
  iwork('numbers_2013.numbers', NUMBERS),
  iwork('key-package_folder.key', {'a.key/Index.zip': indexZip(KEYNOTE)}),
  iwork('pages-package_folder.pages', {'a.pages/Index.zip': indexZip(PAGES)}),
  iwork('numbers-package_folder.numbers', {'a.numbers/Index.zip': indexZip(NUMBERS)}),
  iwork('iwork-encrypted_2013.pages', {'Index/Document.iwa': 'ciphertext', '.iwpv2': zeros(104)}),
];
