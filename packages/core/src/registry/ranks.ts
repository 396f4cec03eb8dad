/** Positions of candidates in their tier, ascending. */
export type Ranks = readonly number[];

export const NO_RANKS: Ranks = [];

/** Most files match at most one list, which is then returned without copying. */
export const mergeRanks = (first: Ranks, second: Ranks): Ranks =>
  second === NO_RANKS ? first : first === NO_RANKS ? second : merge(first, second);

function merge(first: Ranks, second: Ranks): Ranks {
  const merged = new Array<number>(first.length + second.length);
  for (let i = 0, j = 0; i + j < merged.length; ) {
    const takesFirst = j === second.length || (i < first.length && (first[i] as number) < (second[j] as number));
    merged[i + j] = (takesFirst ? first[i++] : second[j++]) as number;
  }
  return merged;
}

/** The first rank that is at least `from`, capped at `limit`. */
export function firstFrom(ranks: Ranks, from: number, limit: number): number {
  if (ranks.length === 0) return limit;
  if ((ranks[0] as number) >= from) return Math.min(limit, ranks[0] as number);
  let low = 0;
  for (let high = ranks.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((ranks[middle] as number) < from) low = middle + 1;
    else high = middle;
  }
  return low < ranks.length ? Math.min(limit, ranks[low] as number) : limit;
}
