// Excel's binary files: [MS-XLS], and OpenOffice.org's "Excel File Format" for the versions before BIFF8.

import {openCfbStream} from '@filepeek/containers/cfb';
import {u16le, u32le} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import type {Content} from './content.js';
import {type Findings, LOCKED, PLAIN, type Protection, SEALED, UNKNOWN, UNLOCKED} from './findings.js';
import {type Ciphers, tryPassword} from './office-password.js';

const RECORD = {eof: 0x0a, filePass: 0x2f, boundSheet: 0x85} as const;
const BOF_RECORDS = [0x009, 0x209, 0x409, 0x809];
const HEADER_LENGTH = 4;
/** `dt` of a BOF record. A bundle is a workbook of Excel 4, whose sheets lie inside it. */
const SUBSTREAM = {globals: 5, module: 6, macroSheet: 0x40, bundle: 0x100} as const;
/** `dt` of a BoundSheet8 record (2.4.28), and where it is. */
const SHEET = {typeAt: 5, macroSheet: 1, module: 6} as const;

/** Excel encrypts with this when a workbook is only protected against changes, and tries it before it asks. */
const DEFAULT_PASSWORD = 'VelvetSweatshop';
/** What XOR obfuscation stores for it ([MS-OFFCRYPTO] 2.3.7.1 and 2.3.7.2). */
const DEFAULT_XOR = {key: 0xb359, verifier: 0x9a0a} as const;
const RC4_BLOCK = 1024;
/** Making a block's key counts as this many entries. */
const KEY_COST = 100;
/** A sheet's start takes a peek of its own. */
const SHEET_COST = 10;

const WINDOW = 4096;
/** The most that is read of a record. FilePass is the longest that we need. */
const RECORD_START = 512;

interface Encryption {
  readonly protection: Protection;
  readonly ciphers?: Ciphers;
}

/** 2.4.117. Before BIFF8 there is only XOR, and no field that says so. */
function readFilePass(body: Uint8Array): Encryption {
  if (body.length === 4 || u16le(body, 0) === 0) {
    const at = body.length === 4 ? 0 : 2;
    const isDefault = u16le(body, at) === DEFAULT_XOR.key && u16le(body, at + 2) === DEFAULT_XOR.verifier;
    return {protection: isDefault ? UNLOCKED : LOCKED};
  }
  const ciphers = tryPassword(body.subarray(2), DEFAULT_PASSWORD);
  if (ciphers) return {protection: UNLOCKED, ciphers};
  return {protection: ciphers === null ? SEALED : LOCKED};
}

/** The key stream advances with the stream position, record headers included (2.2.10). */
function decryptByte(probe: Probe, ciphers: Ciphers, byte: Uint8Array, offset: number): number | undefined {
  if (!probe.spend('maxEntries', KEY_COST)) return undefined;
  return ciphers(Math.floor(offset / RC4_BLOCK)).decrypt(byte, offset % RC4_BLOCK)[0];
}

const isMacroSubstream = (type: number): boolean => type === SUBSTREAM.macroSheet || type === SUBSTREAM.module;

/** A sheet states its type again in its own BOF record, which is never encrypted. */
function* startsMacroSheet(probe: Probe, content: Content, offsets: Iterable<number>): Task<boolean> {
  for (const offset of offsets) {
    if (!probe.spend('maxEntries', SHEET_COST)) break;
    const start = yield* content.read(offset, HEADER_LENGTH + 4);
    if (BOF_RECORDS.includes(u16le(start, 0)) && isMacroSubstream(u16le(start, HEADER_LENGTH + 2))) return true;
  }
  return false;
}

/** Walks the first substream. Its `hasMacros` is about sheets only. */
function* readRecords(probe: Probe, content: Content): Task<Findings> {
  let window = yield* content.read(0, WINDOW);
  let windowOffset = 0;
  const substream = u16le(window, HEADER_LENGTH + 2);
  if (!BOF_RECORDS.includes(u16le(window, 0)) || Number.isNaN(substream)) return UNKNOWN;
  const isBundle = substream === SUBSTREAM.bundle;
  const isWorkbook = isBundle || substream === SUBSTREAM.globals;
  let encryption: Encryption | undefined;
  let hasMacros = isMacroSubstream(substream);
  const sheetOffsets = new Set<number>();
  let depth = 1;
  let offset = HEADER_LENGTH + u16le(window, 2);
  while (depth > 0 && probe.spend('maxEntries', 1)) {
    if (window.length === WINDOW && offset + RECORD_START > windowOffset + WINDOW) {
      window = yield* content.read(offset, WINDOW);
      windowOffset = offset;
    }
    const at = offset - windowOffset + HEADER_LENGTH;
    const type = u16le(window, at - HEADER_LENGTH);
    const length = u16le(window, at - 2);
    if (!(at + Math.min(length, RECORD_START - HEADER_LENGTH) <= window.length)) break;
    if (type === RECORD.eof) depth--;
    else if (type === RECORD.filePass) {
      if (encryption) return {...SEALED, hasMacros: hasMacros || null};
      encryption = readFilePass(window.subarray(at, at + length));
      if (!encryption.ciphers) return {...encryption.protection, hasMacros: hasMacros || (isWorkbook ? null : false)};
    } else if (isBundle && BOF_RECORDS.includes(type)) {
      depth++;
      hasMacros ||= isMacroSubstream(u16le(window, at + 2));
    } else if (!isBundle && type === RECORD.boundSheet && length > SHEET.typeAt) {
      const typeAt = at + SHEET.typeAt;
      const sheetType = encryption?.ciphers
        ? decryptByte(probe, encryption.ciphers, window.subarray(typeAt, typeAt + 1), windowOffset + typeAt)
        : window[typeAt];
      hasMacros ||= sheetType === SHEET.macroSheet || sheetType === SHEET.module;
      sheetOffsets.add(u32le(window, at));
    }
    offset += HEADER_LENGTH + length;
  }
  hasMacros ||= yield* startsMacroSheet(probe, content, sheetOffsets);
  // A stream of a compound file cannot be longer than the file, so this minimum length applies to it too.
  if (depth > 0) noteCutShort(probe, offset + HEADER_LENGTH + (u16le(window, offset - windowOffset + 2) || 0));
  if (depth === 0) return {...(encryption?.protection ?? PLAIN), hasMacros};
  return {...(encryption?.protection ?? UNKNOWN), hasMacros: hasMacros || null};
}

/** Excel 2 to 4, whose records are the whole file. */
export function readBareExcel(_head: View, probe: Probe): Task<Findings> {
  return readRecords(probe, {
    *read(offset, length) {
      return (yield* probe.view(offset, length)).bytes();
    },
  });
}

export function* readExcel(probe: Probe, streamName: string): Task<Findings> {
  const stream = yield* openCfbStream(probe, streamName);
  return stream ? yield* readRecords(probe, stream) : UNKNOWN;
}
