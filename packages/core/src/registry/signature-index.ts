import type {ByteView} from '../detection/view.js';
import {hasSignature, maskAt, type Signature} from '../formats/signature.js';

/** Each candidate's signatures, in the order of trying. A candidate with none always matches. */
type Candidates = readonly (readonly Signature[])[];

/** What one detection has learnt of an index. */
export interface Search {
  readonly head: ByteView;
  /** The signatures that are in the head, once they have all been looked up. */
  found: Link[] | undefined;
}

/** The rank of the first candidate from `from` on whose magic is in the head; the number of candidates if none is. */
export type Finder = (search: Search, from: number) => number;

export function scanInOrder(candidates: Candidates): Finder {
  return ({head}, from) => {
    let rank = from;
    for (; rank < candidates.length; rank++) {
      const signatures = candidates[rank] as readonly Signature[];
      if (signatures.length === 0) break;
      for (const signature of signatures) if (hasSignature(head, signature)) return rank;
    }
    return rank;
  };
}

/** A signature in a chain of those that can start with one byte, by their first ranks. */
interface Link {
  readonly signature: Signature;
  /** Of all the candidates that share it, in rising order. */
  readonly ranks: readonly number[];
  readonly firstRank: number;
  /** Its second byte and the mask for that, which rule out most links. */
  readonly second: number;
  readonly secondMask: number;
  readonly next: Link | undefined;
}

interface Table {
  readonly offset: number;
  firstRank: number;
  readonly chains: (Link | undefined)[];
}

function ranksBySignature(candidates: Candidates): Map<Signature, number[]> {
  const ranks = new Map<Signature, number[]>();
  candidates.forEach((signatures, rank) => {
    for (const signature of signatures) if (!ranks.get(signature)?.push(rank)) ranks.set(signature, [rank]);
  });
  return ranks;
}

function buildTables(candidates: Candidates): Table[] {
  const tables = new Map<number, Table>();
  const shared = ranksBySignature(candidates);
  for (const signature of [...shared.keys()].reverse()) {
    const {offset, bytes} = signature;
    const ranks = shared.get(signature) as number[];
    const firstRank = ranks[0] as number;
    const table = tables.get(offset) ?? {offset, firstRank, chains: new Array(256).fill(undefined)};
    tables.set(offset, table);
    table.firstRank = firstRank;
    const mask = maskAt(signature, 0);
    const lowest = bytes.charCodeAt(0) & mask;
    const secondMask = bytes.length > 1 ? maskAt(signature, 1) : 0;
    const second = bytes.charCodeAt(1) & secondMask;
    for (let byte = lowest; byte <= (lowest | (255 ^ mask)); byte++) {
      if ((byte & mask) === lowest)
        table.chains[byte] = {signature, ranks, firstRank, second, secondMask, next: table.chains[byte]};
    }
  }
  // Offset 0 usually has the answer, and then only tables with an earlier candidate need a look.
  const priority = (table: Table): number => (table.offset ? table.firstRank : -1);
  return [...tables.values()].sort((a, b) => priority(a) - priority(b));
}

/** Whether the rest of a signature is there, whose first two bytes are. */
function hasRest({data, length}: ByteView, signature: Signature): boolean {
  const {offset, bytes} = signature;
  if (offset + bytes.length > length) return false;
  for (let at = 2; at < bytes.length; at++) {
    const difference = (data[offset + at] as number) ^ bytes.charCodeAt(at);
    if (difference !== 0 && (difference & maskAt(signature, at)) !== 0) return false;
  }
  return true;
}

/** The lowest rank below `limit` whose signature is in the head. With `all`, every such signature is added to that. */
function lookUp(tables: readonly Table[], head: ByteView, limit: number, all?: Link[]): number {
  const {data, length} = head;
  let best = limit;
  for (let i = 0; i < tables.length; i++) {
    const {offset, firstRank, chains} = tables[i] as Table;
    if (firstRank >= best && offset > 0) break;
    if (offset >= length) continue;
    for (let link = chains[data[offset] as number]; link !== undefined && link.firstRank < best; link = link.next) {
      const second = offset + 1 < length ? (data[offset + 1] as number) : 0;
      if ((second & link.secondMask) !== link.second || !hasRest(head, link.signature)) continue;
      if (all) all.push(link);
      else best = link.firstRank;
    }
  }
  return best;
}

/** Gives the answers of `scanInOrder`, by one look-up for each offset in use. */
export function indexSignatures(candidates: Candidates): Finder {
  const count = candidates.length;
  // Built on first use: a program may never get as far as the weak formats.
  let tables: Table[] | undefined;
  const nextWithoutMagic = new Array<number>(count + 1).fill(count);
  for (let rank = count - 1; rank >= 0; rank--) {
    nextWithoutMagic[rank] = candidates[rank]?.length ? (nextWithoutMagic[rank + 1] as number) : rank;
  }
  return (search, from) => {
    tables ??= buildTables(candidates);
    let best = nextWithoutMagic[from] as number;
    // The first candidate is nearly always the answer. Only if it fails are all the others looked up.
    if (from === 0) return lookUp(tables, search.head, best);
    if (!search.found) {
      search.found = [];
      lookUp(tables, search.head, count, search.found);
    }
    for (const {ranks} of search.found) {
      let index = 0;
      while (index < ranks.length && (ranks[index] as number) < from) index++;
      if (index < ranks.length) best = Math.min(best, ranks[index] as number);
    }
    return best;
  };
}
