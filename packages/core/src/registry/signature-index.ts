import type {ByteView} from '../bytes/view.js';
import type {Signature} from '../declarations/signature.js';
import {mergeRanks, NO_RANKS, type Ranks} from './ranks.js';
import {chainFor, hasRest, type Link, type Listed, wordAt} from './signature-chain.js';

/** The signatures at one offset. */
interface Table {
  readonly offset: number;
  readonly firstRank: number;
  readonly listed: Listed[];
  /** By first byte. Each chain is made when a file first has that byte there. */
  readonly chains: (Link | undefined)[];
}

const newTable = (offset: number, firstRank: number): Table => ({
  offset,
  firstRank,
  listed: [],
  chains: new Array(256),
});

/** What one detection has learnt of the index. */
export interface MagicSearch {
  /** The candidates whose magic is in the head. */
  byMagic: Ranks;
  /** None is missing from them up to this rank. It is -1 before the first look-up. */
  knownUpTo: number;
  /** How many of them the detection has left behind. */
  passed: number;
}

function nextFound(search: MagicSearch, from: number, limit: number): number {
  const {byMagic} = search;
  for (; search.passed < byMagic.length; search.passed++) {
    const rank = byMagic[search.passed] as number;
    if (rank >= from) return Math.min(rank, limit);
  }
  return limit;
}

/** Finds candidates by their magic, by the byte that a head has at each offset in use. */
export class SignatureIndex {
  private readonly tables: Table[];
  private readonly count: number;
  /** For each table and byte: 1 if its chain is known to be empty. This fits the processor's cache, and the tables do not. */
  private readonly isEmpty: Uint8Array;

  /** @param candidates The signatures of each candidate, in the order of trying. */
  constructor(candidates: readonly (readonly Signature[])[]) {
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

  /** The first rank from `from` on whose magic is in the head, if that is below `limit`. */
  next(search: MagicSearch, head: ByteView, from: number, limit: number): number {
    if (from <= search.knownUpTo) {
      const rank = nextFound(search, from, limit);
      if (rank <= search.knownUpTo) return rank;
    }
    this.lookUp(search, head);
    return nextFound(search, from, limit);
  }

  /**
   * The first signature found nearly always gives the answer. So a first look-up ignores the ranks behind its
   * candidates, and only a second one, after those have failed, is complete.
   */
  private lookUp(search: MagicSearch, head: ByteView): void {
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
    search.passed = 0;
  }

  private makeChain(index: number, byte: number): Link | undefined {
    const {listed, chains} = this.tables[index] as Table;
    chains[byte] = chainFor(listed, byte);
    if (!chains[byte]) this.isEmpty[256 * index + byte] = 1;
    return chains[byte];
  }
}
