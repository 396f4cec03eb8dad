// The answers of file-type 16.5.4, from those of 22.4.0.
import {type FileTypeResult, supportedExtensions, supportedMimeTypes} from 'filepeek/file-type';

const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** Formats that version 16 reported under a more general name: that name, its MIME type, and the formats. */
const BROADER: readonly [ext: string, mime: string, later: string][] = [
  ['gz', 'application/gzip', 'tar.gz'],
  ['jpg', 'image/jpeg', 'jls'],
  ['docx', `${OFFICE}.wordprocessingml.document`, 'docm dotm dotx'],
  ['xlsx', `${OFFICE}.spreadsheetml.sheet`, 'xlsm xltm xltx'],
  ['pptx', `${OFFICE}.presentationml.presentation`, 'potm potx ppsm ppsx pptm'],
  ['zip', 'application/zip', 'apk jar key numbers odg otg otp ots ott pages vsdx'],
];

/** Formats that version 16 did not detect. */
const UNKNOWN =
  'ace arj avro caf class cpio dat dff drc dwg elf fbx icc iso j2c jmp lz4 macho parquet pst reg rm sav ttc vtt'.split(
    ' ',
  );

const OLD_SPELLINGS = new Map([
  ['application/lzip', 'application/x-lzip'],
  ['application/vnd.apache.arrow.file', 'application/x-apache-arrow'],
  ['application/x-ft-apple.alias', 'application/x.apple.alias'],
  ['application/x-ms-shortcut', 'application/x.ms.shortcut'],
  ['audio/flac', 'audio/x-flac'],
  ['audio/ogg; codecs=opus', 'audio/opus'],
  ['audio/wav', 'audio/vnd.wave'],
  ['video/matroska', 'video/x-matroska'],
]);

export function toVersion16(result: FileTypeResult | undefined): FileTypeResult | undefined {
  if (!result || UNKNOWN.includes(result.ext)) return undefined;
  const [ext = result.ext, mime = result.mime] =
    BROADER.find(([, , later]) => later.split(' ').includes(result.ext)) ?? [];
  return {ext, mime: OLD_SPELLINGS.get(mime) ?? mime};
}

/** The MIME types of the formats in `UNKNOWN` and `BROADER`. */
const LATER_MIME_TYPES = `
  application/avro application/java-archive application/java-vm application/vnd.android.package-archive
  application/vnd.apache.parquet application/vnd.apple.keynote application/vnd.apple.numbers
  application/vnd.apple.pages application/vnd.iccprofile application/vnd.ms-excel.sheet.macroenabled.12
  application/vnd.ms-excel.template.macroenabled.12 application/vnd.ms-outlook
  application/vnd.ms-powerpoint.presentation.macroenabled.12 application/vnd.ms-powerpoint.slideshow.macroenabled.12
  application/vnd.ms-powerpoint.template.macroenabled.12 application/vnd.ms-word.document.macroenabled.12
  application/vnd.ms-word.template.macroenabled.12 application/vnd.oasis.opendocument.graphics
  application/vnd.oasis.opendocument.graphics-template application/vnd.oasis.opendocument.presentation-template
  application/vnd.oasis.opendocument.spreadsheet-template application/vnd.oasis.opendocument.text-template
  application/vnd.openxmlformats-officedocument.presentationml.slideshow
  application/vnd.openxmlformats-officedocument.presentationml.template
  application/vnd.openxmlformats-officedocument.spreadsheetml.template
  application/vnd.openxmlformats-officedocument.wordprocessingml.template application/vnd.rn-realmedia
  application/vnd.visio application/x-ace-compressed application/x-arj application/x-cpio application/x-elf
  application/x-ft-draco application/x-ft-fbx application/x-ft-windows-registry-hive application/x-iso9660-image
  application/x-jmp-data application/x-lz4 application/x-mach-binary application/x-ms-regedit application/x-spss-sav
  audio/x-caf audio/x-dff font/collection image/j2c image/jls image/vnd.dwg text/vtt`
  .trim()
  .split(/\s+/);

/** 16.5.4 lists `ai`, which is reported here as the PDF or PostScript that it is. */
export const extensions: Set<string> = new Set(
  [...supportedExtensions, 'ai'].filter(ext => toVersion16({ext, mime: ''})?.ext === ext),
);

export const mimeTypes: Set<string> = new Set(
  [...supportedMimeTypes].filter(mime => !LATER_MIME_TYPES.includes(mime)).map(mime => OLD_SPELLINGS.get(mime) ?? mime),
);
