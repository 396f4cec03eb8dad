import {hasBinaryHeader, isTar} from '@filepeek/containers/header';
import {defineFormat, type View} from '@filepeek/core';

export {zip} from '@filepeek/containers/zip';

/** Not every dialect has the `ustar` mark. All have a checksum in octal digits, perhaps after spaces. */
export const tar = defineFormat({
  ext: 'tar',
  mime: 'application/x-tar',
  name: 'Tar archive',
  kind: 'archive',
  container: true,
  aliases: ['ova', 'application/x-gtar'],
  magic: {offset: 149, bytes: '  ', mask: '\xe8\xe8'},
  check: head => isTar(head) || (head.has(257, 'ustar') && head.u8(99) === 0 && head.lacks(512)),
});

export const rar = defineFormat({
  ext: 'rar',
  mime: 'application/x-rar-compressed',
  name: 'RAR archive',
  kind: 'archive',
  aliases: ['cbr', 'application/vnd.rar', 'application/x-rar', 'application/vnd.comicbook-rar'],
  magic: ['Rar!\x1a\x07\0', 'Rar!\x1a\x07\x01', 'RE~^'],
  // Before version 1.5 the signature was printable.
  check: head => head.has(0, 'Rar!') || hasBinaryHeader(head),
});

export const sevenZip = defineFormat({
  ext: '7z',
  mime: 'application/x-7z-compressed',
  name: '7-Zip archive',
  kind: 'archive',
  magic: "7z\xbc\xaf'\x1c",
});

export const cab = defineFormat({
  ext: 'cab',
  mime: 'application/vnd.ms-cab-compressed',
  name: 'Cabinet archive',
  kind: 'archive',
  aliases: ['msu'],
  magic: ['MSCF\0\0\0\0', 'ISc('],
  check: hasBinaryHeader,
});

export const ar = defineFormat({
  ext: 'ar',
  mime: 'application/x-unix-archive',
  name: 'Unix archive',
  kind: 'archive',
  aliases: ['a', 'lib', 'rlib', 'application/x-archive'],
  magic: '!<arch>\n',
  // Each member's header ends with a mark. An archive may have no members.
  check: head =>
    head.length === 8 || head.has(66, '`\n') || (/^\S+ /.test(head.text(8, 17)) && head.has(24, '0') && head.lacks(68)),
});

/** The binary dialect has a two-byte signature, so its mode must name a kind of file and its name must end in NUL. */
function isBinaryCpio(head: View): boolean {
  const littleEndian = head.u8(0) === 0xc7;
  const nameSize = head.u16(20, littleEndian);
  const name = head.text(26, nameSize);
  const isKnownKind = [1, 2, 4, 6, 8, 10, 12].includes(head.u16(6, littleEndian) >> 12) || name === 'TRAILER!!!\0';
  return isKnownKind && nameSize > 1 && name.indexOf('\0') === nameSize - 1;
}

export const cpio = defineFormat({
  ext: 'cpio',
  mime: 'application/x-cpio',
  name: 'Cpio archive',
  kind: 'archive',
  magic: ['070701', '070702', '070707', '\xc7q', 'q\xc7'],
  check: head =>
    head.has(0, '0') ? /^[\da-f]{76}/i.test(head.text(0, 76)) && hasBinaryHeader(head) : isBinaryCpio(head),
});

/** The main header is at most 2,600 bytes, starts with its own fixed part's size, and has file type 2. */
export const arj = defineFormat({
  ext: 'arj',
  mime: 'application/x-arj',
  name: 'ARJ archive',
  kind: 'archive',
  magic: '`\xea',
  check: head => head.u16(2, true) <= 2600 && head.u8(4) >= 30 && head.u8(4) < head.u16(2, true) && head.u8(10) === 2,
});

export const lzh = defineFormat({
  ext: 'lzh',
  mime: 'application/x-lzh-compressed',
  name: 'LHA archive',
  kind: 'archive',
  aliases: ['lha', 'application/x-lha'],
  magic: {offset: 2, bytes: '-l'},
  check: head => /^(?:h[\da-ex ]|z[s45])-/.test(head.text(4, 3)) && head.u8(20) <= 3 && !isTar(head),
});

export const ace = defineFormat({
  ext: 'ace',
  mime: 'application/x-ace-compressed',
  name: 'ACE archive',
  kind: 'archive',
  magic: {offset: 7, bytes: '**ACE**'},
  check: hasBinaryHeader,
});

export const xar = defineFormat({
  ext: 'xar',
  mime: 'application/x-xar',
  name: 'XAR archive',
  kind: 'archive',
  aliases: ['pkg', 'xip'],
  magic: 'xar!\0',
  check: head => head.u16(4) >= 28,
});

export const warc = defineFormat({
  ext: 'warc',
  mime: 'application/warc',
  name: 'Web archive',
  kind: 'archive',
  magic: 'WARC/',
  check: head => /^\d\.\d+\r?\n[\w-]+:/.test(head.text(5, 48)),
});

/** Two nested Chromium pickles, the inner one holding JSON that starts with the list of files. */
export const asar = defineFormat({
  ext: 'asar',
  mime: 'application/x-asar',
  name: 'Electron archive',
  kind: 'archive',
  magic: '\x04\0\0\0',
  check: head => head.has(16, '{"files"'),
});
