// Texts made of the tokens of a grammar, valid or not. Changing single bytes hardly ever spells such a token.
import {buildZip, opcEntries, WORD_MACRO_MAIN, WORD_MAIN} from '../../test/builders/zip.js';

/** Tokens are separated by spaces. A `·` is a space inside one. */
const list = text => text.split(' ').map(token => token.replaceAll('·', ' '));

const NUMBERS = list('0 1 2 -1 +1 007 .5 1.5 1e3 1e999 0x10 65536 1114112 4294967296 99999999999999999999 NaN');
const COMMON = [...NUMBERS, ...list('· · \n \n \r\n \r \t \0 \x1a \x80 \xff a __proto__ constructor')];
const REFERENCES = [
  ...NUMBERS.map(number => `&#${number};`),
  ...list('&#x41; &#X41; &#xD800; &#x110000; &#x; &#; &# & ; &amp; &a; &b; %a; &constructor;'),
];
const XML = [
  ...REFERENCES,
  ...list(
    `< > /> </ " ' = : [ ] ( ) <!-- --> <? ?> <![CDATA[ ]]> <!DOCTYPE·a <!ENTITY·a· <!ENTITY·%·a· <!ATTLIST·svg·`,
  ),
  ...list('CDATA #FIXED PUBLIC <a <a> </a> <x:a ·xmlns=" ·xmlns:x=" ·a="b" http://www.w3.org/2000/svg'),
];
const PDF = list(
  '<< >> [ ] ( ) \\ < > / # #4 % ·R ·obj endobj stream\n endstream xref\n trailer startxref\n %%EOF null true ' +
    '/Encrypt· /Prev· /XRefStm· /Size· /Length· /W· /Index· /Type/XRef /Filter /Standard /FlateDecode /V· /R· /P· ' +
    '/O· /U· /ID· /CF /StdCF /CFM /AESV2 1·0·R 0000000009·00000·n·\n',
);
const LOCKED_PDF =
  '%PDF-1.4\n1 0 obj\n<</Filter/Standard/V 2/R 3/Length 128/P -4§' +
  `/O(${'o'.repeat(32)}§)/U<${'ab'.repeat(32)}§>>>\nendobj\nxref\n0 2§\n0000000000 65535 f \n0000000009 00000 n \n§` +
  'trailer\n<</Size 2/Encrypt 1 0 R§/ID[<§>]§>>\nstartxref\n@§\n%%EOF\n';
const withXrefOffset = text => text.replace('@', text.indexOf('\nxref') + 1);

const inZip = (name, others) => text => buildZip({...others, [name]: Buffer.from(text, 'latin1')});
const WORD = opcEntries(WORD_MAIN);
const RELATIONSHIP = '§<Relationships>§<Relationship§ Type="§/officeDocument" Target="§word/document.xml"/>§';

