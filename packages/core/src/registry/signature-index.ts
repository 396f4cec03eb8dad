import type {ByteView} from '../detection/view.js';
import {hasSignature, maskAt, type Signature} from '../formats/signature.js';

/** Each candidate's signatures, in the order of trying. A candidate with none always matches. */
type Candidates = readonly (readonly Signature[])[];

/** The rank of the first candidate from `from` on whose magic is in the head; the number of candidates if none is. */
export type Finder = (head: ByteView, from: number) => number;

export function scanInOrder(candidates: Candidates): Finder {
  return (head, from) => {
    let rank = from;
    for (; rank < candidates.length; rank++) {
      const signatures = candidates[rank] as readonly Signature[];
      if (signatures.length === 0) break;
      for (const signature of signatures) if (hasSignature(head, signature)) return rank;
    }
    return rank;
  };
}

/** What a byte must be and which of its bits count, in one number, so that a comparison takes one look-up. */
type MaskedByte = number;

const maskedByte = (value: number, mask: number): MaskedByte => (mask << 8) | value;
const maskOf = (masked: MaskedByte): number => masked >> 8;
const fits = (byte: number, masked: MaskedByte): boolean => ((byte ^ masked) & maskOf(masked)) === 0;

/** A signature in a chain of those that can start with one byte, by rank. */
interface Link {
  readonly rank: number;
  readonly pattern: readonly MaskedByte[];
  /** `pattern[1]`, which rules out most links without a look at the list. */
  readonly second: MaskedByte;
  readonly next: Link | undefined;
}

interface Table {
  readonly offset: number;
  firstRank: number;
  readonly chains: (Link | undefined)[];
}

function buildTables(candidates: Candidates): Table[] {
  const tables = new Map<number, Table>();
  for (let rank = candidates.length - 1; rank >= 0; rank--) {
    for (const signature of candidates[rank] as readonly Signature[]) {
      const {offset, bytes} = signature;
      const table = tables.get(offset) ?? {offset, firstRank: rank, chains: new Array(256)};
      tables.set(offset, table);
      table.firstRank = rank;
      const pattern = [...bytes].map((_, i) => maskedByte(bytes.charCodeAt(i), maskAt(signature, i)));
      const first = pattern[0] as number;
      const lowest = first & maskOf(first);
      const highest = lowest | (255 ^ maskOf(first));
      for (let byte = lowest; byte <= highest; byte++) {
        if (fits(byte, first)) table.chains[byte] = {rank, pattern, second: pattern[1] ?? 0, next: table.chains[byte]};
      }
    }
  }
  // Offset 0 usually has the answer, and then only tables with an earlier candidate need a look.
  const priority = (table: Table): number => (table.offset ? table.firstRank : -1);
  return [...tables.values()].sort((a, b) => priority(a) - priority(b));
}

/** Gives the answers of `scanInOrder`, by one look-up for each offset in use. */
export function indexSignatures(candidates: Candidates): Finder {
  const tables = buildTables(candidates);
  const nextWithoutMagic = new Array<number>(candidates.length + 1).fill(candidates.length);
  for (let rank = candidates.length - 1; rank >= 0; rank--) {
    nextWithoutMagic[rank] = candidates[rank]?.length ? (nextWithoutMagic[rank + 1] as number) : rank;
  }
  return (head, from) => {
    const {data, length} = head;
    let best = nextWithoutMagic[from] as number;
    for (let i = 0; i < tables.length && best > from; i++) {
      const {offset, firstRank, chains} = tables[i] as Table;
      if (firstRank >= best && offset > 0) break;
      if (offset >= length) continue;
      for (let link = chains[data[offset] as number]; link && link.rank < best; link = link.next) {
        if (link.rank < from || !fits(data[offset + 1] ?? 0, link.second)) continue;
        const {pattern} = link;
        if (offset + pattern.length > length) continue;
        let at = 2;
        while (at < pattern.length && fits(data[offset + at] as number, pattern[at] as number)) at++;
        if (at >= pattern.length) best = link.rank;
      }
    }
    return best;
  };
}
