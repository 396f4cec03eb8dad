// PowerPoint's binary files, [MS-PPT]. Section 2.1.2 tells how to find the records that are live.

import {openCfbStream, readCfbRoot} from '@filepeek/containers/cfb';
import {u16le, u32le} from '@filepeek/containers/internal';
import type {Probe, Task} from '@filepeek/core';
import type {Rc4} from '../rc4.js';
import type {Content} from './content.js';
import {type Findings, LOCKED, PLAIN, SEALED, UNKNOWN, UNLOCKED} from './findings.js';
import {tryPassword} from './office-password.js';

const RECORD = {
  document: 0x03e8,
  vbaInfo: 0x03ff,
  vbaInfoAtom: 0x0400,
  docInfoList: 0x07d0,
  userEdit: 0x0ff5,
  currentUser: 0x0ff6,
  persistDirectory: 0x1772,
  cryptSession: 0x2f14,
} as const;
const HEADER_LENGTH = 8;
/** Offsets, after the header, in the CurrentUserAtom (2.3.2), UserEditAtom (2.3.3) and VBAInfoAtom (2.4.11). */
const CURRENT_USER = {token: 4, currentEdit: 8, length: 12} as const;
const USER_EDIT = {lastEdit: 8, persistDirectory: 12, documentId: 16, cryptSessionId: 28, length: 32} as const;
const VBA_INFO = {storageId: 0, hasMacros: 4, length: 8} as const;
const ENCRYPTED_TOKEN = 0xf3d1c4df;
const MAX_CRYPT_SESSION = 1024;
/** A persist id has 20 bits, and the count of those that follow it has the other 12 (2.3.5). */
const PERSIST_IDS = 2 ** 20;
/** A record takes a peek of its own, so it counts as this many entries. */
const RECORD_COST = 40;

/** PowerPoint encrypts with this when there is only a password to modify ([MS-OFFCRYPTO] 2.4.2.3). */
const DEFAULT_PASSWORD = '/01Hannes Ruescher/01';

interface RecordHeader {
  readonly type: number;
  readonly start: number;
  readonly end: number;
}

function* readHeader(probe: Probe, content: Content, offset: number): Task<RecordHeader | undefined> {
  if (!probe.spend('maxEntries', RECORD_COST)) return undefined;
  const header = yield* content.read(offset, HEADER_LENGTH);
  const start = offset + HEADER_LENGTH;
  return header.length < HEADER_LENGTH ? undefined : {type: u16le(header, 2), start, end: start + u32le(header, 4)};
}

/** The start of the record's body, if it is of this type. */
function* readBody(
  probe: Probe,
  content: Content,
  offset: number,
  type: number,
  maxLength: number,
): Task<Uint8Array | undefined> {
  const header = yield* readHeader(probe, content, offset);
  if (header?.type !== type) return undefined;
  const length = Math.min(header.end - header.start, maxLength);
  return probe.spend('maxInflatedBytes', length) ? yield* content.read(header.start, length) : undefined;
}

/** Where a persist object is, by the newest edit that lists it. `NaN` if none does. */
function* locate(probe: Probe, stream: Content, newestEdit: Uint8Array, id: number): Task<number> {
  for (let edit: Uint8Array | undefined = newestEdit; edit; ) {
    const list = yield* readBody(
      probe,
      stream,
      u32le(edit, USER_EDIT.persistDirectory),
      RECORD.persistDirectory,
      Infinity,
    );
    if (!list) break;
    const offsets: number[] = [];
    for (let at = 0; at + 4 <= list.length && probe.spend('maxEntries', 1); ) {
      const index = id - (u32le(list, at) % PERSIST_IDS);
      const count = Math.floor(u32le(list, at) / PERSIST_IDS);
      if (index >= 0 && index < count) offsets.push(u32le(list, at + 4 + index * 4));
      at += 4 + count * 4;
    }
    // Programs differ in which of two they take.
    if (offsets.some(offset => offset !== offsets[0])) probe.giveUp();
    if (offsets[0] !== undefined) return offsets[0];
    const before = u32le(edit, USER_EDIT.lastEdit);
    edit = before ? yield* readBody(probe, stream, before, RECORD.userEdit, USER_EDIT.length) : undefined;
  }
  return NaN;
}

function* readVbaInfo(content: Content, atom: RecordHeader): Task<boolean | null> {
  const info = yield* content.read(atom.start, VBA_INFO.length);
  if (info.length < VBA_INFO.length) return null;
  if (u32le(info, VBA_INFO.hasMacros)) return true;
  // Some writers refer to a storage and leave the flag unset. Only unpacking it would tell whether it is empty.
  return u32le(info, VBA_INFO.storageId) ? null : false;
}

