// RAR 1.5 to 4, from the technote.txt that came with RAR 3.93.

import {u16le, u32le} from '@filepeek/containers/internal';
import {crc32} from '../crc32.js';
import type {Block, BlockFormat} from './block-format.js';

const MARKER = 0x72;
const ARCHIVE = 0x73;
const FILE = 0x74;
/** Laid out as a file: a comment, an NTFS stream, access rights or a recovery record. */
const SERVICE = 0x7a;
const END = 0x7b;

const HAS_DATA = 0x8000;
const ARCHIVE_HAS_ENCRYPTED_HEADERS = 0x80;
const FILE_IS_ENCRYPTED = 0x04;
const FILE_HAS_COMMENT = 0x08;
const FILE_IS_LARGE = 0x100;

const DATA_LENGTH_AT = 7;
const ARCHIVE_HEADER_LENGTH = 13;
const FILE_HEADER_LENGTH = 32;
/** With a CRC, a volume number and the space for recovery volumes. */
const LONGEST_END_HEADER = 20;

function readBlock(bytes: Uint8Array, start: number, end: number): Block {
  const type = bytes[start + 2] as number;
  const flags = u16le(bytes, start + 3);
  const length = end - start;
  if (type < MARKER || type > END) return 'damaged';
  if (type === END) return length <= LONGEST_END_HEADER ? 'end' : 'damaged';
  if (type === ARCHIVE) return flags & ARCHIVE_HAS_ENCRYPTED_HEADERS ? 'encrypted' : 0;
  if (type === FILE || type === SERVICE) {
    const isLarge = (flags & FILE_IS_LARGE) !== 0;
    if (length < FILE_HEADER_LENGTH + (isLarge ? 8 : 0)) return 'damaged';
    if (flags & FILE_IS_ENCRYPTED) return 'encrypted';
    const low = u32le(bytes, start + DATA_LENGTH_AT);
    return isLarge ? low + u32le(bytes, start + FILE_HEADER_LENGTH) * 2 ** 32 : low;
  }
  if (!(flags & HAS_DATA)) return 0;
  return length >= DATA_LENGTH_AT + 4 ? u32le(bytes, start + DATA_LENGTH_AT) : 'damaged';
}

function isRegular(bytes: Uint8Array, start: number, end: number, isFirst: boolean): boolean {
  const type = bytes[start + 2] as number;
  const flags = u16le(bytes, start + 3);
  if (type === MARKER || (type === ARCHIVE) !== isFirst || (isFirst && flags & HAS_DATA)) return false;
  const hasCrcUpTo = (last: number): boolean => (crc32(bytes, start + 2, last) & 0xffff) === u16le(bytes, start);
  // The CRC leaves out a comment that RAR 2 put inside a header, and old kinds of block have their own rules.
  if (isFirst) return hasCrcUpTo(end) || hasCrcUpTo(start + ARCHIVE_HEADER_LENGTH);
  if (type === FILE && flags & FILE_HAS_COMMENT) return true;
  return (type !== FILE && type !== SERVICE) || hasCrcUpTo(end);
}

export const rar4: BlockFormat = {
  signature: 'Rar!\x1a\x07\0',
  // RAR 2 and older write none, nor does `rar -en`.
  needsEndBlock: false,
  headerLength: (bytes, start) => u16le(bytes, start + 5),
  isRegular,
  readBlock,
};
