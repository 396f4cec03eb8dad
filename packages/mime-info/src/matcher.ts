import type {Probe} from '@filepeek/core';
import type {Match} from './database.js';
import type {Pattern} from './pattern.js';

/** Comparing this many bytes counts as one entry against the engine's `maxEntries`. */
const COMPARISONS_PER_ENTRY = 128;

/** How many bytes of a file a match may look at. */
export function reachOf({pattern, children}: Match): number {
  return children.reduce(
    (reach, child) => Math.max(reach, reachOf(child)),
    pattern ? pattern.to + pattern.bytes.length : 0,
  );
}

/** Tests matches against the start of one file. Once the engine's limit is reached, all of them fail. */
export class Matcher {
  private comparisons = 0;
  private isWithinLimit = true;

  constructor(
    private readonly data: Uint8Array,
    private readonly probe: Probe,
  ) {}

  holds({pattern, children, needed}: Match): boolean {
    if (pattern && !this.finds(pattern)) return false;
    let missing = needed;
    return missing === 0 || children.some(child => this.holds(child) && --missing === 0);
  }

  private finds({from, to, bytes, mask}: Pattern): boolean {
    const {data} = this;
    const last = Math.min(to, data.length - bytes.length);
    for (let start = from; start <= last && this.isWithinLimit; start++) {
      let same = 0;
      while (
        same < bytes.length &&
        (((data[start + same] as number) ^ (bytes[same] as number)) & (mask[same] ?? 255)) === 0
      )
        same++;
      this.count(same + 1);
      if (same === bytes.length) return true;
    }
    return false;
  }

  private count(comparisons: number): void {
    this.comparisons += comparisons;
    if (this.comparisons < COMPARISONS_PER_ENTRY) return;
    this.isWithinLimit = this.probe.spend('maxEntries', Math.floor(this.comparisons / COMPARISONS_PER_ENTRY));
    this.comparisons = 0;
  }
}
