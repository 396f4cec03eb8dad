import type {Check} from '../declarations/define-format.js';
import type {KeyedCheck} from '../declarations/keyed-check.js';
import type {FileTypeResult} from '../declarations/result.js';
import {hasSignature, type Signature} from '../declarations/signature.js';
import {type IndexProbe, KeyIndex} from './key-index.js';
import {firstFrom, mergeRanks, NO_RANKS, type Ranks} from './ranks.js';
import {indexSignatures, type SignatureIndex} from './signature-index.js';

export interface Node {
  /** Absent for a foreign detector, and for a format that is kept only as a parent. */
  readonly result: FileTypeResult | undefined;
  children: Tier | undefined;
}

/** One way to find one format. */
export interface Candidate {
  readonly id: string;
  readonly signatures: readonly Signature[];
  readonly check: Check | undefined;
  readonly node: Node;
}

/** The weak, or else the non-weak, candidates under one parent, in the order tried. Each one's index is its rank. */
export class Tier {
  readonly keyIndexes: KeyIndex[] = [];
  /** The candidates that no index rules out. */
  readonly unindexed: number[] = [];
  private signatureIndexes: readonly SignatureIndex[] | undefined = undefined;

  /** @param isTopLevel Only the top level indexes magic. Children are few, and a scan records truncated magic too. */
  constructor(
    readonly candidates: readonly Candidate[],
    readonly weaker: Tier | undefined,
    readonly isTopLevel: boolean,
  ) {}

  cursor(probe: IndexProbe): TierCursor {
    this.signatureIndexes ??= this.index();
    return new TierCursor(this, this.signatureIndexes, probe);
  }

  /** Done when a file first gets here, which most tiers never see. */
  private index(): readonly SignatureIndex[] {
    this.candidates.forEach(({signatures, check}, rank) => {
      if (signatures.length === 0 && check && 'finder' in check) this.addKeys(rank, check as KeyedCheck);
      else if (signatures.length === 0 || !this.isTopLevel) this.unindexed.push(rank);
    });
    return this.isTopLevel ? indexSignatures(this.candidates) : [];
  }

  private addKeys(rank: number, {finder, keys}: KeyedCheck): void {
    if (!this.keyIndexes.some(index => index.finder === finder)) this.keyIndexes.push(new KeyIndex(finder));
    this.keyIndexes.find(index => index.finder === finder)?.add(rank, keys);
  }
}

/**
 * Iterates over the candidates that neither magic nor keys rule out for one file. An index is queried only when one of
 * its candidates is next.
 */
export class TierCursor {
  private rank = -1;
  /** The candidates without an index, and those that the indexes have found so far. */
  private found: Ranks;
  private signatureIndexesAsked = 0;
  private unansweredKeyIndexes: readonly KeyIndex[];

  constructor(
    readonly tier: Tier,
    private readonly signatureIndexes: readonly SignatureIndex[],
    private readonly probe: IndexProbe,
  ) {
    this.found = tier.unindexed.length > 0 ? tier.unindexed : NO_RANKS;
    this.unansweredKeyIndexes = tier.keyIndexes;
  }

  current(): Candidate | undefined {
    return this.tier.candidates[this.rank];
  }

  next(): Candidate | undefined {
    const {candidates, isTopLevel} = this.tier;
    while (this.moveTo(this.rank + 1) < candidates.length) {
      const candidate = candidates[this.rank] as Candidate;
      if (isTopLevel || candidate.signatures.length === 0) return candidate;
      for (const signature of candidate.signatures) if (hasSignature(this.probe.head, signature)) return candidate;
    }
    return undefined;
  }

  /** Moves to the first rank from `from` on that no index rules out. */
  private moveTo(from: number): number {
    this.rank = this.firstFound(from);
    return this.unansweredKeyIndexes.length > 0 && this.askDueKeyIndex(from) ? this.moveTo(from) : this.rank;
  }

  private firstFound(from: number): number {
    let rank = firstFrom(this.found, from, this.tier.candidates.length);
    for (; this.signatureIndexesAsked < this.signatureIndexes.length; this.signatureIndexesAsked++) {
      const index = this.signatureIndexes[this.signatureIndexesAsked] as SignatureIndex;
      if (index.firstRank >= rank) break;
      const ranks = index.matching(this.probe.head);
      if (ranks === NO_RANKS) continue;
      this.found = mergeRanks(this.found, ranks);
      rank = firstFrom(ranks, from, rank);
    }
    return rank;
  }

  /** Moves back to the earliest candidate of an unanswered key index, if any. Returns whether that index answers. */
  private askDueKeyIndex(from: number): boolean {
    let due: KeyIndex | undefined;
    for (const index of this.unansweredKeyIndexes) {
      const first = firstFrom(index.all, from, this.rank);
      if (first < this.rank) due = index;
      this.rank = first;
    }
    const ranks = due?.matching(this.probe);
    if (!ranks) return false;
    this.found = mergeRanks(this.found, ranks);
    this.unansweredKeyIndexes = this.unansweredKeyIndexes.filter(each => each !== due);
    return true;
  }
}
