import {bytes, utf16le} from '../../../test/builders/bytes.js';
import {bySpec, byTool} from '../recipe.js';

const written = (name, source, ...lines) => bySpec(name, source, () => `${lines.join('\n')}\n`);
const dialect = (name, source, root) => written(name, source, '<?xml version="1.0" encoding="UTF-8"?>', root);
const script = (name, line) => written(name, 'execve(2)', line, '', 'exit');
const POINT = `echo '{"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[1,2]}}' > a.json`;
const SUBTITLES = "printf '1\\n00:00:01,000 --> 00:00:02,000\\nHello\\n' > a.srt";
const flat = (name, input, prepare = '') =>
  byTool(name, `${prepare}soffice --headless --convert-to ${name.slice(0, 4)} --outdir new ${input}; mv new/* $OUT`, {
    keep: 4096,
  });
const GPG = "export GNUPGHOME=$PWD; gpg --batch --passphrase '' --quick-gen-key sample ed25519; gpg --armor -o $OUT";
const mail = headers =>
  `import email.message, mailbox; m = email.message.EmailMessage(); m.set_content('Hello'); ${headers}`;
const ADDRESSED = "m['From'] = 'a@example.com'; m['To'] = 'b@example.com'; m['Subject'] = 'Hello'";

export const recipes = [
  byTool(
    'xml_python.xml',
    `python3 -c "import xml.dom.minidom as m; print(m.parseString('<stock><item>fox</item></stock>').toxml())" > $OUT`,
  ),
  byTool('dbk_pandoc.xml', 'pandoc in.md -s -t docbook -o $OUT'),
  byTool('html_pandoc.html', 'pandoc in.md -s -M title=T -o $OUT', {keep: 1024}),
  byTool('fb2_pandoc.fb2', 'pandoc in.md -s -o $OUT'),
  byTool('opml_pandoc.opml', 'pandoc in.md -s -t opml -o $OUT'),
  byTool('xhtml_epub-page.xhtml', "pandoc in.md -M title=T -o a.epub; unzip -p a.epub '*ch001.xhtml' > $OUT"),
  byTool('kml_point.kml', `${POINT}; ogr2ogr $OUT a.json`),
  byTool('gpx_point.gpx', `${POINT}; ogr2ogr $OUT a.json`),
  byTool('rss_point.rss', `${POINT}; ogr2ogr -f GeoRSS $OUT a.json`),
  byTool('atom_point.atom', `${POINT}; ogr2ogr -f GeoRSS -dsco FORMAT=ATOM $OUT a.json`),
  byTool('plist_dictionary.plist', `python3 -c "import plistlib; open('$OUT', 'wb').write(plistlib.dumps({'a': 1}))"`),
  byTool('dae_triangle.dae', 'assimp export in.obj $OUT -fcollada', {keep: 1024}),
  ...['ttml', 'vtt', 'srt', 'ass'].map(ext =>
    byTool(`${ext}_one-cue.${ext}`, `${SUBTITLES}; ffmpeg -i a.srt out.${ext}; test -f $OUT`),
  ),
  byTool('m3u8_hls.m3u8', 'ffmpeg -i in.wav $OUT'),
  flat('fodt_writer.fodt', 'in.txt'),
  flat('fods_calc.fods', 'in.csv'),
  flat('fodg_draw.fodg', 'in.png'),
  flat('fodp_impress.fodp', 'a.pptx', 'pandoc in.md -o a.pptx; '),
  byTool('eml_python.eml', `python3 -c "${mail(ADDRESSED)}; print(m)" > $OUT`),
  byTool('mbox_python.mbox', `python3 -c "${mail(ADDRESSED)}; b = mailbox.mbox('$OUT'); b.add(m); b.close()"`),
  byTool(
    'mbox_no-date.mbox',
    `python3 -c "${mail(ADDRESSED)}; m.set_unixfrom('From a@example.com'); print(m.as_string(True))" > $OUT`,
  ),
  byTool('pem_public-key.pem', 'openssl genpkey -algorithm ed25519 | openssl pkey -pubout -out $OUT'),
  byTool('pem-parameters_curve.pem', 'openssl ecparam -name secp384r1 -out $OUT'),
  byTool(
    'pem-annotated_dump.pem',
    'openssl req -x509 -newkey ed25519 -nodes -keyout key -subj /CN=example.com | openssl x509 -text -out $OUT',
  ),
  byTool('pgp_symmetric.asc', `${GPG} --batch --passphrase sample -c in.txt`),
  byTool('asc_public-key.asc', `${GPG} --export`),
  byTool('sig_detached.asc', `${GPG} --detach-sign in.txt`),
  dialect('xlf_empty.xlf', 'XLIFF 1.2', '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"/>'),
  dialect('musicxml_empty.musicxml', 'MusicXML 4.0', '<score-partwise version="4.0"/>'),
  dialect(
    'word-xml_empty.xml',
    "LibreOffice's export filter",
    '<?mso-application progid="Word.Document"?><w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"/>',
  ),
  byTool('word-xml_writer.xml', "soffice --headless --convert-to 'xml:MS Word 2003 XML' in.txt; mv in.xml $OUT", {
    keep: 2048,
  }),
  byTool('excel-xml_calc.xml', "soffice --headless --convert-to 'xml:MS Excel 2003 XML' in.csv; mv in.xml $OUT", {
    keep: 2048,
  }),
  written('html_no-doctype.html', 'the HTML standard', '<!-- saved -->', '<HTML lang=en>', '<BODY>Hello</BODY></HTML>'),
  written(
    'mhtml_page.mht',
    'RFC 2557',
    'From: <Saved by a browser>',
    'Subject: Page',
    'MIME-Version: 1.0',
    'Content-Type: multipart/related;',
    '\tboundary="b"',
    '',
    '--b',
    'Content-Type: text/html',
    '',
    '<p>Hello',
    '--b--',
  ),
  written(
    'emlx_message.emlx',
    'the layout of a real file',
    '61        ',
    'From: a@example.com',
    'To: b@example.com',
    'Subject: Hello',
    '',
    'Hello!',
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<plist version="1.0"><dict/></plist>',
  ),
  written('m3u_one-track.m3u', 'RFC 8216', '#EXTM3U', '#EXTINF:1,Tune', 'tune.mp3'),
  written('vcf_contact.vcf', 'RFC 6350', 'BEGIN:VCARD', 'VERSION:4.0', 'FN:Front desk', 'END:VCARD'),
  written('ics_empty.ics', 'RFC 5545', 'BEGIN:VCALENDAR', 'VERSION:2.0', 'END:VCALENDAR'),
  bySpec('reg_utf16.reg', 'the header of a real file', () =>
    bytes('\xff\xfe', utf16le('Windows Registry Editor Version 5.00\r\n\r\n[HKEY_CURRENT_USER]\r\n')),
  ),
  written('php_tag.php', "PHP's manual", '<?php echo 1; ?>', '<html></html>'),
  script('script_awk.awk', '#!/usr/bin/awk -f'),
  script('sh_bash.sh', '#!/bin/bash -e'),
  script('py_env.py', '#!/usr/bin/env python3'),
  script('pl_spaced.pl', '#! /usr/bin/perl -w'),
  script('rb_env.rb', '#!/usr/bin/env ruby'),
  script('js_env-options.mjs', '#!/usr/bin/env -S node --no-warnings'),
  script('php-script_env.php', '#!/usr/bin/env php'),
];
