import {wordsOf} from './extensions.js';
import {MIME_DB, XML_EXTENSIONS} from './mime-db.js';

/** What browsers, Windows, macOS, Linux desktops and Android derive from an extension, beyond mime-db. */
const PLATFORM_TYPES = `
application/vnd.ms-excel csv tsv slk
text/comma-separated-values csv
application/msword rtf
application/illustrator ai
application/vnd.adobe.illustrator ai
application/x-compressed rar 7z tgz zip
application/vnd.comicbook-rar cbr
application/vnd.comicbook+zip cbz
application/x-gzip tgz
application/x-tar tgz
audio/mpeg m4a m4b m4r m4p m3u
audio/x-m4r m4r
audio/mp4 aac
audio/x-wav wav
audio/ogg flac
video/3gpp amr
video/ogg ogg ogx
video/mpeg mp2 mpa ts mts m2ts
video/mp2ts ts
video/vnd.dlna.mpeg-tts ts mts m2t m2ts
video/avchd-stream mts m2ts
text/vnd.trolltech.linguist ts
text/vnd.qt.linguist ts
text/texmacs ts
application/x-tiled-tsx tsx
message/rfc822 mht mhtml
application/x-msdownload msi
application/x-ole-storage msi msg
application/vnd.ms-publisher pub
application/x-iwork-keynote-sffkey key
application/vnd.ms-pki.stl stl
application/vnd.ms-pki.seccat cat
application/x-x509-ca-cert cer
application/x-pkcs7-certificates p7b
application/x-font-ttf otf
image/tiff tiff dng nef cr2 arw pef
image/x-dcraw dng nef cr2 arw pef orf raf rw2
text/x-markdown md
application/yaml yaml yml
application/x-yaml yaml yml
text/x-yaml yaml yml
text/x-log log
text/x-sql sql
text/x-toml toml
text/x-diff diff patch
text/x-patch diff patch
text/x-rst rst
application/x-ipynb+json ipynb
application/vnd.garmin.tcx+xml tcx`;

/** MIME types that Linux desktops derive from an extension, but that belong to a different format. */
const DESKTOP_TYPES = `
application/fits fit
application/mathml+xml mml
application/pgp-keys key
application/vnd.palm prc
application/x-aportisdoc pdb
application/x-archive a ar
application/x-compressed-tar gz
application/x-font-pcf gz
application/x-gameboy-rom gb
application/x-gettext-translation mo
application/x-krita kra
application/x-pagemaker pm
application/x-sami smi
application/x-sharedlib so
application/x-spss-sav sav
application/xhtml+xml html htm
audio/aac ass
audio/vnd.audible.aax aax
audio/x-it it
audio/x-m4b f4b
audio/x-mod mod mtm med
audio/x-musepack mpp
image/openraster ora
image/x-gimp-gbr gbr
image/x-kodak-dcr dcr
image/x-kodak-kdc kdc
image/x-tga vst
model/vrml vrm
text/vnd.graphviz dot
video/x-flic flc`;

/** A type and a subtype have at most 127 characters each (RFC 6838, 4.2). No more of a claim is read. */
const MAX_MIME_LENGTH = 255;

/** What a guard knows about formats beyond those of its engine. */
export interface Knowledge {
  /** The MIME types that a client may send with a name that has this extension. */
  typesOf(extension: string): readonly string[];
  extensionsOf(mime: string): readonly string[];
  /** Further types that Linux desktops send for this extension. They are tolerated, but do not identify a format. */
  desktopTypesOf(extension: string): readonly string[];
  /** Set without mime-db: a meaningless claim then cannot be told from one that names another format. */
  readonly isPartial: boolean;
}

/** The table both ways: a type's extensions, and an extension's types. */
function readTable(table: string): Map<string, string[]> {
  const read = new Map<string, string[]>();
  const add = (key: string, value: string): unknown => read.get(key)?.push(value) ?? read.set(key, [value]);
  for (const [type = '', ...extensions] of table.split('\n').map(line => wordsOf(line))) {
    for (const extension of extensions) {
      add(type, extension);
      add(extension, type);
    }
  }
  return read;
}

function lookUpIn(table: string): (key: string) => readonly string[] {
  let index: Map<string, string[]> | undefined;
  return key => {
    index ??= readTable(table);
    return index.get(key) ?? [];
  };
}

function knowledgeOf(registeredTypes: string, desktopTypes = ''): Knowledge {
  const typesOf = lookUpIn(registeredTypes + PLATFORM_TYPES);
  return {
    typesOf,
    extensionsOf: mime => (mime.includes('/') ? typesOf(mime) : []),
    desktopTypesOf: lookUpIn(desktopTypes),
    isPartial: !registeredTypes,
  };
}

/** Shared code takes it as an argument: mime-db is 9 kB gzipped, which must stay out of a form's bundle. */
export const FULL_KNOWLEDGE: Knowledge = /* @__PURE__ */ knowledgeOf(MIME_DB, DESKTOP_TYPES);

export const PARTIAL_KNOWLEDGE: Knowledge = /* @__PURE__ */ knowledgeOf('');

let xmlExtensions: Set<string> | undefined;

/** Whether mime-db or a platform gives the extension a type that ends in `+xml`. */
export function hasXmlType(extension: string): boolean {
  xmlExtensions ??= new Set(wordsOf(XML_EXTENSIONS));
  return xmlExtensions.has(extension) || PARTIAL_KNOWLEDGE.typesOf(extension).some(mime => mime.endsWith('+xml'));
}

/** Without parameters, in lower case. */
export function essenceOf(mime: string | null | undefined): string {
  return ((mime ?? '').slice(0, MAX_MIME_LENGTH).split(';', 1)[0] as string).trim().toLowerCase();
}

/** Whether it says nothing about the format, as `application/octet-stream` does. */
export function isVagueMime(essence: string): boolean {
  return /^[^/]*$|\*|^\w+\/(?:x-)?(?:octet-stream|unknown|binary|download|force-download)$/.test(essence);
}