/** In a frame, each `§` is filled with a few tokens, or none. `wrap` makes the file from the text. */
export const grammars = {
  xml: {
    tokens: XML,
    frames: [
      '§<svg§ xmlns="§"§/>',
      '<?xml version="1.0"§?>§<!DOCTYPE svg§[<!ENTITY a "§"><!ENTITY % b "§">%b;§]><svg xmlns="&a;§" version="§">§',
      '<!DOCTYPE svg [<!ATTLIST svg xmlns § "§">]><svg§>',
      '<package xmlns="http://schemas.microsoft.com/office/2006/xmlPackage">§<part contentType="§"/>§</package>',
      '<plist version="§"><dict><key>§WebMainResource</key>§</dict></plist>',
      '<o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" o:mimetype="§">§<o:body>',
      '<a§>§<b c="§"/>§</a>§',
    ],
  },
  contentTypes: {
    tokens: [...XML, WORD_MACRO_MAIN, 'application/vnd.ms-office.vbaProject', '%2', '%ff', '../'],
    frames: [`§<Types>§<Default Extension="§" ContentType="§"/><Override§ PartName="/§" ContentType="${WORD_MAIN}"/>§`],
    wrap: inZip('[Content_Types].xml', WORD),
  },
  relationships: {tokens: [...XML, '/vbaProject', '../'], frames: [RELATIONSHIP], wrap: inZip('_rels/.rels', WORD)},
  manifest: {
    tokens: [...XML, '<encrypted-key', 'Basic/'],
    frames: ['§<m:manifest>§<m:file-entry§ m:full-path="§">§<m:encryption-data§/>§'],
    wrap: inZip('META-INF/manifest.xml', {mimetype: 'application/vnd.oasis.opendocument.text'}),
  },
  html: {
    tokens: [...XML, ...list('<html <head> <body <script> </script> <p> <meta·charset= <?php· <%')],
    frames: ['§<!doctype html§>§', '§<html§>§</html>', '§<div§>§</div>'],
  },
  code: {
    tokens: list(
      '/* */ // # ##· <# #> """ ``` ~~~ --- === ..· :: :·| =pod =cut @" ( ) [ ] { } < > ; , = => $a \\ ' +
        'import· from· def· class· public· const· use· package· func· #include· SELECT·',
    ),
    frames: [
      '§§\n§§\n§§',
      '---\na:§\n§---\n§',
      '/*§*/§\nimport a§;\n§',
      '# A§\n\n```§\n§```§',
      'a:§\n  - b: |§\n   §\n§',
    ],
  },
  json: {
    tokens: list('{ } [ ] , : " \\ \\u \\u00e9 \\ud800 \\x true nul // /* "type": "Feature" "version":3 "a": {} []'),
    frames: [
      '§{§"a":§1§}§',
      '[§]',
      '{"a":1§}\n{"a":"§"}\n§',
      '{"type":"§FeatureCollection","features":[§]}',
      '{"type":"Topology","objects":{§},"arcs":[§]}',
      '{"asset":{"version":"2.0§"§}§}',
      '{"log":{"version":"§","entries":[§]}}',
      '{"cells":[§],"nbformat":4§}',
      '{"@context":"§","§":1}',
      '{"version":3§,"sources":[§],"mappings":"§"}',
    ],
  },
  table: {tokens: list(', ; | " "" \' # sep= a,b "a\nb"'), frames: ['§a,b§\n1,§2\n3,"§"\n§', 'a\tb§\n1\t2§\n3\t4\n§']},
  mail: {
    tokens: list('From· From: To: Date: Received: Message-ID: Content-Type: multipart/related : ; < > @ " \n\n \n·'),
    frames: ['§From: a@b.c§\nTo: §\nDate: §\nMIME-Version: 1.0\n§\n§', 'From a@b.c §Mon Jan  1 00:00:00 2001\n§'],
  },
  patch: {
    tokens: list('---· +++· ***· @@ , - + \\ diff· --git· Index:· ==== ***************'),
    frames: ['§--- a§\n+++ b\n@@ -1§ +1§ @@\n-a\n§+b\n§', 'diff --git a/a b/a§\n§', '*** a\n--- b\n***************\n§'],
  },
  pem: {
    tokens: list('----- -----BEGIN· -----END· CERTIFICATE PRIVATE·KEY PGP· MIIB AAAA = == Proc-Type: ( [ * \\'),
    frames: ['§-----BEGIN §CERTIFICATE-----\n§MIIB§\n-----END CERTIFICATE-----§', 'begin 644 §\nM§\n`\nend\n'],
  },
  hpgl: {tokens: list('IN SP PU PD PA LB DT PE ; , \x03 \x1b \x1b.( \x1b%0B'), frames: ['§IN;§SP1;PU§0,0;PD1,1§;§']},
  sylk: {tokens: list('ID ; ;; ;P C F B E ;X ;Y ;K "'), frames: ['ID;P§\n§C;X1§;Y1;K§\nE\n§']},
  postscript: {
    tokens: list('%! %% PS-Adobe- EPSF- %%BoundingBox: %%Creator: Illustrator \x04 \x1b%-12345X @PJL· ( )'),
    frames: ['§%!PS-Adobe-3.0§\n§', '\x1b%-12345X@PJL §\n§%!§'],
  },
  lines: {
    tokens: list('#! /usr/bin/ env· -S· sh python3 = [ ] : --> 00:00:01,000 BEGIN: VCARD --- # ``` <?php·'),
    frames: ['§§§', '#!§/bin/§sh\n§', 'BEGIN:§VCALENDAR\n§', '1\n§00:00:01,000 --> §\n§', '[InternetShortcut]§\nURL=§'],
  },
  pdf: {
    tokens: PDF,
    frames: [LOCKED_PDF, '%PDF-1.5\n1 0 obj\n<</Type/XRef/W[1 §1 1]/Size 2§/Length 6§>>stream\n§\nstartxref\n9\n%%EOF'],
    wrap: text => Buffer.from(withXrefOffset(text), 'latin1'),
  },
};

/** These are not files, and so are given to their own parsers. */
export const otherGrammars = {
  header: {
    tokens: list(`; = " \\ ' * % %e9 %c3%a9 %2f filename= filename*= filename*0*= UTF-8'' =?utf-8?q? =?x?b? ?= ../`),
    frames: [
      'attachment§; filename="§a.png"§',
      "§; filename*=§UTF-8'§'§a.png",
      'inline; filename==?utf-8?b?§?=§',
      'image/§png§',
    ],
  },
  mimeInfo: {
    tokens: list('\\ \\x \\xf \\777 \\u 0x 0xf : * . / string byte big16 host32 unicodeLE stringignorecase &#10; &lt;'),
    frames: [
      '<mime-info><mime-type type="a/b§"><glob pattern="*.a§"/><magic priority="§"><match type="string" offset="0§" value="a§" mask="§"/></magic></mime-type></mime-info>',
      '<mime-info><mime-type type="a/b"><alias type="a/c§"/><sub-class-of type="a/b§"/><root-XML localName="§"/><magic><match type="§" offset="§" value="§"/></magic></mime-type></mime-info>',
    ],
  },
  fileName: {tokens: list('. .. / \\ : * " % %2e CON .php .png \u202e \ud800 \u0301 é'), frames: ['§a§.png§', '§§']},
};

export function drawText({tokens, frames}, random) {
  const pick = from => from[random(from.length)];
  const drawToken = () => pick(random(4) === 0 ? COMMON : tokens);
  const fill = () => (random(3) > 0 ? '' : Array.from({length: 1 + random(random(4) ? 2 : 12)}, drawToken).join(''));
  return pick(frames).replace(/§/g, fill);
}

/** Now and then in UTF-16, or cut. */
export function drawFile(grammar, random) {
  const text = drawText(grammar, random);
  if (grammar.wrap) return grammar.wrap(text);
  const data = random(8) === 0 ? Buffer.from(`\ufeff${text}`, 'utf16le') : Buffer.from(text, 'latin1');
  return random(8) === 0 ? data.subarray(0, random(data.length + 1)) : data;
}
