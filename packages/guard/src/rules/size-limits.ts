// The option `maxSize`.
import type {FileTypeResult as Type} from '@filepeek/core';
import type {MaxSize} from '../types.js';
import type {Policy} from './policy.js';
import {readRules} from './read-rules.js';
import type {Rule} from './rule.js';

export class SizeLimits {
  /** A single number, which applies before the type is known. `Infinity` if the limit depends on the type. */
  readonly forAll: number;
  readonly byType: readonly {readonly rule: Rule; readonly limit: number}[];
  /** The largest limit of any type that the rules admit. No file needs to be read further. */
  readonly largest: number;

  constructor(
    maxSize: MaxSize,
    private readonly policy: Policy,
    formats: readonly Type[],
  ) {
    this.forAll = typeof maxSize === 'number' ? maxSize : Infinity;
    this.byType = Object.entries(maxSize).flatMap(([key, limit]) =>
      readRules('maxSize', key, formats, policy.knowledge).map(rule => ({rule, limit})),
    );
    this.largest =
      this.byType.length > 0 && policy.allow.length > 0 ? this.largestAdmitted(formats) : this.largestOfAll();
  }

  /**
   * The limit of each format that a file may turn out to be: just one, unless the type is incomplete.
   * @param type `undefined` for bytes of no known format, which only `*` covers.
   */
  of(type: Type | undefined, extension = ''): number[] {
    const {policy} = this;
    const judged = type && policy.catalogue.withoutAdvice(type);
    const outcomes = type?.incomplete ? policy.catalogue.outcomesOf(type).filter(each => policy.admits(each)) : [];
    return (outcomes.length > 0 ? outcomes : [judged]).map(each => this.limitOf(each, extension));
  }

  private largestOfAll(): number {
    return Math.max(this.limitOf(undefined, ''), ...this.byType.map(({limit}) => limit));
  }

  private largestAdmitted(formats: readonly Type[]): number {
    const {policy} = this;
    // Text that passes by its name is reported as plain text.
    const fits = (format: Type, base: string): boolean =>
      base === 'text' ? format.id === 'txt' : policy.catalogue.fitsBase(format, base);
    const byName = policy.allow
      .flatMap(rule => rule.byName)
      .flatMap(({extension, base}) =>
        formats.filter(each => fits(each, base)).map(each => this.limitOf(each, extension)),
      );
    const byBytes = formats.filter(each => policy.admits(each)).map(each => this.limitOf(each, ''));
    return Math.max(...byName, ...byBytes, ...this.byType.map(({limit}) => limit));
  }

  /** Of two equally specific rules, the stricter wins. */
  private limitOf(type: Type | undefined, extension: string): number {
    let best = {closeness: 0, limit: Infinity};
    for (const {rule, limit} of this.byType) {
      const closeness = this.policy.closeness(rule, type, extension);
      if (closeness > best.closeness || (closeness > 0 && closeness === best.closeness && limit < best.limit))
        best = {closeness, limit};
    }
    return best.limit;
  }
}
