// The three questions, in their order.
import type {FileTypeResult as Type} from '@filepeek/core';
import {extensionOf} from '../facts/extensions.js';
import {isMarkup} from '../facts/formats.js';
import {essenceOf} from '../facts/mime-types.js';
import type {Refusals} from '../refusals.js';
import type {Policy} from '../rules/policy.js';
import type {Claims} from '../types.js';
import type {TypedVerdict as Verdict} from '../verdict.js';
import {admit} from './admission.js';
import {isMimeALie, isNameALie} from './claims.js';
import {storedName} from './stored-name.js';
import {refusalByTraits, type TraitRules} from './traits.js';

export interface Settings {
  readonly policy: Policy;
  readonly refusals: Refusals;
  readonly refusesLies: boolean;
  readonly traitRules: TraitRules | undefined;
}

/** For text without a name, such as a request body, the extension is derived from the MIME type. */
function extensionByMime(mime: string, policy: Policy): string | undefined {
  if (mime === 'text/plain' || !/^text\/|(?:json|yaml|toml|sql|xml)$/.test(mime)) return undefined;
  return policy.knowledge.extensionsOf(mime).find(extension => policy.namedBases(extension).length > 0);
}

/** The extension that the rules apply to: the name's, or else the MIME type's. */
export const extensionByClaims = ({name, mime}: Claims, policy: Policy): string =>
  extensionOf(name) ?? extensionByMime(essenceOf(mime), policy) ?? '';

/** @param opensWithMarkup Whether the first bytes look like markup, whatever the detected type. */
export function decide(answer: Type | undefined, claims: Claims, settings: Settings, opensWithMarkup = false): Verdict {
  const {policy, refusals, refusesLies, traitRules} = settings;
  if (!answer) return refusals.unknown();
  const detected = policy.catalogue.withoutAdvice(answer);
  const claimed = extensionOf(claims.name);
  const mime = essenceOf(claims.mime);

  const type = admit(detected, claimed ?? extensionByMime(mime, policy) ?? '', policy);
  if (type === 'not-allowed') return refusals.notAllowed(detected, claimed);
  if (type === 'inconclusive') return refusals.inconclusive(detected);

  const honest = claimed && !isNameALie(claimed, type, policy) ? claimed : undefined;
  if (refusesLies && claimed && !honest) return refusals.wrongName(type, claimed);
  if (refusesLies && isMimeALie(mime, honest, type, policy)) return refusals.wrongMime(type, mime);

  const byTraits = traitRules && refusalByTraits(detected, traitRules, policy.catalogue);
  if (byTraits) return byTraits;

  const content = {type, detected, opensWithMarkup: opensWithMarkup || isMarkup(detected)};
  const safeName = storedName(claims.name, honest, content, policy);
  // Uses the stored name, not the claimed one: text stored as run.txt is not reported as a batch file.
  const named = policy.catalogue.hasAdvice && extensionOf(safeName);
  return {ok: true, type: named ? policy.catalogue.advisedBy(named, type) : type, safeName};
}
