import {type FileTypeResult, matches} from '@filepeek/core';
import {identitiesOf} from '../lineage.js';
import {extensionOf, lists} from './extension.js';
import {NEAR_RELATIVES, RESPELLED, RUNNING_ALIASES, SHARED, VAGUE} from './extension-lists.js';
import {couldBe, isInert, isTextual, listedMeanings} from './meanings.js';
import {isPlainText, isText, mayLackMarker} from './text-types.js';

/**
 * How a name stands to the bytes.
 * - `confirmed`: they are of the format that it names.
 * - `plausible`: they could be, and that cannot be proved.
 * - `contradicted`: they are provably something else.
 * - `unknown`: the name has no extension, or one that says nothing.
 */
export type NameStanding = 'confirmed' | 'plausible' | 'contradicted' | 'unknown';

export function isNearRelative(extension: string, type: FileTypeResult): boolean {
  return NEAR_RELATIVES.some(family => lists(family, extension) && lists(family, type.ext));
}

/** The standing of an extension, leaving near relatives aside. */
export function judgeExtension(
  extension: string,
  type: FileTypeResult,
  formats: readonly FileTypeResult[],
): NameStanding {
  if (identitiesOf(type, formats).some(each => matches(each, extension))) return 'confirmed';
  const meanings = listedMeanings(extension);
  if (meanings.some(meaning => couldBe(type, meaning))) return 'plausible';
  if (lists(VAGUE, extension) || lists(SHARED, extension)) return 'unknown';
  const provable = formats.filter(format => matches(format, extension));
  const namesText = meanings.some(isTextual);
  if (isPlainText(type) && (namesText || provable.some(mayLackMarker))) return 'plausible';
  return provable.length > 0 || (namesText && !isText(type)) ? 'contradicted' : 'unknown';
}

/** Holds a file's name against what its bytes are. `formats` are those of the engine that detected it. */
export function judgeName(
  name: string | null | undefined,
  type: FileTypeResult | undefined,
  formats: readonly FileTypeResult[],
): NameStanding {
  const extension = extensionOf(name);
  if (!extension || !type) return 'unknown';
  const standing = judgeExtension(extension, type, formats);
  return standing === 'contradicted' && isNearRelative(extension, type) ? 'plausible' : standing;
}

/** Whether a file keeps this extension without a rule that names it. Only a declaration or a list can vouch for one. */
export function keepsExtension(extension: string, type: FileTypeResult): boolean {
  if (matches(type, extension)) {
    // Where formats share an extension, the claimed one says more: a .wma is ASF, an encrypted .xlsx is not any OOXML.
    if (type.id !== type.ext) return true;
    return !lists(RESPELLED, extension) && !lists(RUNNING_ALIASES, extension);
  }
  // JSON that is cut or has comments is plain text, and as harmless. What only looks like XML may be a page.
  const fitting = listedMeanings(extension).filter(
    meaning => couldBe(type, meaning) || (meaning.base === 'json' && isPlainText(type)),
  );
  return fitting.some(isInert) || isNearRelative(extension, type);
}
