import type {ByteView} from '../detection/view.js';
import {maskAt, type Signature} from '../formats/signature.js';
import {mergeRanks, NO_RANKS, type Ranks} from './ranks.js';

/** A signature of the candidate with this rank. */
interface Listed {
  readonly signature: Signature;
  readonly rank: number;
}

/** A signature and all the candidates that have it, in a chain of those that can start with one byte, by their first ranks. */
interface Link {
  readonly signature: Signature;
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

/** The signatures that can start with this byte, each once. */
function chainFor(listed: readonly Listed[], byte: number): Link | undefined {
  const links = new Map<string, Link>();
  for (const each of listed) {
    const {signature} = each;
    if ((signature.bytes.charCodeAt(0) ^ byte) & maskAt(signature, 0)) continue;
    const key = `${signature.mask.length} ${signature.mask}${signature.bytes}`;
    if (!links.get(key)?.ranks.push(each.rank)) links.set(key, toLink(each));
  }
  return [...links.values()].reduceRight<Link | undefined>((next, link) => Object.assign(link, {next}), undefined);
}

/** Whether the rest of a signature is there, whose first word is. */
function hasRest({data, length}: ByteView, signature: Signature): boolean {
  const {offset, bytes} = signature;
  if (offset + bytes.length > length) return false;
  for (let at = WORD_LENGTH; at < bytes.length; at++) {
    const difference = (data[offset + at] as number) ^ bytes.charCodeAt(at);
    if (difference !== 0 && (difference & maskAt(signature, at)) !== 0) return false;
  }
  return true;
}

/** The signatures at one offset. */
interface Table {
  readonly offset: number;
  readonly firstRank: number;
  readonly listed: Listed[];
  /** By first byte. Each chain is made when a file first has that byte there. */
  readonly chains: (Link | undefined)[];
}

/** What one detection has learnt of the index. */
export interface MagicSearch {
  /** The candidates whose magic is in the head. None is missing up to the rank `knownUpTo`. */
  byMagic: Ranks;
  knownUpTo: number;
}

function wordAt({data, length}: ByteView, offset: number): number {
  const byteAt = (at: number): number => (at < length ? (data[at] as number) : 0);
  return byteAt(offset) | (byteAt(offset + 1) << 8) | (byteAt(offset + 2) << 16) | (byteAt(offset + 3) << 24);
}

/** Finds candidates by their magic, with at most one look-up for each offset in use. */
export class SignatureIndex {
  private readonly tables: Table[];
  private readonly count: number;
  /** For each table and byte: 1 if its chain is known to be empty. This fits the processor's cache, and the tables do not. */
  private readonly isEmpty: Uint8Array;

  /** @param candidates The signatures of each candidate, in the order of trying. */
  constructor(candidates: readonly (readonly Signature[])[]) {
    const newTable = (offset: number, firstRank: number): Table => ({
      offset,
      firstRank,
      listed: [],
      chains: new Array(256),
    });
    // Offset 0 comes first. It usually has the answer, and then only tables with an earlier candidate need a look.
    const tables = new Map([[0, newTable(0, 0)]]);
    candidates.forEach((signatures, rank) => {
      for (const signature of signatures) {
        const table = tables.get(signature.offset) ?? newTable(signature.offset, rank);
        tables.set(signature.offset, table);
        table.listed.push({signature, rank});
      }
    });
    this.tables = [...tables.values()];
    this.count = candidates.length;
    this.isEmpty = new Uint8Array(256 * tables.size);
  }

  /** The first signature found nearly always gives the answer, so only a second look-up goes on behind its candidates. */
  lookUp(search: MagicSearch, head: ByteView): void {
    const {tables, isEmpty} = this;
    const {data, length} = head;
    const isFirstLookUp = search.knownUpTo < 0;
    let ranks = NO_RANKS;
    let upTo = this.count;
    for (let i = 0; i < tables.length; i++) {
      const table = tables[i] as Table;
      const {offset} = table;
      if (table.firstRank > upTo) break;
      if (offset >= length) continue;
      const byte = data[offset] as number;
      if (isEmpty[256 * i + byte] === 1) continue;
      let link = table.chains[byte] ?? this.makeChain(i, byte);
      const word = wordAt(head, offset);
      for (; link !== undefined && link.firstRank <= upTo; link = link.next) {
        if ((word & link.wordMask) !== link.word || !hasRest(head, link.signature)) continue;
        ranks = mergeRanks(ranks, link.ranks);
        if (isFirstLookUp) upTo = Math.min(upTo, link.ranks[link.ranks.length - 1] as number);
      }
    }
    search.byMagic = ranks;
    search.knownUpTo = upTo;
  }

  private makeChain(index: number, byte: number): Link | undefined {
    const {listed, chains} = this.tables[index] as Table;
    chains[byte] = chainFor(listed, byte);
    if (!chains[byte]) this.isEmpty[256 * index + byte] = 1;
    return chains[byte];
  }
}
