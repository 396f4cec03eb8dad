// RARLAB's "RAR 5.0 archive format", which RAR 6 and 7 write too.

import {u32le, varintAt} from '@filepeek/containers/internal';
import type {Probe} from '@filepeek/core';
import {crc32} from '../crc32.js';
import {type Block, type BlockFormat, SHORTEST_HEADER} from './block-format.js';

const ARCHIVE = 1;
const FILE = 2;
const SERVICE = 3;
const ARCHIVE_ENCRYPTION = 4;
const END = 5;

const HAS_EXTRA_AREA = 0x01;
const HAS_DATA = 0x02;

const ENCRYPTION_RECORD = 1;
/** Records beyond this many in one header count against `maxEntries`. */
const RECORD_TYPES = 7;

const CRC_LENGTH = 4;
/** RAR writes 8 bytes. A longer one is more likely data, reached through a damaged length. */
const LONGEST_END_HEADER = 16;

class Fields {
  position: number;

  constructor(
    private readonly bytes: Uint8Array,
    start: number,
    private readonly end: number,
  ) {
    this.position = start;
  }

  vint(): number {
    const {value, end} = varintAt(this.bytes, this.position, this.end);
    this.position = end;
    return value;
  }
}

function headerLength(bytes: Uint8Array, start: number): number {
  const fields = new Fields(bytes, start + CRC_LENGTH, start + SHORTEST_HEADER);
  return fields.vint() + fields.position - start;
}

function readBlock(bytes: Uint8Array, start: number, end: number, probe: Probe): Block {
  const fields = new Fields(bytes, start + CRC_LENGTH, end);
  // The header's length.
  fields.vint();
  const type = fields.vint();
  const flags = fields.vint();
  const extraLength = flags & HAS_EXTRA_AREA ? fields.vint() : 0;
  const dataLength = flags & HAS_DATA ? fields.vint() : 0;
  if (Number.isNaN(type + flags + extraLength + dataLength) || extraLength > end - fields.position) return 'damaged';
  if (type === ARCHIVE_ENCRYPTION) return 'encrypted';
  if (type === END) return end - start <= LONGEST_END_HEADER ? 'end' : 'damaged';
  if (type !== FILE && type !== SERVICE) return dataLength;

  fields.position = end - extraLength;
  // One byte may be left over: RAR 5.21 and older understate the length of a service's data record.
  for (let count = 1; end - fields.position > 1; count++) {
    const recordLength = fields.vint();
    const next = fields.position + recordLength;
    if (!(recordLength > 0 && next <= end)) return 'damaged';
    if (fields.vint() === ENCRYPTION_RECORD) return 'encrypted';
    if (count > RECORD_TYPES && !probe.spend('maxEntries', 1)) return 'damaged';
    fields.position = next;
  }
  return dataLength;
}

function isRegular(bytes: Uint8Array, start: number, end: number, isFirst: boolean): boolean {
  const fields = new Fields(bytes, start + CRC_LENGTH, end);
  // The header's length.
  fields.vint();
  const type = fields.vint();
  const belongs = isFirst
    ? type === ARCHIVE && !(fields.vint() & HAS_DATA)
    : type === FILE || type === SERVICE || type === END;
  return belongs && crc32(bytes, start + CRC_LENGTH, end) === u32le(bytes, start);
}

export const rar5: BlockFormat = {
  signature: 'Rar!\x1a\x07\x01\0',
  needsEndBlock: true,
  headerLength,
  isRegular,
  readBlock,
};
