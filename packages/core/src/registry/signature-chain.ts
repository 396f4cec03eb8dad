// The signatures that can start with one byte at one offset, linked in the order of their first candidates.
import type {ByteView} from '../bytes/view.js';
import {maskAt, type Signature} from '../declarations/signature.js';

/** A signature of the candidate with this rank. */
export interface Listed {
  readonly signature: Signature;
  readonly rank: number;
}

export interface Link {
  readonly signature: Signature;
  /** Of all the candidates that have it. */
  readonly ranks: number[];
  readonly firstRank: number;
  /** Its first four bytes and their mask, each as one number. They rule out most links. */
  readonly word: number;
  readonly wordMask: number;
  next: Link | undefined;
}

const WORD_LENGTH = 4;

function toLink({signature, rank}: Listed): Link {
  let word = 0;
  let wordMask = 0;
  for (let at = 0; at < WORD_LENGTH && at < signature.bytes.length; at++) {
    wordMask |= maskAt(signature, at) << (8 * at);
    word |= (signature.bytes.charCodeAt(at) << (8 * at)) & wordMask;
  }
  return {signature, ranks: [rank], firstRank: rank, word, wordMask, next: undefined};
}

export function chainFor(listed: readonly Listed[], byte: number): Link | undefined {
  const links = new Map<string, Link>();
  for (const each of listed) {
    const {signature} = each;
    if ((signature.bytes.charCodeAt(0) ^ byte) & maskAt(signature, 0)) continue;
    const key = `${signature.mask.length} ${signature.mask}${signature.bytes}`;
    if (!links.get(key)?.ranks.push(each.rank)) links.set(key, toLink(each));
  }
  const chain = [...links.values()];
  for (const [index, link] of chain.entries()) link.next = chain[index + 1];
  return chain[0];
}

export function wordAt({data, length}: ByteView, offset: number): number {
  const byteAt = (at: number): number => (at < length ? (data[at] as number) : 0);
  return byteAt(offset) | (byteAt(offset + 1) << 8) | (byteAt(offset + 2) << 16) | (byteAt(offset + 3) << 24);
}

/** Whether the rest of a signature is there, whose first word is. Those that start alike, as RIFF's do, differ at the end. */
export function hasRest({data, length}: ByteView, signature: Signature): boolean {
  const {offset, bytes} = signature;
  if (offset + bytes.length > length) return false;
  for (let at = bytes.length - 1; at >= WORD_LENGTH; at--) {
    const difference = (data[offset + at] as number) ^ bytes.charCodeAt(at);
    if (difference !== 0 && (difference & maskAt(signature, at)) !== 0) return false;
  }
  return true;
}
