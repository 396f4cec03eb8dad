import {be32, bytes, le16, le32, padded, patched, utf16le} from '../../../test/builders/bytes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildZip, opcEntries} from '../../../test/builders/zip.js';
import {bySpec, byTool} from '../recipe.js';

/** The BOF record of release 3 and later. Byte 20 names the character set. */
const lotusStart = version => patched(padded(le16(0, 26, version, 4), 30), 20, [1]);

export const recipes = [
  bySpec('shw_header.shw', 'the header of a real file', () => buildCfb(streams('SlideShow', 'PerfectOffice_MAIN'))),
  bySpec('wb3_header.wb3', 'the header of a real file', () =>
    buildCfb(streams('PerfectOffice_MAIN'), {content: '\0\0\x02\0\x07\x10'}),
  ),
  bySpec('qpw_header.qpw', 'the header of a real file', () => buildCfb(streams('NativeContent_MAIN'))),
  bySpec('wks_header.wks', 'the header of a real file', () => bytes(le16(0, 2, 0x404, 1, 0))),
  bySpec('wk1_header.wk1', 'the header of a real file', () => bytes(le16(0, 2, 0x406, 6, 8, 0, 0, 0, 0, 1, 0))),
  bySpec('wk3_header.wk3', 'the header of a real file', () => lotusStart(0x1000)),
  bySpec('wk4_header.wk4', 'the header of a real file', () => lotusStart(0x1002)),
  bySpec('123_header.123', 'the header of a real file', () => lotusStart(0x1005)),
  bySpec('wq1_header.wq1', 'the header of a real file', () => bytes(le16(0, 2, 0x5120, 1, 0))),
  bySpec('wb1_header.wb1', 'the header of a real file', () => bytes(le16(0, 2, 0x1001, 1, 0))),
  bySpec('works-sheet_header.wks', 'the header of a real file', () => bytes(le16(255, 2, 0x404, 1, 0))),
  bySpec('sdw_header.sdw', 'the header of a real file', () => buildCfb(streams('StarWriterDocument'))),
  bySpec('sdc_header.sdc', 'the header of a real file', () => buildCfb(streams('StarCalcDocument'))),
  bySpec('sda_header.sda', 'the header of a real file', () =>
    buildCfb(streams('StarDrawDocument3'), {clsid: Buffer.from('a005892ebd85d11189d0008029e4b0b1', 'hex')}),
  ),
  bySpec('sdd_header.sdd', 'the header of a real file', () => buildCfb(streams('StarDrawDocument3'))),
  bySpec('smf_header.smf', 'the header of a real file', () => buildCfb(streams('StarMathDocument'))),
  bySpec('sxw_header.sxw', 'the header of a real file', () =>
    buildZip({
      'META-INF/manifest.xml':
        '<manifest><file-entry media-type="application/vnd.sun.xml.writer" full-path="/"/></manifest>',
    }),
  ),
  bySpec('sxc_header.sxc', 'the header of a real file', () => buildZip({mimetype: 'application/vnd.sun.xml.calc'}, {store: true})),
  bySpec('sxi_header.sxi', 'the header of a real file', () => buildZip({mimetype: 'application/vnd.sun.xml.impress'}, {store: true})),
  bySpec('sxd_header.sxd', 'the header of a real file', () => buildZip({mimetype: 'application/vnd.sun.xml.draw'}, {store: true})),
  bySpec('oxt_header.oxt', "the OpenOffice developer's guide", () =>
    buildZip({
      'META-INF/manifest.xml':
        '<manifest><file-entry media-type="application/vnd.sun.star.configuration-data" full-path="a.xcu"/></manifest>',
    }),
  ),
  bySpec('word2_header.doc', 'the header of a real file', () => padded('\xdb\xa5-\0x@\t\x08', 64)),
  bySpec('wri_header.wri', 'the header of a real file', () => bytes(patched(padded('1\xbe\0\0\0\xab', 128), 96, [2]), 'Text\r\n')),
  bySpec('lwp_header.lwp', 'the header of a real file', () => padded(bytes(padded('WordPro', 16), 'LWP7'), 48)),
  bySpec('cwk_header.cwk', 'the header of a real file', () => padded('\x05\x07\xad\0BOBO\x05\x07\xad', 32)),
  bySpec('idml_header.idml', 'the header of a real file', () =>
    buildZip({mimetype: 'application/vnd.adobe.indesign-idml-package'}, {store: true}),
  ),
  bySpec('pmd_header.pmd', 'the header of a real file', () => buildCfb(streams('PageMaker'))),
  bySpec('qxp_header.qxp', 'the header of a real file', () => padded('\0\0IIXPR3E\0E\0XP', 32)),
  bySpec('fm_header.fm', 'the header of a real file', () => padded('<MakerFile 5.5Q>\n\x1a', 32)),
  bySpec('dvi_header.dvi', 'the header of a real file', () =>
    bytes('\xf7\x02', be32(25_400_000, 473_628_672, 1000), '\x04Text', padded('\x8b', 41), be32(0xffffffff), '\x8c'),
  ),
  bySpec('ibooks_header.ibooks', 'the header of a real file', () => buildZip({mimetype: 'application/x-ibooks+zip'}, {store: true})),
  bySpec('lit_header.lit', 'the header of a real file', () => bytes('ITOLITLS', le32(1, 40, 5))),
  bySpec('lrf_header.lrf', 'the header of a real file', () => padded('L\0R\0F\0\0\0\xe7\x03', 32)),
  bySpec('iba_header.iba', 'the header of a real file', () =>
    buildZip({'index.xml': '<sl:document sl:generator="ibauthor"/>'}),
  ),
  bySpec('asice_header.asice', 'ETSI EN 319 162-1', () => buildZip({mimetype: 'application/vnd.etsi.asic-e+zip'}, {store: true})),
  bySpec('asics_header.asics', 'ETSI EN 319 162-1', () => buildZip({mimetype: 'application/vnd.etsi.asic-s+zip'}, {store: true})),
  bySpec('pkpass_header.pkpass', 'the header of a real file', () =>
    buildZip({'pass.json': '{}', 'manifest.json': '{}'}),
  ),
  bySpec('owner_word.owner', "Apache Tika's description of the format", () =>
    padded(bytes(padded('\x03Ann', 54), le16(3), utf16le('Ann')), 162),
  ),
  bySpec('owner_excel.owner', "Apache Tika's description of the format", () =>
    padded(bytes(padded('\x03Ann', 55, 32), le16(3), utf16le('Ann'.padEnd(54))), 165),
  ),
  byTool('palmdoc_tool.pdb', 'txt2pdbdoc Title in.txt $OUT'),
  byTool('hlp_halibut.hlp', 'halibut --winhelp=$OUT in.txt', {keep: 512}),
  byTool('dvi_groff.dvi', 'groff -Tdvi in.txt > $OUT'),
  bySpec('sda_3.sda', 'the header of a real file', () =>
    buildCfb(streams('StarDrawDocument3'), {clsid: Buffer.from('e0aa10af6db31b10996104021c007002', 'hex')}),
  ),
  bySpec('sds_header.sds', "libstaroffice's reader", () => buildCfb(streams('StarChartDocument'))),
  bySpec('sxm_header.sxm', "shared-mime-info's rule", () => buildZip({mimetype: 'application/vnd.sun.xml.math'}, {store: true})),
  bySpec('odb-sun_header.odb', "LibreOffice's media types", () => buildZip({mimetype: 'application/vnd.sun.xml.base'}, {store: true})),
  bySpec('pln_header.pln', "libmagic's table of WordPerfect's products", () =>
    padded(bytes('\xffWPC', le32(16), [9, 10]), 16),
  ),
  bySpec('wpg-compound_header.wpg', "libmagic's rule", () =>
    buildCfb(streams('PerfectOffice_MAIN'), {content: bytes('\xffWPC', le32(16), [1, 22, 2, 0])}),
  ),
  bySpec('word-mac_header.doc', "libmagic's rule", () => padded('\xfe7\0#', 64)),
  bySpec('wps-dos_header.wps', "libmagic's rule", () => bytes(patched(padded('\x01\xfe', 256), 112, [1, 0]), 'Text\r\n')),
  bySpec('wps-contents_header.wps', "libwps's reader", () => buildCfb(streams('CONTENTS'), {content: 'CHNKWKS '})),
  bySpec('cdr_header.cdr', "libcdr's reader", () => bytes('RIFF', le32(14), 'CDR9vrsn', le32(2), le16(900))),
  bySpec('cdr-zip_declared.cdr', "libmagic's rule", () =>
    buildZip({mimetype: 'application/x-vnd.corel.zcf.draw.document+zip', 'content/root.dat': 'RIFF'}, {store: true}),
  ),
  bySpec('cdr-zip_undeclared.cdr', "libcdr's reader", () => buildZip({'content/riffData.cdr': 'RIFF'})),
  bySpec('dwfx_package.dwfx', "Autodesk's DWF Toolkit", () => {
    const entries = opcEntries(
      'application/vnd.ms-package.xps-fixeddocumentsequence+xml',
      'FixedDocumentSequence.fdseq',
    );
    const type =
      '<Default Extension="dwfseq" ContentType="application/vnd.adsk-package.dwfx-dwfdocumentsequence+xml"/>';
    return buildZip({
      ...entries,
      '[Content_Types].xml': entries['[Content_Types].xml'].replace('</Types>', `${type}</Types>`),
      'DWFDocumentSequence.dwfseq': '<a/>',
    });
  }),
  bySpec('dwfx-3d_package.dwfx', "Autodesk's DWF Toolkit", () => buildZip({'DWFDocumentSequence.dwfseq': '<a/>'})),
];
