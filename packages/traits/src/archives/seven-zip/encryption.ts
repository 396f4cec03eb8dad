// "7z format headers" in 7-Zip's DOC/7zFormat.txt.

import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {crc32} from '../crc32.js';
import {paddingAfter} from '../padding.js';
import type {Cursor} from './cursor.js';
import {END, type PackedRange, readStreamsInfo, SIGNATURE_HEADER_LENGTH, type StreamsInfo} from './streams-info.js';
import {parsePacked, parseStored, storedCursor} from './unpack.js';

const HEADER = 0x01;
const ARCHIVE_PROPERTIES = 0x02;
const ADDITIONAL_STREAMS = 0x03;
const MAIN_STREAMS = 0x04;
const FILES = 0x05;
const ENCODED_HEADER = 0x17;

/** The start header's CRC and its 20 zeros. */
const EMPTY_ARCHIVE = '\x8d\x9b\xd5\x0f'.padEnd(24, '\0');
/** A writer fills in the start header last. */
const UNFINISHED_ARCHIVE = ''.padEnd(24, '\0');
/** How far from the end 7-Zip looks for the header of an unfinished archive. */
const RECOVERY_LENGTH = 512;
const CRC_WINDOW = 262_144;

interface Header {
  /** Whether the streams hold the real header, and not the files. */
  readonly isEncoded: boolean;
  readonly streams: StreamsInfo;
}

const NO_STREAMS: StreamsInfo = {isEncrypted: false, packed: {offset: SIGNATURE_HEADER_LENGTH, length: 0}};

/** Whether the header, or any of the files, has gone through a cipher. */
export function* readSevenZipEncryption(head: View, probe: Probe): Task<boolean | null> {
  const majorVersion = head.u8(6);
  if (head.lacks(SIGNATURE_HEADER_LENGTH) || majorVersion !== 0) return null;
  if (head.has(8, EMPTY_ARCHIVE))
    return (yield* paddingAfter(probe, SIGNATURE_HEADER_LENGTH)) === undefined ? null : false;

  const parse = (cursor: Cursor): Header | undefined => readHeader(cursor, probe);
  const range = {offset: SIGNATURE_HEADER_LENGTH + head.u64(12, true), length: head.u64(20, true)};
  let header = head.has(8, UNFINISHED_ARCHIVE) ? yield* recoverHeader(probe) : yield* parseStored(probe, range, parse);
  noteCutShort(probe, range.offset + range.length);
  if (header?.isEncoded && !header.streams.isEncrypted) header = yield* parsePacked(probe, header.streams, parse);
  if (header?.streams.isEncrypted) return true;
  return header && !header.isEncoded && (yield* isOnlyArchive(head, probe, range)) ? false : null;
}

/** Where a CRC is wrong, 7-Zip searches the file for another archive. One that is unfinished has no CRCs. */
function* isOnlyArchive(head: View, probe: Probe, {offset, length}: PackedRange): Task<boolean> {
  if (crc32(head.bytes(), 12, SIGNATURE_HEADER_LENGTH) !== head.u32(8, true)) return false;
  if ((yield* paddingAfter(probe, offset + length)) === undefined) return false;
  let crc = 0;
  for (let done = 0; done < length; done += CRC_WINDOW) {
    const bytes = (yield* probe.view(offset + done, Math.min(length - done, CRC_WINDOW))).bytes();
    if (bytes.length === 0) return false;
    crc = crc32(bytes, 0, bytes.length, crc);
  }
  return crc === head.u32(28, true);
}

function readHeader(cursor: Cursor, probe: Probe): Header | undefined {
  const id = cursor.number();
  if (id !== HEADER && id !== ENCODED_HEADER) return undefined;
  const streams = id === HEADER ? readStreamsOfFiles(cursor, probe) : readStreamsInfo(cursor, probe);
  return streams && {isEncoded: id === ENCODED_HEADER, streams};
}

function readStreamsOfFiles(cursor: Cursor, probe: Probe): StreamsInfo | undefined {
  let id = cursor.number();
  if (id === FILES || id === END) return NO_STREAMS;
  if (id === MAIN_STREAMS) return readStreamsInfo(cursor, probe);
  if (id === ARCHIVE_PROPERTIES) {
    while (cursor.number() > END) cursor.skip(cursor.number());
    id = cursor.number();
  }
  // No writer in use makes archive properties or additional streams, so with them the answer is never "no".
  const streams = id === ADDITIONAL_STREAMS || id === MAIN_STREAMS ? readStreamsInfo(cursor, probe) : undefined;
  return streams?.isEncrypted ? streams : undefined;
}

/** Finds a header near the end whose streams end just where it starts, unlike that of an archive stored inside. */
function* recoverHeader(probe: Probe): Task<Header | undefined> {
  const tail = yield* probe.tail(RECOVERY_LENGTH);
  const bytes = tail.bytes();
  for (let at = bytes.length - 1; at >= 0; at--) {
    const header = readHeader(storedCursor(bytes.subarray(at)), probe);
    const packed = header?.streams.packed;
    if (packed && packed.length > 0 && packed.offset + packed.length === tail.offset + at) return header;
  }
  return undefined;
}
