import {buildSolidWorks} from '../../../packages/detectors-data/test/solidworks.js';
import {be32, bytes, le16, le32, padded, zeros} from '../../../test/builders/bytes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildZip} from '../../../test/builders/zip.js';
import {bySpec, byTool} from '../recipe.js';

const inR = (name, call) => byTool(name, `Rscript -e "a <- 1; ${call}"`);
const CSV_METADATA = `echo '{"type":"SPSS","variables":[{"type":"STRING","name":"name"},{"type":"NUMERIC","name":"size"}]}' > a.json`;
const readStat = (name, keep) =>
  byTool(name, `${CSV_METADATA}; readstat in.csv a.json a.sav; readstat a.sav $OUT`, {keep});
const ecCodes = (name, tool, template) =>
  byTool(name, `${tool}_copy /usr/share/eccodes/samples/${template}.tmpl $OUT`, {keep: 256});

export const recipes = [
  byTool('berkeley-db_tool.db', "printf 'a\\nb\\n' | db_load -T -t btree $OUT", {keep: 256}),
  byTool('berkeley-db_hash.db', "printf 'a\\nb\\n' | db_load -T -t hash $OUT", {keep: 256}),
  byTool('lmdb_tool.mdb', "printf 'a\\nb\\n' | mdb_load -nT $OUT", {keep: 256}),
  bySpec('edb_header.edb', 'the libesedb format notes', () => padded(le32(0, 0x89abcdef, 0x620, 0), 668)),
  byTool('git-index_tool.index', 'git init -q .; git add in.txt; cp .git/index $OUT'),
  bySpec('sqlite2_header.sqlite2', 'the header of a real file', () =>
    padded('** This file contains an SQLite 2.1 database **\0(u\xe3\xda', 64),
  ),
  byTool('wal_tool.wal', "sqlite3 a 'pragma journal_mode = wal' 'create table a(b)' \".shell cp a-wal $OUT\"", {
    keep: 128,
  }),
  bySpec('sas7bcat_header.sas7bcat', 'the header of a real file', () =>
    bytes(padded(bytes(zeros(12), '\xc2\xea\x81c\xb3\x14\x11\xcf'), 84), 'SAS FILE', 'FORMATS'.padEnd(64), 'CATALOG '),
  ),
  readStat('xpt_tool.xpt', 320),
  readStat('sas7bdat_tool.sas7bdat', 288),
  readStat('dta_tool.dta', 256),
  inR('dta_format-108.dta', "foreign::write.dta(data.frame(a), '$OUT', version = 6)"),
  inR('dta_format-114.dta', "foreign::write.dta(data.frame(a), '$OUT', version = 10)"),
  inR('rdata_tool.rdata', "save(a, file = '$OUT', compress = FALSE)"),
  inR('rdata-text_tool.rdata', "save(a, file = '$OUT', ascii = TRUE)"),
  inR('rds_tool.rds', "saveRDS(a, '$OUT', compress = FALSE)"),
  inR('rds_native.rds', "writeBin(serialize(a, NULL, xdr = FALSE, version = 2), '$OUT')"),
  inR('rds-text_tool.rds', "saveRDS(a, '$OUT', ascii = TRUE, compress = FALSE)"),
  byTool('osm-pbf_tool.pbf', "echo 'n1 x1 y2' | osmium cat -F opl -o $OUT"),
  byTool(
    'webarchive_tool.webarchive',
    "python3 -c \"import plistlib as p; open('$OUT', 'wb').write(p.dumps({'WebMainResource': {'WebResourceData': b'<p>a', 'WebResourceMIMEType': 'text/html', 'WebResourceURL': 'about:blank'}}, fmt=p.FMT_BINARY))\"",
  ),
  bySpec('stl-lax_comment.stl', 'the syntax of a real file', () =>
    bytes(
      '# A comment\nsolid a\nfacet\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid a\n',
    ),
  ),
  bySpec('fcstd_header.fcstd', "FreeCAD's Document.xml", () =>
    buildZip({'Document.xml': '<?xml version="1.0"?>\n<Document SchemaVersion="4"/>'}),
  ),
  byTool(
    'bai_tool.bai',
    "printf '@SQ\\tSN:a\\tLN:9\\n' > a.sam; samtools view -b a.sam > a.bam; samtools index a.bam $OUT",
  ),
  byTool('cram_tool.cram', "printf '@SQ\\tSN:a\\tLN:9\\n' > a.sam; samtools view --no-PG -O cram,no_ref a.sam > $OUT"),
  ecCodes('grb_edition-1.grb', 'grib', 'GRIB1'),
  ecCodes('grb_edition-2.grb', 'grib', 'GRIB2'),
  ecCodes('bufr_edition-3.bufr', 'bufr', 'BUFR3'),
  ecCodes('bufr_edition-4.bufr', 'bufr', 'BUFR4'),
  bySpec('idl-save_header.sav', 'the header of a real file', () => padded(bytes('SR\0\x04', be32(10, 1092)), 32)),
  byTool('marc_tool.mrc', "printf '00000nam a2200000 a 4500\\n001 1\\n' > a; yaz-marcdump -i line -o marc a > $OUT"),
  bySpec('tflite_header.tflite', "TensorFlow Lite's schema.fbs", () => padded(bytes(le32(28), 'TFL3'), 40)),
  byTool(
    'onnx_tool.onnx',
    "python3 -c \"from onnx import helper as h, save; save(h.make_model(h.make_graph([h.make_node('Relu', ['x'], ['y'])], 'a', [], []), producer_name='a'), '$OUT')\"",
  ),
  bySpec('sldprt_header.sldprt', 'the header of a real file', () =>
    buildCfb(streams('Contents'), {clsid: padded("0=\xa3\x83\xc5'\xce\x11", 16)}),
  ),
  bySpec('slddrw_header.slddrw', 'the header of a real file', () =>
    buildCfb(streams('Contents'), {clsid: padded("4=\xa3\x83\xc5'\xce\x11", 16)}),
  ),
  bySpec('sldasm_header.sldasm', 'the header of a real file', () =>
    buildCfb(streams('Contents'), {clsid: padded("6=\xa3\x83\xc5'\xce\x11", 16)}),
  ),
  bySpec('sldprt-2015_header.sldprt', 'the records of a real file', () => buildSolidWorks('0')),
  bySpec('slddrw-2015_header.slddrw', 'the records of a real part', () => buildSolidWorks('4')),
  bySpec('sldasm-2015_header.sldasm', 'the records of a real file', () => buildSolidWorks('6')),
  bySpec('dgn_header.dgn', 'the header of a real file', () => buildCfb(streams('Dgn~H'))),
  byTool('dgn7_tool.dgn', `echo '{"type":"Point","coordinates":[1,2]}' > a.json; ogr2ogr -f DGN $OUT a.json`, {
    keep: 256,
  }),
  bySpec('dwf_header.dwf', 'the header of a real file', () =>
    bytes('(DWF V06.00)', buildZip({'manifest.xml': '<a/>'})),
  ),
  bySpec('jt_header.jt', 'ISO 14306', () => padded('Version 9.5 JT'.padEnd(80), 105)),
  bySpec('3dxml_header.3dxml', 'the header of a real file', () =>
    buildZip({'Manifest.xml': '<Manifest/>', 'a.3dxml': '<Model_3dxml/>'}),
  ),
  bySpec('amf-zipped_header.amf', 'ISO/ASTM 52915', () => buildZip({'a.amf': '<amf/>'})),
  bySpec('bgcode_header.bgcode', 'the header of a real file', () => bytes('GCDE', le32(1), le16(1))),
  byTool('3ds_tool.3ds', 'assimp export in.obj $OUT -f3ds', {keep: 300}),
  bySpec('max_header.max', 'the header of a real file', () => buildCfb(streams('Scene', 'ClassDirectory3'))),
  bySpec('lwo_header.lwo', 'the header of a real file', () => bytes('FORM', be32(12), 'LWO2TAGS', be32(0))),
  bySpec('x-binary_header.x', 'the header of a real file', () => bytes('xof 0303bin 0032', le16(31, 1))),
  bySpec('usdc_header.usdc', 'the header of a real file', () => padded('PXR-USDC\0\t', 88)),
];
