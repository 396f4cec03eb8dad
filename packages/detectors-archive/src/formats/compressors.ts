import {hasBinaryHeader, isTarHeader} from '@filepeek/containers/header';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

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

/** The magic number after any skippable frames; empty if the data ends first. */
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

export const bzip3 = defineFormat({
  ext: 'bz3',
  mime: 'application/x-bzip3',
  name: 'Bzip3 data',
  kind: 'archive',
  aliases: ['application/vnd.bzip3'],
  magic: 'BZ3v1',
  check: hasBinaryHeader,
});

export const lrzip = defineFormat({
  ext: 'lrz',
  mime: 'application/x-lrzip',
  name: 'Lrzip data',
  kind: 'archive',
  magic: 'LRZI\0',
  check: hasBinaryHeader,
});

export const rzip = defineFormat({
  ext: 'rz',
  mime: 'application/x-rzip',
  name: 'Rzip data',
  kind: 'archive',
  magic: ['RZIP\x01', 'RZIP\x02'],
});
