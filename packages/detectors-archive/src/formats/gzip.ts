import {isTarHeader} from '@filepeek/containers/header';
import {inflate} from '@filepeek/containers/inflate';
import {toLatin1} from '@filepeek/containers/text';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

export const gz = defineFormat({
  ext: 'gz',
  mime: 'application/gzip',
  name: 'Gzip data',
  kind: 'archive',
  container: true,
  aliases: ['gzip', 'svgz', 'application/x-gzip'],
  magic: '\x1f\x8b\x08',
  check: head => head.lacks(4) || head.u8(3) < 32,
});

/** Where the deflate data starts, after the optional fields (RFC 1952, 2.3). */
function* findGzipData(head: View, probe: Probe): Task<number> {
  const flags = head.u8(3);
  let offset = flags & 4 ? 12 + head.u16(10, true) : 10;
  for (const nameOrComment of [8, 16]) {
    for (let length = 256; flags & nameOrComment; length = 65_536) {
      const view = yield* probe.view(offset, length);
      const end = view.indexOf(0);
      offset += end < 0 ? length : end + 1;
      if (end >= 0) break;
      if (view.lacks(length)) return NaN;
    }
  }
  return offset + (flags & 2);
}

/** As much of the content as a tar header takes. */
function* readGzipStart(head: View, probe: Probe): Task<Uint8Array> {
  const offset = yield* findGzipData(head, probe);
  return yield* inflate(probe, {offset, compressedSize: Infinity}, 512);
}

function* readGzipText(_head: View, probe: Probe): Task<string> {
  return toLatin1(yield* probe.once(readGzipStart));
}

export const tarGz = defineFormat({
  ext: 'tar.gz',
  mime: 'application/gzip',
  name: 'Gzipped tar archive',
  kind: 'archive',
  aliases: ['tgz', 'gz', 'application/x-gzip', 'application/x-compressed-tar'],
  parent: gz,
  variety: true,
  check: sharedCheck(readGzipStart, isTarHeader),
});

/** What "Compress" wrote before Blender 3.0. The header has the pointer size, the byte order and the version. */
export const blendGz = defineFormat({
  id: 'blend-gz',
  ext: 'blend',
  mime: 'application/x-blender',
  name: 'Gzipped Blender scene',
  kind: 'model',
  aliases: ['application/gzip', 'application/x-gzip'],
  parent: gz,
  variety: true,
  check: sharedCheck(readGzipText, start => /^BLENDER(?:[-_][vV]\d{3}|\d\d-\d\dv)/.test(start) && start.includes('\0')),
});

function contentStartsWith(magic: string): Check {
  return sharedCheck(readGzipText, start => start.startsWith(magic));
}

function contentMatches(pattern: RegExp): Check {
  return sharedCheck(readGzipText, start => pattern.test(start));
}

export const bam = defineFormat({
  ext: 'bam',
  mime: 'application/x-bam',
  name: 'BAM alignments',
  kind: 'data',
  parent: gz,
  variety: true,
  check: contentStartsWith('BAM\x01'),
});

export const bcf = defineFormat({
  ext: 'bcf',
  mime: 'application/x-bcf',
  name: 'BCF variant calls',
  kind: 'data',
  parent: gz,
  variety: true,
  check: contentStartsWith('BCF\x02'),
});

/** Early versions have their namespace under gnome.org. */
export const gnumeric = defineFormat({
  ext: 'gnumeric',
  mime: 'application/x-gnumeric',
  name: 'Gnumeric spreadsheet',
  kind: 'document',
  parent: gz,
  variety: true,
  check: contentMatches(
    /^(?:\xef\xbb\xbf)?\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?Workbook\s[^>]*["']http:\/\/www\.(?:gnumeric\.org|gnome\.org\/gnumeric)\//,
  ),
});

/** What `save` writes: a line of its own, then a serialization in ASCII, native binary or XDR (R Internals, 1.8). */
export const rdataGz = defineFormat({
  id: 'rdata-gz',
  ext: 'rdata',
  mime: 'application/x-r-data',
  name: 'Gzipped R workspace',
  kind: 'data',
  aliases: ['rda'],
  parent: gz,
  variety: true,
  check: contentMatches(/^RD(?:([ABX])[23]\r?\n\1\r?\n|[ABX]1\n)/),
});

const BINARY_R_HEADERS = ['X\n\0\0\0\x02\0', 'X\n\0\0\0\x03\0', 'B\n\x02\0\0\0', 'B\n\x03\0\0\0'];

/** The encoding and the format's version. In ASCII, the versions of R that wrote it and can read it must follow. */
function isRSerialization(start: string): boolean {
  return BINARY_R_HEADERS.some(header => start.startsWith(header)) || /^A\r?\n[23]\r?\n(?:\d{5,6}\r?\n){2}/.test(start);
}

/** What `saveRDS` writes. */
export const rdsGz = defineFormat({
  id: 'rds-gz',
  ext: 'rds',
  mime: 'application/x-r-data',
  name: 'Gzipped R object',
  kind: 'data',
  parent: gz,
  variety: true,
  check: sharedCheck(readGzipText, isRSerialization),
});
