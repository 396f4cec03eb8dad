import {type FileTypeResult, matches} from '@filepeek/core';
import {possibleOutcomes} from './lineage.js';
import {couldBe, isMarkerless, listedMeanings, type Meaning} from './names/meanings.js';
import {isGuess, isMarkupGuess, isPlainText, isText} from './names/text-types.js';
import type {Policy} from './rules.js';

/** The type to report, or why there is none. */
export type Admission = FileTypeResult | 'not-allowed' | 'inconclusive';

function outcomesOf(type: FileTypeResult, formats: readonly FileTypeResult[]): FileTypeResult[] {
  if (!type.incomplete) return [type];
  return possibleOutcomes(type, formats).filter(outcome => outcome === type || !isMarkupGuess(outcome));
}

/** The same text as another format of the engine. */
function retyped(
  {charset}: FileTypeResult,
  id: string | undefined,
  formats: readonly FileTypeResult[],
): FileTypeResult | undefined {
  const format = formats.find(each => each.id === id);
  return format && charset ? Object.freeze({...format, charset}) : format;
}

/** Whether the name says better what the text is than the engine's guess does. */
function overrulesGuess(extension: string, type: FileTypeResult): boolean {
  return listedMeanings(extension).some(({group}) => {
    if (group === 'with-html') return isGuess(type) || type.id === 'html';
    if (group !== 'markerless' && group !== 'script') return false;
    return isMarkupGuess(type) || (isGuess(type) && !matches(type, extension));
  });
}

/** Applications serve a file with the type that is reported, so text that passes by its name gets an inert one. */
function inertTypeOf(
  meaning: Meaning,
  type: FileTypeResult,
  formats: readonly FileTypeResult[],
): FileTypeResult | undefined {
  if (meaning.base !== 'txt') return type;
  const named = formats.find(({ext, kind, active}) => meaning.extensions.includes(ext) && kind === 'text' && !active);
  return retyped(type, named?.id ?? 'txt', formats);
}

/** Applies the rules to the bytes and, where those cannot tell, to the name's extension. */
export function admit(
  type: FileTypeResult,
  extension: string | undefined,
  policy: Policy,
  formats: readonly FileTypeResult[],
): Admission {
  const fits = (meaning: Meaning): boolean => couldBe(type, meaning);
  if (policy.deniedMeanings(extension).some(fits)) return 'not-allowed';
  const outcomes = outcomesOf(type, formats);
  const isOverruled = extension !== undefined && overrulesGuess(extension, type);
  const isDenied = policy.denies(type) && !(isOverruled && isPlainText(type));
  if (isDenied) return 'not-allowed';

  const asText = retyped(type, 'txt', formats);
  const admitsText = asText !== undefined && policy.admits(asText);
  if (isOverruled && admitsText) return asText;
  const admitted = outcomes.filter(policy.admits);
  const isAdmitted = admitted.length === outcomes.length;
  if (isAdmitted && !isOverruled) return type;

  const isHarmless = isOverruled || isMarkupGuess(type) || !outcomes.some(each => each.active || policy.denies(each));
  const named = policy.allowedMeanings(extension).find(meaning => meaning.group !== 'page' && fits(meaning));
  const byName = isHarmless && named ? inertTypeOf(named, type, formats) : undefined;
  if (byName && !policy.denies(byName)) return byName;

  if (isAdmitted) return type;
  const hasTextName = extension !== undefined && listedMeanings(extension).some(isMarkerless);
  if (admitsText && isHarmless && (isMarkupGuess(type) || (hasTextName && isText(type)))) return asText;
  return admitted.length > 0 ? 'inconclusive' : 'not-allowed';
}
