// Word's binary files, [MS-DOC].

import {openCfbStream} from '@filepeek/containers/cfb';
import {u16le, u32le} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';
import {type Findings, LOCKED, PLAIN, type Protection, UNKNOWN} from './findings.js';

/** Fields of the FIB (2.5.2). The flags are in the same place since Word 1; `lcbCmds` is that of Word 6 and 95. */
const FIB = {ident: 0, version: 2, flags: 10, oldCommandsLength: 0x11c, length: 0x120} as const;
const IS_ENCRYPTED = 0x100;
const LAST_WORD_95_VERSION = 105;
/** A table of commands with nothing between its two marks. */
const EMPTY_COMMANDS_LENGTH = 2;

const protectionOf = (flags: number): Protection => (flags & IS_ENCRYPTED ? LOCKED : PLAIN);

/** The high byte of `wIdent` is 0xA5, or 0xA6 in East Asian editions of Word 6 and 95. */
const isFib = (fib: Uint8Array): boolean =>
  fib.length >= FIB.flags + 2 && [0xa5, 0xa6].includes(u16le(fib, FIB.ident) >> 8);

export const readWord2 = (head: View): Protection => protectionOf(head.u16(FIB.flags, true));

export function* readWord(probe: Probe): Task<Findings> {
  const stream = yield* openCfbStream(probe, 'WordDocument');
  const fib = stream && (yield* stream.read(0, FIB.length));
  if (!fib || !isFib(fib)) return UNKNOWN;
  const protection = protectionOf(u16le(fib, FIB.flags));
  // Before Word 97, macros are WordBasic, in one table with menus and keys.
  const mayHaveWordBasic =
    u16le(fib, FIB.version) <= LAST_WORD_95_VERSION &&
    (protection.encrypted || !(u32le(fib, FIB.oldCommandsLength) <= EMPTY_COMMANDS_LENGTH));
  return {...protection, hasMacros: mayHaveWordBasic ? null : false};
}
