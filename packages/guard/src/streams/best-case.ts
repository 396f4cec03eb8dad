import {type FileTypeResult, matches} from '@filepeek/core';
import {catalogueOf} from '../facts/catalogue.js';
import {extensionOf} from '../facts/extensions.js';
import type {Acceptance, Verdict} from '../verdict.js';

type Judge = (type: FileTypeResult | undefined) => Verdict;

/** Tries what an incomplete type may turn out to be, its name's format first. Returns the first acceptance, if any. */
export function bestCase(
  open: FileTypeResult,
  name: string | null | undefined,
  formats: readonly FileTypeResult[],
  judge: Judge,
): Acceptance | undefined {
  const extension = extensionOf(name);
  const outcomes = open.incomplete
    ? catalogueOf(formats)
        .outcomesOf(open)
        .filter(outcome => !outcome.incomplete)
    : [open];
  const named = outcomes.filter(outcome => extension && matches(outcome, extension));
  const same = outcomes.filter(({id}) => id === open.id);
  for (const outcome of [...named.filter(({ext}) => ext === extension), ...named, ...same, ...outcomes]) {
    const verdict = judge(outcome);
    if (verdict.ok) return verdict;
  }
  return undefined;
}
