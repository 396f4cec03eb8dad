// Gives the decision what it needs to know of a file, and reads no more than that.
import type {FileTypeResult as Type} from '@filepeek/core';
import type {OpenedSource} from '@filepeek/core/internal';
import {decide} from './decision/decide.js';
import {extensionOf, factsOf} from './facts/extensions.js';
import type {Knowledge} from './facts/mime-types.js';
import {findAccident, type Opening, opensWithMarkup, readOpening} from './opening.js';
import {Refusals} from './refusals.js';
import {Policy} from './rules/policy.js';
import {readTraitRules} from './rules/trait-rules.js';
import type {CheckOptions, Claims, GuardOptions} from './types.js';
import type {Refusal, Verdict} from './verdict.js';

export interface Judgement {
  readonly verdict: Verdict;
  /** The verdict if the same file turns out to be of another type. */
  judgeAs(type: Type | undefined): Verdict;
  /** The same if, besides, its traits turn out to be no hindrance. */
  hopeFor(type: Type | undefined): Verdict;
}

export interface Judge {
  byType(type: Type | undefined, claims?: Claims): Verdict;
  /** Reads the file's opening too, if that matters. */
  withOpening(type: Type | undefined, claims: CheckOptions, source: OpenedSource): Promise<Judgement>;
}

export function createJudge(options: GuardOptions, knowledge: Knowledge): Judge {
  const {fileType, allow, deny = [], onMismatch} = options;
  const policy = new Policy(allow, deny, fileType.formats, knowledge);
  const refusals = new Refusals(policy, allow, deny);
  const settings = {policy, refusals, refusesLies: onMismatch !== 'rename', traitRules: readTraitRules(options)};

  async function withCause(refusal: Refusal, opening: Opening): Promise<Refusal> {
    if (refusal.type) return opening.jsonError ? refusals.withJsonError(refusal, opening.jsonError) : refusal;
    return opening.bytes.length === 0 ? refusals.empty() : refusals.unknown(await findAccident(opening, fileType));
  }

  /** Whether text was refused that would have passed as JSON. */
  const lacksJson = (verdict: Verdict, claims: Claims): boolean =>
    !verdict.ok && !!verdict.type?.charset && decide(policy.catalogue.withId('json'), claims, settings).ok;

  return {
    byType: (type, claims = {}) => decide(type, claims, settings),
    async withOpening(type, claims, source) {
      let isMarkup = false;
      const judgeAs = (outcome: Type | undefined): Verdict => decide(outcome, claims, settings, isMarkup);
      const hopeFor = (outcome: Type | undefined): Verdict =>
        decide(outcome, claims, {...settings, traitRules: undefined}, isMarkup);
      const verdict = judgeAs(type);
      const readsJson = lacksJson(verdict, claims);
      const mayBeGuessed = verdict.ok && !factsOf(extensionOf(verdict.safeName)).isServedInert;
      if (type && !type.incomplete && !readsJson && !mayBeGuessed) return {verdict, judgeAs, hopeFor};

      const opening = await readOpening(source, readsJson, claims.signal);
      isMarkup = opensWithMarkup(opening);
      return {verdict: verdict.ok ? judgeAs(type) : await withCause(verdict, opening), judgeAs, hopeFor};
    },
  };
}
