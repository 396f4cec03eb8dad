// Reads just as much of a file as the decision needs.
import type {FileTypeResult as Type} from '@filepeek/core';
import type {OpenedSource} from '@filepeek/core/internal';
import {decide, extensionByClaims, type Settings} from './decision/decide.js';
import {dependsOnSize, type Extent, refusalByRule, refusalBySize} from './decision/size.js';
import {extensionOf, factsOf} from './facts/extensions.js';
import type {Knowledge} from './facts/mime-types.js';
import {findAccident, type Opening, opensWithMarkup, readOpening} from './opening.js';
import {Refusals} from './refusals.js';
import {Policy} from './rules/policy.js';
import {SizeLimits} from './rules/size-limits.js';
import {readTraitRules} from './rules/trait-rules.js';
import type {CheckOptions, Claims, GuardOptions, MaxSize} from './types.js';
import type {ExplainedRefusal, TypedVerdict as Verdict} from './verdict.js';

/** A verdict that covers everything except the size and the option `rule`. */
export interface Judgement {
  readonly verdict: Verdict;
  /** The verdict if the same file turns out to be of another type. */
  judgeAs(type: Type | undefined): Verdict;
  /** Like `judgeAs`, but assumes that the traits pass. */
  hopeFor(type: Type | undefined): Verdict;
}

/** Finds another valid type for a refused file, if there is one. */
export type SecondLook = (
  type: Type,
  policy: Policy,
  source: OpenedSource,
  signal: AbortSignal | undefined,
) => Promise<Type | undefined>;

export class Judge {
  readonly settings: Settings;
  readonly limits: SizeLimits;

  constructor(
    private readonly options: GuardOptions<MaxSize>,
    knowledge: Knowledge,
    private readonly secondLook?: SecondLook,
  ) {
    const {fileType, allow, deny = [], maxSize = Infinity, onMismatch} = options;
    const policy = new Policy(allow, deny, fileType.formats, knowledge);
    const refusals = new Refusals(policy, allow, deny);
    this.settings = {policy, refusals, refusesLies: onMismatch !== 'rename', traitRules: readTraitRules(options)};
    this.limits = new SizeLimits(maxSize, policy, fileType.formats);
  }

  byType(type: Type | undefined, claims: Claims): Verdict {
    return decide(type, claims, this.settings);
  }

  /** Judges a type, and also reads the file's first bytes if they affect the verdict. */
  async withOpening(type: Type | undefined, claims: CheckOptions, source: OpenedSource): Promise<Judgement> {
    const {settings} = this;
    let isMarkup = false;
    const judgeAs = (outcome: Type | undefined): Verdict => decide(outcome, claims, settings, isMarkup);
    const hopeFor = (outcome: Type | undefined): Verdict =>
      decide(outcome, claims, {...settings, traitRules: undefined}, isMarkup);
    const verdict = judgeAs(type);
    const other = type && !verdict.ok && (await this.secondLook?.(type, settings.policy, source, claims.signal));
    if (other && judgeAs(other).ok) return this.withOpening(other, claims, source);
    // Whether the refused text would have passed as JSON.
    const readsJson = !verdict.ok && !!verdict.type?.charset && judgeAs(settings.policy.catalogue.withId('json')).ok;
    const mayBeGuessed = verdict.ok && !factsOf(extensionOf(verdict.safeName)).isServedInert;
    if (type && !type.incomplete && !readsJson && !mayBeGuessed) return {verdict, judgeAs, hopeFor};

    const opening = await readOpening(source, {readsJson, readsText: !type}, claims.signal);
    isMarkup = opensWithMarkup(opening);
    return {verdict: verdict.ok ? judgeAs(type) : await this.withCause(verdict, opening), judgeAs, hopeFor};
  }

  /** The largest size limit that may apply to a file of this type, whatever it turns out to be. */
  ceilingOf(type: Type | undefined, claims: Claims): number {
    return Math.min(this.limitOf(type, claims, Math.max), this.limits.largest);
  }

  /** The final verdict. A type that is still incomplete must be within the limit of every format it may be. */
  withSize(verdict: Verdict, claims: Claims, size: number): Verdict {
    const {limits} = this;
    const extent: Extent = {length: size, isWhole: true};
    const tooLarge = refusalBySize(extent, limits.forAll);
    if (tooLarge || !dependsOnSize(verdict)) return tooLarge ?? verdict;
    const limit = this.limitOf(verdict.type, claims, verdict.ok ? Math.min : Math.max);
    const refusal = refusalBySize(extent, limit, verdict.type);
    return refusal ?? (verdict.ok ? refusalByRule(this.options.rule, verdict.type, size) : undefined) ?? verdict;
  }

  private limitOf(type: Type | undefined, claims: Claims, pick: typeof Math.max): number {
    return this.limits.byType.length > 0
      ? pick(...this.limits.of(type, extensionByClaims(claims, this.settings.policy)))
      : Infinity;
  }

  private async withCause(refusal: ExplainedRefusal, opening: Opening): Promise<ExplainedRefusal> {
    const {refusals} = this.settings;
    if (refusal.type) return opening.jsonError ? refusals.withJsonError(refusal, opening.jsonError) : refusal;
    if (opening.bytes.length === 0) return refusals.empty();
    return refusals.unknown(opening.isText, await findAccident(opening, this.options.fileType));
  }
}