/** Follows a path of record types through all children, since a record may be repeated. */
function* searchChildren(probe: Probe, content: Content, parent: RecordHeader, path: number[]): Task<boolean | null> {
  if (path.length === 0) return yield* readVbaInfo(content, parent);
  let answer: false | null = false;
  for (let offset = parent.start; offset + HEADER_LENGTH <= parent.end; ) {
    const child = yield* readHeader(probe, content, offset);
    if (!child) return null;
    const found = child.type === path[0] && (yield* searchChildren(probe, content, child, path.slice(1)));
    if (found) return true;
    if (found === null || child.end > parent.end) answer = null;
    offset = child.end;
  }
  return answer;
}

/** It reads only forwards, as `decrypted` needs. */
function* readHasMacros(probe: Probe, content: Content, documentOffset: number): Task<boolean | null> {
  const document = yield* readHeader(probe, content, documentOffset);
  if (document?.type !== RECORD.document) return null;
  return yield* searchChildren(probe, content, document, [RECORD.docInfoList, RECORD.vbaInfo, RECORD.vbaInfoAtom]);
}

/** A persist object is encrypted in one run, with its id as the number of the block (2.3.7). */
function decrypted(probe: Probe, stream: Content, start: number, cipher: Rc4): Content {
  let reached = start;
  return {
    *read(offset, length) {
      if (offset < reached || !probe.spend('maxInflatedBytes', offset + length - reached)) return new Uint8Array();
      reached = offset + length;
      return cipher.decrypt(yield* stream.read(offset, length), offset - start);
    },
  };
}

function* readEncrypted(probe: Probe, stream: Content, edit: Uint8Array): Task<Findings | undefined> {
  const offset = yield* locate(probe, stream, edit, u32le(edit, USER_EDIT.cryptSessionId));
  const session = yield* readBody(probe, stream, offset, RECORD.cryptSession, MAX_CRYPT_SESSION);
  if (!session) return undefined;
  const ciphers = tryPassword(session, DEFAULT_PASSWORD);
  if (!ciphers) return {...(ciphers === null ? SEALED : LOCKED), hasMacros: null};
  const id = u32le(edit, USER_EDIT.documentId);
  const start = yield* locate(probe, stream, edit, id);
  if (Number.isNaN(start)) return {...UNLOCKED, hasMacros: null};
  return {...UNLOCKED, hasMacros: yield* readHasMacros(probe, decrypted(probe, stream, start, ciphers(id)), start)};
}

/** Without a usable `Current User`, LibreOffice looks for an edit among the stream's outermost records. */
function* holdsEdit(probe: Probe, stream: Content): Task<boolean> {
  let header = yield* readHeader(probe, stream, 0);
  while (header && header.type !== RECORD.userEdit) header = yield* readHeader(probe, stream, header.end);
  return header !== undefined;
}

export function* readPowerPoint(probe: Probe): Task<Findings> {
  const root = yield* probe.once(readCfbRoot);
  // A file saved for both PowerPoint 95 and 97 has the newer presentation in a storage.
  const storage = root.has('PP97_DUALSTORAGE') ? ['PP97_DUALSTORAGE'] : [];
  const stream = yield* openCfbStream(probe, ...storage, 'PowerPoint Document');
  const userStream =
    (yield* openCfbStream(probe, ...storage, 'Current User')) ?? (yield* openCfbStream(probe, 'Current User'));
  const user = userStream && (yield* readBody(probe, userStream, 0, RECORD.currentUser, CURRENT_USER.length));
  const edit =
    stream &&
    user &&
    (yield* readBody(probe, stream, u32le(user, CURRENT_USER.currentEdit), RECORD.userEdit, USER_EDIT.length));
  const unread = user && u32le(user, CURRENT_USER.token) === ENCRYPTED_TOKEN ? {...SEALED, hasMacros: null} : UNKNOWN;
  if (!stream || !edit) {
    // PowerPoint 4 and 95 have neither encryption nor macros.
    const isOld = stream ? storage.length === 0 && root.has('PersistentStorage Directory') : root.has('PP40');
    return isOld && !(stream && (yield* holdsEdit(probe, stream))) ? {...PLAIN, hasMacros: false} : unread;
  }
  const findings = u32le(edit, USER_EDIT.cryptSessionId) ? yield* readEncrypted(probe, stream, edit) : undefined;
  if (findings) return findings;
  const offset = yield* locate(probe, stream, edit, u32le(edit, USER_EDIT.documentId));
  // Not every writer sets the token, so only a readable document record proves that there is no encryption.
  if ((yield* readHeader(probe, stream, offset))?.type !== RECORD.document) return unread;
  return {...PLAIN, hasMacros: yield* readHasMacros(probe, stream, offset)};
}
