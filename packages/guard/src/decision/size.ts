// The checks that need a file's size: its type's limit, and then the option `rule`.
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

/** A refusal for format or claims holds at any size. Size takes precedence over traits, since it is known sooner. */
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
