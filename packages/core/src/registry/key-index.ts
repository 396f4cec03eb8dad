import type {KeyFinder} from '../declarations/keyed-check.js';
import type {SourceProbe} from '../detection/source-probe.js';
import {mergeRanks, NO_RANKS, type Ranks} from './ranks.js';

/** The candidates whose keys one finder looks for. */
export class KeyIndex {
  /** Its place among the key indexes of its tier. */
  readonly id: number;
  private readonly finder: KeyFinder;
  private readonly ranksByKey = new Map<string, number[]>();
  private findKeys: ReturnType<KeyFinder> | undefined = undefined;

  constructor(id: number, finder: KeyFinder) {
    this.id = id;
    this.finder = finder;
  }

  add(rank: number, keys: readonly string[]): void {
    for (const key of keys) if (!this.ranksByKey.get(key)?.push(rank)) this.ranksByKey.set(key, [rank]);
  }

  /** The candidates that may match. `undefined` if that cannot be told yet. */
  ranksIn(probe: SourceProbe): Ranks | undefined {
    this.findKeys ??= this.finder([...this.ranksByKey.keys()]);
    const {required} = probe;
    const keys = this.findKeys(probe.head, probe);
    // Where data is missing, each check runs, and notes what it misses itself.
    const isCut = probe.required !== required;
    probe.required = required;
    if (!keys || isCut) return undefined;
    let ranks = NO_RANKS;
    for (const key of keys) {
      const more = this.ranksByKey.get(key);
      if (more) ranks = mergeRanks(ranks, more);
    }
    return ranks;
  }
}
