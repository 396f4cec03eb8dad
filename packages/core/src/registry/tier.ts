import type {KeyFinder} from '../declarations/keyed-check.js';
import {hasSignature} from '../declarations/signature.js';
import type {SourceProbe} from '../detection/source-probe.js';
import {KeyIndex} from './key-index.js';
import {firstFrom, type Ranks} from './ranks.js';
import type {Candidate} from './registry.js';
import {type MagicSearch, SignatureIndex} from './signature-index.js';

/** What one detection has learnt of the tier that it is in. */
export interface Search extends MagicSearch {
  readonly probe: SourceProbe;
  /** Of the candidate that an error is blamed on. */
  rank: number;
  /** For each key index that has answered, the candidates that may match. */
  byKeys: (Ranks | undefined)[] | undefined;
}

/** Candidates of one strength under one parent, in the order of trying. A candidate's place in it is its rank. */
export class Tier {
  readonly candidates: readonly Candidate[];
  readonly weaker: Tier | undefined;
  private readonly isTopLevel: boolean;
  private signatureIndex: SignatureIndex | undefined = undefined;
  private readonly keyIndexes = new Map<KeyFinder, KeyIndex>();
  // These go by rank, and have one more place, for the end.
  private readonly keyIndexOf: (KeyIndex | undefined)[];
  /** The next rank with another key index, so that a row of candidates is skipped in one step. */
  private readonly endOfRow: number[];
  private readonly nextWithoutMagic: number[];

  constructor(candidates: readonly Candidate[], weaker: Tier | undefined, isTopLevel: boolean) {
    this.candidates = candidates;
    this.weaker = weaker;
    this.isTopLevel = isTopLevel;
    this.keyIndexOf = [...candidates.map((candidate, rank) => this.indexKeys(candidate, rank)), undefined];
    const count = candidates.length;
    this.endOfRow = new Array(count + 1).fill(count);
    this.nextWithoutMagic = new Array(count + 1).fill(count);
    for (let rank = count - 1; rank >= 0; rank--) {
      const goesOn = this.keyIndexOf[rank] === this.keyIndexOf[rank + 1];
      this.endOfRow[rank] = goesOn ? (this.endOfRow[rank + 1] as number) : rank + 1;
      const hasMagic = (candidates[rank] as Candidate).signatures.length > 0;
      this.nextWithoutMagic[rank] = hasMagic ? (this.nextWithoutMagic[rank + 1] as number) : rank;
    }
  }

  /** The first rank from `from` on that neither magic nor keys rule out; the number of candidates if there is none. */
  next(search: Search, from: number): number {
    const rank = this.nextByMagic(search, from);
    return this.keyIndexOf[rank] === undefined ? rank : this.nextByKeys(search, rank);
  }

  private nextByKeys(search: Search, from: number): number {
    search.byKeys ??= new Array(this.keyIndexes.size);
    let rank = from;
    for (let index = this.keyIndexOf[rank]; index !== undefined; index = this.keyIndexOf[rank]) {
      search.rank = rank;
      search.byKeys[index.id] ??= index.ranksIn(search.probe);
      const possible = search.byKeys[index.id];
      const next = possible ? firstFrom(possible, rank, this.endOfRow[rank] as number) : rank;
      if (next === rank) break;
      rank = this.nextByMagic(search, next);
    }
    return rank;
  }

  private nextByMagic(search: Search, from: number): number {
    const limit = this.nextWithoutMagic[from] as number;
    if (limit === from) return from;
    if (!this.isTopLevel) return this.scan(search, from, limit);
    this.signatureIndex ??= new SignatureIndex(this.candidates.map(each => each.signatures));
    return this.signatureIndex.next(search, search.probe.head, from, limit);
  }

  /** Children are few. Unlike the index, a scan also notes a signature that the data ended before. */
  private scan({probe}: Search, from: number, limit: number): number {
    for (let rank = from; rank < limit; rank++) {
      for (const signature of (this.candidates[rank] as Candidate).signatures)
        if (hasSignature(probe.head, signature)) return rank;
    }
    return limit;
  }

  private indexKeys({keyed}: Candidate, rank: number): KeyIndex | undefined {
    if (!keyed) return undefined;
    const index = this.keyIndexes.get(keyed.finder) ?? new KeyIndex(this.keyIndexes.size, keyed.finder);
    this.keyIndexes.set(keyed.finder, index);
    index.add(rank, keyed.keys);
    return index;
  }
}
