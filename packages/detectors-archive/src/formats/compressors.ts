import {isTarHeader} from '@filepeek/containers/header';
import {inflate} from '@filepeek/containers/inflate';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

export const gz = defineFormat({
  ext: 'gz',
  mime: 'application/gzip',
  name: 'Gzip data',
  kind: 'archive',
  aliases: ['gzip', 'svgz', 'application/x-gzip'],
  magic: '\x1f\x8b\x08',
  check: head => head.lacks(4) || head.u8(3) < 32,
});

/** Where the deflate data starts, behind the optional fields (RFC 1952, 2.3). */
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

export const tarGz = defineFormat({
  ext: 'tar.gz',
  mime: 'application/gzip',
  name: 'Gzipped tar archive',
  kind: 'archive',
  aliases: ['tgz', 'gz', 'application/x-gzip', 'application/x-compressed-tar'],
  parent: gz,
  check: sharedCheck(readGzipStart, isTarHeader),
});

/** What "Compress" wrote before Blender 3.0. The header has the pointer size, the byte order and the version. */
export const blendGz = defineFormat({
  id: 'blend-gz',
  ext: 'blend',
  mime: 'application/x-blender',
  name: 'Gzipped Blender scene',
  kind: 'model',
  aliases: ['gz', 'application/gzip', 'application/x-gzip'],
  parent: gz,
  check: sharedCheck(
    readGzipStart,
    start =>
      /^BLENDER(?:[-_][vV]\d{3}|\d\d-\d\dv)/.test(String.fromCharCode(...start.subarray(0, 13))) && start.includes(0),
  ),
});

/** The block size, then the mark of a block or of an empty stream's end. */
export const bz2 = defineFormat({
  ext: 'bz2',
  mime: 'application/x-bzip2',
  name: 'Bzip2 data',
  kind: 'archive',
  aliases: ['tbz2', 'tbz'],
  magic: 'BZh',
  check: head =>
    head.has(4, '\x17rE8P\x90') ||
    (head.has(4, '1AY&SY') && /[^ -~\t\r\n]/.test(head.text(10, 16)) && !isTarHeader(head.bytes())),
});

export const xz = defineFormat({
  ext: 'xz',
  mime: 'application/x-xz',
  name: 'XZ data',
  kind: 'archive',
  aliases: ['txz'],
  magic: '\xfd7zXZ\0',
});

export const lz = defineFormat({
  ext: 'lz',
  mime: 'application/lzip',
  name: 'Lzip data',
  kind: 'archive',
  aliases: ['application/x-lzip'],
  magic: ['LZIP\x01', 'LZIP\0'],
  check: head => head.u8(5) > 0,
});

/** No signature but the usual properties byte. Encoders round the dictionary, and the range coder starts with 0. */
export const lzma = defineFormat({
  ext: 'lzma',
  mime: 'application/x-lzma',
  name: 'LZMA data',
  kind: 'archive',
  magic: ']\0',
  check(head) {
    const dictionary = head.u32(1, true);
    const isRound = dictionary >= 4096 && (dictionary % 2 ** 20 === 0 || /^11?0+$/.test(dictionary.toString(2)));
    const sizeHigh = head.u32(9, true);
    return isRound && head.u8(13) === 0 && (sizeHigh === 0xffffffff || sizeHigh < 64) && head.u32(14) + head.u32(5) > 0;
  },
});

/** Skippable frames have any of 16 magic numbers, shared by Zstandard and LZ4 (RFC 8878, 3.1.2). */
const SKIPPABLE_FRAME = {bytes: 'P*M\x18', mask: '\xf0'} as const;
const ZSTD_FRAME = '(\xb5/\xfd';
const LZ4_FRAME = '\x04"M\x18';

/** The magic number behind any skippable frames; empty if the data ends first. */
function* readFrameMagic(_head: View, probe: Probe): Task<string> {
  for (let offset = 0; ; ) {
    const frame = yield* probe.view(offset, 8);
    if (frame.lacks(4)) return '';
    if (frame.u32(0, true) >>> 4 !== 0x184d2a5) return frame.text(0, 4);
    offset += 8 + frame.u32(4, true);
  }
}

export const zst = defineFormat({
  ext: 'zst',
  mime: 'application/zstd',
  name: 'Zstandard data',
  kind: 'archive',
  aliases: ['zstd', 'tzst'],
  magic: [ZSTD_FRAME, SKIPPABLE_FRAME],
  check: sharedCheck(readFrameMagic, magic => magic === ZSTD_FRAME || magic === ''),
});

export const lz4 = defineFormat({
  ext: 'lz4',
  mime: 'application/x-lz4',
  name: 'LZ4 data',
  kind: 'archive',
  magic: [LZ4_FRAME, '\x02!L\x18', SKIPPABLE_FRAME],
  check: sharedCheck(readFrameMagic, magic => magic === LZ4_FRAME || magic === '\x02!L\x18'),
});

/** The third byte has the code width, 9 to 16 bits, and the block mode flag. */
export const compress = defineFormat({
  ext: 'Z',
  mime: 'application/x-compress',
  name: 'Unix compress data',
  kind: 'archive',
  aliases: ['taz'],
  magic: '\x1f\x9d',
  // The first code is a literal, so its ninth bit is clear.
  check: head => (head.u8(2) & 127) >= 9 && (head.u8(2) & 127) <= 16 && (head.length < 5 || (head.u8(4) & 1) === 0),
});

export const snappy = defineFormat({
  ext: 'sz',
  mime: 'application/x-snappy-framed',
  name: 'Snappy data',
  kind: 'archive',
  aliases: ['snappy'],
  magic: '\xff\x06\0\0sNaPpY',
});

export const lzo = defineFormat({
  ext: 'lzo',
  mime: 'application/x-lzop',
  name: 'Lzop data',
  kind: 'archive',
  magic: '\x89LZO\0\r\n\x1a\n',
});
