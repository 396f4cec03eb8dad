import {wordsOf} from './extension.js';
import {MIME_DB} from './mime-db.js';

/** What browsers, Windows, macOS, Linux desktops and Android derive from an extension, beyond mime-db. */
const PLATFORM_TYPES = `
application/vnd.ms-excel csv tsv slk
text/comma-separated-values csv
application/msword rtf
application/illustrator ai
application/vnd.adobe.illustrator ai
application/x-compressed rar 7z tgz zip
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
image/tiff dng nef cr2 arw pef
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

let rows: string[][] | undefined;

function table(): string[][] {
  rows ??= (MIME_DB + PLATFORM_TYPES).trim().split('\n').map(wordsOf);
  return rows;
}

const typesByExtension = new Map<string, string[]>();

/** The MIME types that a client may send with a name that has this extension. */
export function typesOf(extension: string): readonly string[] {
  if (typesByExtension.size === 0) {
    for (const [type = '', ...extensions] of table()) {
      for (const each of extensions) typesByExtension.set(each, [...(typesByExtension.get(each) ?? []), type]);
    }
  }
  return typesByExtension.get(extension) ?? [];
}

export function extensionsOf(mime: string): string[] {
  return table().flatMap(row => (row[0] === mime ? row.slice(1) : []));
}

/** Without parameters, in lower case. */
export function essenceOf(mime: string | null | undefined): string {
  return (mime ?? '').replace(/;.*/s, '').trim().toLowerCase();
}

/** Whether it says nothing about the format, as `application/octet-stream` does. */
export function isVagueMime(essence: string): boolean {
  return /^(?:[^/]*|.*\*.*|\w+\/(?:x-)?(?:octet-stream|unknown|binary|download|force-download))$/.test(essence);
}
