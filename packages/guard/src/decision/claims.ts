// Question 2: is a claim a lie? Only if it names a format that the bytes provably are not.
import type {FileTypeResult as Type} from '@filepeek/core';
import {catalogueOf} from '../facts/catalogue.js';
import {alsoHolds, extensionOf, factsOf} from '../facts/extensions.js';
import {goesBy, isPlainText} from '../facts/formats.js';
import {FULL_KNOWLEDGE, isVagueMime} from '../facts/mime-types.js';
import type {Policy} from '../rules/policy.js';

/**
 * How well a file's name fits its bytes.
 * - `confirmed`: they are of the format that it names.
 * - `plausible`: they could be, but that cannot be proved.
 * - `contradicted`: they are provably something else.
 * - `unknown`: the name has no extension, or one that says nothing.
 */
export type NameStanding = 'confirmed' | 'plausible' | 'contradicted' | 'unknown';

type Known = Pick<Policy, 'catalogue' | 'knowledge'>;

/** Whether programs write this format under that extension. */
export function isRelative(extension: string, {id, ext}: Type): boolean {
  return factsOf(extension).relatives.some(relative => relative === id || relative === ext);
}

/** A format may borrow an extension that is known for something else, as StarImpress does `.sdp`. */
const isKnownFor = (extension: string, format: Type, {knowledge}: Known): boolean =>
  format.ext.toLowerCase() === extension || knowledge.typesOf(extension).some(mime => goesBy(format, mime));

function standingOf(extension: string, type: Type, known: Known): NameStanding | 'relative' {
  const {catalogue} = known;
  if (catalogue.identitiesOf(type).some(each => goesBy(each, extension))) return 'confirmed';
  const {bases, isAmbiguous} = factsOf(extension);
  if (alsoHolds(extension, type) || bases.some(base => catalogue.fitsBase(type, base))) return 'plausible';
  if (isAmbiguous) return 'unknown';
  const provable = catalogue.named(extension);
  const namesText = bases.some(base => ['text', 'plain', 'json', 'xml'].includes(base));
  if (isPlainText(type) && (namesText || provable.some(format => catalogue.mayLackMarker(format)))) return 'plausible';
  if (isRelative(extension, type)) return 'relative';
  if (isPlainText(type) && !provable.some(format => format.active || isKnownFor(extension, format, known)))
    return 'unknown';
  return provable.length > 0 || (namesText && !catalogue.isText(type)) ? 'contradicted' : 'unknown';
}

/** Compares a file's name with its detected type. `formats` are those of the engine that detected it. */
export function judgeName(
  name: string | null | undefined,
  type: Type | undefined,
  formats: readonly Type[],
): NameStanding {
  const extension = extensionOf(name);
  const catalogue = catalogueOf(formats);
  const known = {catalogue, knowledge: FULL_KNOWLEDGE};
  const standing = extension && type ? standingOf(extension, catalogue.withoutAdvice(type), known) : 'unknown';
  return standing === 'relative' ? 'plausible' : standing;
}

export function isNameALie(extension: string, type: Type, policy: Policy): boolean {
  const standing = standingOf(extension, type, policy);
  if (standing === 'relative')
    return !policy.catalogue.named(extension).some(format => format.ext !== type.ext && policy.admits(format));
  // Any text could be HTML, but such an extension is accepted only if a rule asks for it.
  const {bases, effect, isAmbiguous} = factsOf(extension);
  if (standing === 'plausible' && effect === 'page' && bases.includes('text')) return !policy.asksFor(extension);
  if (standing === 'unknown') return policy.knowledge.isPartial && !isAmbiguous && !policy.isUsersOwn(extension);
  return standing === 'contradicted';
}

/** @param extension The name's extension, unless it was a lie: clients derive the MIME type from it. */
export function isMimeALie(
  mime: string,
  extension: string | undefined,
  type: Type,
  {catalogue, knowledge}: Known,
): boolean {
  // A form part that states no type has `text/plain` (RFC 7578, 4.4).
  if (isVagueMime(mime) || mime === 'text/plain') return false;
  const identities = catalogue.identitiesOf(type);
  if (identities.some(each => goesBy(each, mime))) return false;
  // The name may be lost, as in a request whose body is the file. Any plain text could have been a .csv.
  const likely = [extension ?? '', ...identities.map(({ext}) => ext), isPlainText(type) ? 'csv' : ''];
  if (likely.some(each => knowledge.typesOf(each).includes(mime))) return false;
  if (extension && knowledge.desktopTypesOf(extension).includes(mime)) return false;

  const fits = (format: Type): boolean =>
    identities.some(each => goesBy(each, format.ext.toLowerCase())) ||
    isRelative(format.ext, type) ||
    (isPlainText(type) && catalogue.mayLackMarker(format));
  const provable = catalogue.named(mime);
  if (provable.length > 0) return !provable.some(fits);
  if (knowledge.isPartial) return true;
  // For a format that we cannot detect, only the top-level type can be checked. An unknown MIME type is ignored.
  if (knowledge.extensionsOf(mime).length === 0) return false;
  const family = mime.slice(0, mime.indexOf('/'));
  if (family === 'text' || mime === 'application/json') return !catalogue.isText(type);
  return /^(?:image|audio|video|font)$/.test(family) && !identities.some(({kind}) => kind === family);
}
