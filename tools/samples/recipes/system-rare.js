import {be32, bytes, le16, le32, le64, padded, patched, utf16le, zeros} from '../../../test/builders/bytes.js';
import {buildCfb, streams} from '../../../test/builders/cfb.js';
import {buildZip} from '../../../test/builders/zip.js';
import {bySpec, byTool} from '../recipe.js';

const signed = (name, options) =>
  byTool(
    name,
    `export GNUPGHOME=$PWD; gpg -q --batch --passphrase '' --quick-gen-key a future-default; gpg -q --batch ${options} -o $OUT in.txt`,
  );

export const recipes = [
  bySpec('appimage_header.appimage', 'the AppImage specification', () =>
    padded(bytes('\x7fELF\x02\x01\x01\0AI\x02', zeros(5), le16(2, 62), le32(1)), 64),
  ),
  byTool('gb_sdcc.gb', "echo 'void main(void) {}' > a.c; sdcc -msm83 a.c; makebin -Z a.ihx $OUT", {keep: 336}),
  bySpec('gba_header.gba', 'GBATEK', () => patched(padded('.\0\0\xea$\xff\xaeQi\x9a\xa2!', 192), 178, '\x96')),
  bySpec('gba_no-logo.gba', 'GBATEK', () => patched(padded('.\0\0\xea', 192), 178, '\x96')),
  bySpec('nds_no-logo.nds', "GBATEK and ndstool's source", () =>
    bytes(
      padded('.\0\0\xea', 32),
      padded(le32(0x200, 0x2000000, 0x2000000, 4, 0x8000, 0x37f8000, 0x37f8000, 4), 140),
      padded('PASS01\x96', 180),
    ),
  ),
  bySpec('nds_header.nds', 'GBATEK', () => patched(padded('GAME', 352), 192, '$\xff\xaeQi\x9a\xa2!')),
  bySpec('z64_header.z64', 'the n64brew ROM header page', () => padded(be32(0x80371240, 15), 64)),
  bySpec('uf2_header.uf2', 'the UF2 specification', () =>
    bytes(padded(le32(0x0a324655, 0x9e5d5157, 0, 0, 256, 0, 1), 508), le32(0x0ab16f30)),
  ),
  byTool('dtb_tool.dtb', "echo '/dts-v1/; / {};' | dtc -o $OUT"),
  byTool('luac_tool.luac', "echo 'return 1' | luac5.4 -s -o $OUT -"),
  byTool('luajit_tool.luac', "luajit -b -t raw -e 'return 1' $OUT"),
  byTool(
    'ser_tool.ser',
    'echo \'class A { public static void main(String[] a) throws Exception { try (var o = new java.io.ObjectOutputStream(System.out)) { o.writeObject("fox"); } } }\' > A.java; java A.java > $OUT',
  ),
  byTool('pkl_protocol-0.pkl', "python3 -c \"import pickle; pickle.dump({'a': [1, 2.5]}, open('$OUT', 'wb'), 0)\""),
  byTool('pkl_protocol-0-tuple.pkl', "python3 -c \"import pickle; pickle.dump((1, 'a'), open('$OUT', 'wb'), 0)\""),
  byTool('pkl_protocol-1.pkl', "python3 -c \"import pickle; pickle.dump((1, ['a']), open('$OUT', 'wb'), 1)\""),
  byTool('pkl_protocol-2.pkl', "python3 -c \"import pickle; pickle.dump({'a': [1, 2.5]}, open('$OUT', 'wb'), 2)\""),
  byTool('pkl_protocol-5.pkl', "python3 -c \"import pickle; pickle.dump(range(9), open('$OUT', 'wb'), 5)\""),
  bySpec('pt_header.pt', 'torch.serialization', () =>
    buildZip({'a/data.pkl': '\x80\x02}q\0.', 'a/version': '3\n'}, {store: true}),
  ),
  byTool(
    'pytorch-legacy_tool.pt',
    "python3 -c \"import pickle; f = open('$OUT', 'wb'); [pickle.dump(x, f, 2) for x in (0x1950a86a20f9469cfc6c, 1001, {})]\"",
  ),
  bySpec('evtx_header.evtx', 'the libevtx format notes', () =>
    padded(bytes('ElfFile\0', le64(0, 0, 1), le32(128), le16(1, 3, 4096, 1)), 128),
  ),
  bySpec('pf_header.pf', 'the libscca format notes', () =>
    padded(bytes(le32(23), 'SCCA', le32(17, 84), utf16le('A.EXE')), 84),
  ),
  byTool('dmp_llvm.dmp', "printf -- '--- !minidump\\nStreams: []\\n' | yaml2obj-14 -o $OUT"),
  byTool('pdb_llvm.pdb', "printf 'PdbStream:\\n  Age: 1\\n' > a.yaml; llvm-pdbutil-14 yaml2pdb --pdb=$OUT a.yaml", {
    keep: 64,
  }),
  byTool(
    'hprof_tool.hprof',
    "echo 'class A { public static void main(String[] a) throws Exception { java.lang.management.ManagementFactory.getPlatformMXBean(com.sun.management.HotSpotDiagnosticMXBean.class).dumpHeap(a[0], true); } }' > A.java; java A.java $OUT",
    {keep: 128},
  ),
  bySpec('ds-store_header.bin', 'the Mac::Finder::DSStore format notes', () =>
    padded(bytes(be32(1), 'Bud1', be32(2048, 2048, 2048)), 36),
  ),
  bySpec('thumbs-db_header.db', 'the header of a real file', () => buildCfb(streams('1', 'Catalog'))),
  byTool('tzif_tool.tzif', "echo 'Zone A 1 - A' > a.zi; zic -b slim -d . a.zi; mv A $OUT"),
  byTool(
    'pcf_one-glyph.pcf',
    "printf '%s\\n' 'STARTFONT 2.1' 'FONT a' 'SIZE 1 75 75' 'FONTBOUNDINGBOX 1 1 0 0' 'STARTPROPERTIES 2' 'FONT_ASCENT 1' 'FONT_DESCENT 0' ENDPROPERTIES 'CHARS 1' 'STARTCHAR a' 'ENCODING 97' 'SWIDTH 1 0' 'DWIDTH 1 0' 'BBX 1 1 0 0' BITMAP 80 ENDCHAR ENDFONT | bdftopcf -o $OUT",
    {keep: 256},
  ),
  byTool('der-key_ed25519.der', 'openssl genpkey -algorithm ed25519 -outform der -out $OUT'),
  byTool('der-key_rsa.der', 'openssl genrsa 1024 | openssl rsa -traditional -outform der -out $OUT'),
  byTool('der-key_curve.der', 'openssl ecparam -genkey -noout -name prime256v1 -outform der -out $OUT'),
  byTool(
    'der-key_encrypted.der',
    'openssl genpkey -algorithm ed25519 | openssl pkcs8 -topk8 -passout pass:a -outform der -out $OUT',
  ),
  bySpec('tsd_header.tsd', 'RFC 5544', () =>
    padded('0\x80\x06\v*\x86H\x86\xf7\r\x01\t\x10\x01\x1f\xa0\x800\x80\x02\x01\x01', 32),
  ),
  byTool('age_tool.age', 'age -r $(age-keygen 2>/dev/null | age-keygen -y) -o $OUT in.txt'),
  byTool('pgp-binary_password.gpg', 'GNUPGHOME=$PWD gpg -q --batch --passphrase a -c -o $OUT in.txt'),
  byTool(
    'pgp-binary_public-key.gpg',
    "export GNUPGHOME=$PWD; gpg -q --batch --passphrase '' --quick-gen-key a future-default; gpg -q --batch -r a -e -o $OUT in.txt",
  ),
  signed('pgp-binary_signed.gpg', '-s'),
  signed('pgp-binary_signed-bzip2.gpg', '-s --compress-algo bzip2'),
  signed('pgp-binary-signature_gnupg.sig', '-b'),
  byTool('pgp-binary-signature_sequoia.sig', 'sqop generate-key a > a.key; sqop sign --no-armor a.key < in.txt > $OUT'),
];
