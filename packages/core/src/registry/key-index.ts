import type {Probe} from '../bytes/probe-types.js';
import type {ByteView, View} from '../bytes/view.js';
import type {KeyFinder} from '../declarations/keyed-check.js';
import {mergeRanks, NO_RANKS, type Ranks} from './ranks.js';

/** What the indexes need of a detection's probe. */
export interface IndexProbe {
  readonly head: ByteView;
  unlessCut<T>(read: (head: View, probe: Probe) => T): T | undefined;
}

/** The candidates whose keys one finder looks for. */
export class KeyIndex {
  readonly all: number[] = [];
  private readonly ranksByKey = new Map<string, number[]>();
  private findKeys: ReturnType<KeyFinder> | undefined = undefined;

  constructor(readonly finder: KeyFinder) {}

  add(rank: number, keys: readonly string[]): void {
    this.all.push(rank);
    for (const key of keys) if (!this.ranksByKey.get(key)?.push(rank)) this.ranksByKey.set(key, [rank]);
  }

  /** The candidates that may match. `undefined` if that cannot be told yet. */
  matching(probe: IndexProbe): Ranks | undefined {
    this.findKeys ??= this.finder([...this.ranksByKey.keys()]);
    // If the finder lacks data, every check runs and records its own missing data.
    const keys = probe.unlessCut(this.findKeys);
    if (!keys) return undefined;
    let ranks = NO_RANKS;
    for (const key of keys) {
      const more = this.ranksByKey.get(key);
      if (more) ranks = mergeRanks(ranks, more);
    }
    return ranks;
  }
}
