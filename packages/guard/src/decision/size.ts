// What is asked of a file once its size is known: the limit of its type, and then the caller's own rule.
import type {FileTypeResult as Type} from '@filepeek/core';
import {wrongArgument} from '@filepeek/core/internal';
import {brokenRule, tooLarge} from '../refusals.js';
import type {GuardOptions} from '../types.js';
import type {ExplainedRefusal, TypedVerdict} from '../verdict.js';

/** How much of a file has been seen. */
export interface Extent {
  readonly length: number;
  readonly isWhole: boolean;
}

/** A refusal of the format or of the claims holds at any size. A size goes before what traits say, since it is known sooner. */
export const dependsOnSize = (verdict: TypedVerdict): boolean =>
  verdict.ok || verdict.code === 'inconclusive' || verdict.reason === 'trait' || verdict.reason === 'pixels';

export function refusalBySize({length, isWhole}: Extent, limit: number, type?: Type): ExplainedRefusal | undefined {
  return length > limit ? tooLarge(limit, isWhole ? length : undefined, type) : undefined;
}

export function refusalByRule(rule: GuardOptions['rule'], type: Type, size: number): ExplainedRefusal | undefined {
  const answer: unknown = rule ? rule(type, size) : true;
  if (answer === true) return undefined;
  // A promise is truthy, and would let every file through.
  if (answer && typeof answer !== 'string') throw wrongArgument('rule to give true, false or a message', answer);
  return brokenRule(type, (answer as string) || '');
}
