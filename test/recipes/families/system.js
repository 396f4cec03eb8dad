import {chunk} from '../../builders/boxes.js';
import {be32, bytes, le16, le32, padded, patched, zeros} from '../../builders/bytes.js';
import {bySpec, byTool} from '../recipe.js';

const compiled = (name, target, options = '-c') => byTool(name, `clang -target ${target} ${options} in.c -o $OUT`);
const linked = (name, options) =>
  byTool(
    name,
    `clang -target x86_64-windows-msvc -c in.c -o a.obj; lld-link /entry:start /subsystem:console ${options} a.obj /out:$OUT`,
  );
const FONT =
  '/usr/bin/python3 -m fontTools.subset /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf --text=a --no-hinting';
const TYPE_1 = '/usr/share/fonts/type1/urw-base35/StandardSymbolsPS.t1';
const CERTIFICATE =
  'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=example -keyout a.key -out a.pem';
const keyStore = (name, type) =>
  byTool(
    name,
    `${CERTIFICATE}; keytool -importcert -noprompt -file a.pem -storetype ${type} -storepass sample -keystore $OUT`,
  );

export const recipes = [
  linked('exe_console.exe', ''),
  linked('dll_library.dll', '/dll'),
  bySpec('exe_dos.exe', 'the MS-DOS EXE header', () =>
    padded(bytes('MZ', le16(64, 1, 0, 2, 0, 0xffff, 0, 0, 0, 0, 0, 28)), 64),
  ),
  compiled('elf_object.o', 'x86_64-linux'),
  compiled('macho_object.o', 'arm64-apple-macos11'),
  byTool('macho_universal.o', 'clang -target arm64-apple-macos11 -c in.c; llvm-lipo-14 -create in.o -output $OUT', {
    keep: 512,
  }),
  compiled('wasm_object.wasm', 'wasm32'),
  compiled('bc_module.bc', 'x86_64-linux', '-c -emit-llvm'),
  byTool('class_javac.class', "echo 'class A {}' > A.java; javac A.java; mv A.class $OUT"),
  byTool(
    'dex_smali.dex',
    "printf '.class LA;\\n.super Ljava/lang/Object;\\n' > A.smali; smali assemble A.smali -o $OUT",
  ),
  byTool('pyc_3.11.pyc', "echo 'a = 1' > a.py; python3 -m compileall -b a.py; mv a.pyc $OUT"),
  byTool('mo_one-message.mo', `printf 'msgid "a"\\nmsgstr "b"\\n' | msgfmt - -o $OUT`),
  bySpec('nes_header.nes', 'the iNES header', () => padded('NES\x1a\x01\x01', 32)),
  bySpec('ani_header.ani', 'the RIFF specification', () =>
    chunk('RIFF', 'ACON', chunk('anih', le32(36, 1, 1, 0, 0, 0, 0, 6, 1))),
  ),
  bySpec('lnk_header.lnk', '[MS-SHLLINK]', () => padded(bytes(le32(76, 0x21401, 0, 0xc0, 0x46000000)), 80)),
  bySpec('alias_header.alias', 'the header of a real file', () =>
    padded(bytes('book', zeros(4), 'mark', zeros(4), le32(56, 56)), 64),
  ),
  bySpec('dat_hive.dat', 'the header of a real file', () =>
    padded(bytes('regf', le32(1, 1, 0, 0, 1, 5, 0, 1, 32)), 512),
  ),
  byTool('ttf_one-glyph.ttf', `${FONT} --output-file=$OUT`, {keep: 1024}),
  byTool('ttf_apple.ttf', `${FONT} --output-file=a.ttf; (printf true; tail -c +5 a.ttf) > $OUT`, {keep: 1024}),
  byTool('otf_cff.otf', 'cp /usr/share/fonts/opentype/urw-base35/StandardSymbolsPS.otf $OUT', {keep: 256}),
  byTool(
    'ttc_one-font.ttc',
    `${FONT} --output-file=a.ttf; python3 -c "from fontTools.ttLib import *; c = TTCollection(); c.fonts = [TTFont('a.ttf')]; c.save('$OUT')"`,
    {keep: 1024},
  ),
  byTool('woff_one-glyph.woff', `${FONT} --flavor=woff --output-file=$OUT`, {keep: 512}),
  byTool('woff2_one-glyph.woff2', `${FONT} --flavor=woff2 --output-file=$OUT`, {keep: 512}),
  byTool('eot_one-glyph.eot', `${FONT} --output-file=a.ttf; mkeot a.ttf > $OUT`, {keep: 512}),
  byTool('pfa_type1.pfa', `t1ascii ${TYPE_1} $OUT`, {keep: 256}),
  byTool('pfb_type1.pfb', `t1binary ${TYPE_1} $OUT`, {keep: 256}),
  byTool('cer_self-signed.der', `${CERTIFICATE}; openssl x509 -in a.pem -outform der -out $OUT`),
  byTool('p12_certificate.p12', `${CERTIFICATE}; openssl pkcs12 -export -nokeys -in a.pem -passout pass: -out $OUT`),
  byTool('p7b_certificate.p7b', `${CERTIFICATE}; openssl crl2pkcs7 -nocrl -certfile a.pem -outform der -out $OUT`),
  byTool(
    'gpg_public-key.gpg',
    "export GNUPGHOME=$PWD; gpg --batch --passphrase '' --quick-gen-key sample ed25519; gpg -o $OUT --export",
  ),
  keyStore('jks_certificate.jks', 'jks'),
  keyStore('jceks_certificate.jceks', 'jceks'),
  bySpec('kdbx_header.kdbx', 'KDBX 4', () => patched(zeros(32), 0, bytes(le32(0x9aa2d903, 0xb54bfb67), be32(0x400)))),
];
