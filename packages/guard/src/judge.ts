import type {FileTypeResult} from '@filepeek/core';
import {ACCIDENT_MIME} from './accidents.js';
import {type Claims, findContradiction} from './claims.js';
import {possibleOutcomes} from './lineage.js';
import type {Policy} from './rules.js';
import {safeName} from './safe-name.js';
import {refuse, type Verdict} from './verdict.js';

/** A claim is the sender's text, so only what a MIME type can hold is repeated. */
const quote = (claim: string): string => claim.replace(/[^\w/.+-]/g, '?').slice(0, 100);

export function judge(
  type: FileTypeResult | undefined,
  claims: Claims,
  policy: Policy,
  formats: readonly FileTypeResult[],
): Verdict {
  const expected = `expected ${policy.expectation}.`;
  if (!type) return refuse('unknown-type', `Found bytes of no known format, ${expected}`);
  if (type.mime === ACCIDENT_MIME)
    return refuse(type.id === 'empty' ? 'empty' : 'unknown-type', `Found ${type.name}, ${expected}`);

  const found = `Found ${type.name} (${type.ext}, ${type.mime})`;
  const outcomes = type.incomplete ? possibleOutcomes(type, formats) : [type];
  const admitted = outcomes.filter(policy.admits);
  if (admitted.length === 0) {
    const isHeldBack = type.active && policy.admits({...type, active: false});
    const reason = isHeldBack ? ` It can run code, so only a rule that names it admits it.` : '';
    return refuse('not-allowed', `${found}, ${expected}${reason}`, type);
  }
  if (admitted.length < outcomes.length) {
    return refuse(
      'inconclusive',
      `${found}, but the data ended or a limit was reached before that was settled; ${expected}`,
      type,
    );
  }
  const contradiction = findContradiction(type, claims, formats);
  if (contradiction) {
    const claim =
      contradiction.claim === 'name'
        ? `its name ends in .${contradiction.value}`
        : `it was sent as ${quote(contradiction.value)}`;
    return refuse('mismatch', `${found}, but ${claim}.`, type);
  }
  return {ok: true, type, safeName: safeName(claims.name, type)};
}
