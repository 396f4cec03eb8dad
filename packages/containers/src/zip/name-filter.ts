// Dozens of formats each search the same list of entries for a few names. A fingerprint of a name's first and last
// character rules out most entries with two bit tests, before any name is compared or any object is made.
import {fold} from './entry.js';

const BITS = 5;
const LOW_BITS = 2 ** BITS - 1;
const ANY = -1;

const classOf = (code: number): number => fold(code) & LOW_BITS;

export function fingerprintOf(firstCode: number, lastCode: number): number {
  return (classOf(firstCode) << BITS) | classOf(lastCode);
}

const bitOf = (character: string | undefined): number =>
  character === undefined || character === '*' ? ANY : 1 << classOf(character.charCodeAt(0));

export class NameFilter {
  /** One bit for each class of character that a wanted name starts, or ends, with. */
  private firsts = 0;
  private lasts = 0;

  constructor(patterns: readonly string[]) {
    for (const pattern of patterns) {
      this.firsts |= bitOf(pattern[0]);
      this.lasts |= bitOf(pattern[pattern.length - 1]);
    }
  }

  mayMatch(fingerprint: number): boolean {
    return ((this.firsts >> (fingerprint >> BITS)) & (this.lasts >> (fingerprint & LOW_BITS)) & 1) === 1;
  }
}
