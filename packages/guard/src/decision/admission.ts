// Question 1: may these bytes pass, and as what type?
import type {FileTypeResult as Type} from '@filepeek/core';
import {factsOf, usualExtension} from '../facts/extensions.js';
import {goesBy, isMarkupGuess, isPlainText, withFindingsOf} from '../facts/formats.js';
import type {Policy} from '../rules/policy.js';

/** One way for a file to pass. Returns the type to report, or `undefined` if it does not apply. */
type Way = (type: Type, extension: string, policy: Policy) => Type | undefined;

/** Whether the extension overrules the engine's guess about text. Markdown may open with HTML. */
function nameOverrules(type: Type, extension: string, policy: Policy): boolean {
  const {bases, effect, mayOpenWithHtml} = factsOf(extension);
  if (mayOpenWithHtml && !effect) return policy.catalogue.isGuess(type) || type.id === 'html';
  return (
    bases.includes('text') &&
    effect !== 'page' &&
    policy.catalogue.isGuess(type) &&
    (isMarkupGuess(type) || !goesBy(type, extension))
  );
}

/** Applications serve a file with the type that is reported, so text that passes by its name gets an inert one. */
const asInertText: Way = (type, extension, policy) => {
  const isInert = ({ext, kind, active}: Type): boolean =>
    usualExtension(ext) === usualExtension(extension) && kind === 'text' && !active;
  const format = policy.catalogue.named(extension).find(isInert) ?? policy.catalogue.withId('txt');
  return format && !policy.denies(format) ? withFindingsOf(type, format) : undefined;
};

/** The rules admit the format that the bytes prove, or that the engine guessed. */
const asDetected: Way = (type, _extension, policy) => (policy.admits(type) ? type : undefined);

/** A rule names the text format that the extension denotes. Not for extensions that browsers show as a page. */
const asNamedText: Way = (type, extension, policy) =>
  factsOf(extension).effect !== 'page' && policy.namedBases(extension, type).includes('text')
    ? asInertText(type, extension, policy)
    : undefined;

/** The rules admit plain text, and either the extension denotes text or the detected format is only a guess. */
const asPlainText: Way = (type, extension, policy) => {
  const {bases, effect} = factsOf(extension);
  const mayBePlain =
    (policy.catalogue.isText(type) && bases.includes('text') && !effect) ||
    isMarkupGuess(type) ||
    nameOverrules(type, extension, policy);
  return mayBePlain && policy.admitsBase('text') ? asInertText(type, 'txt', policy) : undefined;
};

/** A rule names the dialect that the extension denotes, and the bytes are its bare container (a zip, not a docx). */
const asBareContainer: Way = (type, extension, policy) =>
  policy
    .namedBases(extension, type)
    .some(base => base !== 'text' && (policy.catalogue.isText(type) || goesBy(type, base)))
    ? type
    : undefined;

/** A rule names the extension, and this format validly uses that extension too (`alsoHolds`). */
const asHeldFormat: Way = (type, extension, policy) => (policy.admitsUnder(extension, type) ? type : undefined);

/** The ways that a file may pass, in order. The first that succeeds gives the type. */
function waysFor(type: Type, extension: string, policy: Policy): readonly Way[] {
  const isOverruled = nameOverrules(type, extension, policy);
  // `deny` wins, except that denying CSV does not deny a log that merely looks like CSV.
  if (policy.denies(type) && !(isOverruled && isPlainText(type))) return [];
  if (isOverruled) return [asPlainText, asNamedText, asDetected];
  if (type.id === 'html' && factsOf(extension).mayOpenWithHtml) return [asDetected, asNamedText];
  if (type.active && !policy.catalogue.isGuess(type)) return [asDetected];
  return [asDetected, asNamedText, asBareContainer, asHeldFormat, asPlainText];
}

const asSettled: Way = (type, extension, policy) =>
  waysFor(type, extension, policy).reduce<Type | undefined>(
    (found, way) => found ?? way(type, extension, policy),
    undefined,
  );

/** Gives the type to report, or why there is none. */
export function admit(type: Type, extension: string, policy: Policy): Type | 'not-allowed' | 'inconclusive' {
  if (policy.deniesName(extension, type)) return 'not-allowed';
  const admitted = asSettled(type, extension, policy);
  if (!type.incomplete || nameOverrules(type, extension, policy)) return admitted ?? 'not-allowed';

  // The type is incomplete: the rules must admit every format that the bytes could turn out to be.
  const outcomes = policy.catalogue.outcomesOf(type).filter(outcome => outcome === type || !isMarkupGuess(outcome));
  if (outcomes.every(outcome => asSettled(outcome, extension, policy))) return admitted as Type;
  const hasHope = admitted || (!policy.denies(type) && outcomes.some(outcome => policy.admits(outcome)));
  return hasHope ? 'inconclusive' : 'not-allowed';
}
