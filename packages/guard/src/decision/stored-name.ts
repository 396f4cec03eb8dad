// Question 3: under what name is it stored? The name must not make any system do more than the rules admit.
import type {FileTypeResult as Type} from '@filepeek/core';
import {cleaned, withExtension} from '../clean-name.js';
import {Catalogue} from '../facts/catalogue.js';
import {alsoHolds, extensionOf, factsOf, isListed} from '../facts/extensions.js';
import {goesBy, isBuiltOn, isMarkup, isPlainText} from '../facts/formats.js';
import {FULL_KNOWLEDGE, hasXmlType} from '../facts/mime-types.js';
import type {Policy} from '../rules/policy.js';
import {isRelative} from './claims.js';

export interface Content {
  /** The type as reported. */
  readonly type: Type;
  /** The type as detected. XML may be reported as plain text, but a browser still treats it as XML. */
  readonly detected: Type;
  readonly opensWithMarkup: boolean;
}

type Permissions = Pick<Policy, 'catalogue' | 'knowledge' | 'admitsBase' | 'asksFor' | 'namedBases' | 'isUsersOwn'>;

/** Whether the rules admit the format that the extension denotes. */
function isAdmitted(extension: string, type: Type, rules: Permissions): boolean {
  const {bases, isRespelled} = factsOf(extension);
  // Where formats share an extension, the claimed one is more specific, such as .xlsx for encrypted OOXML.
  if (goesBy(type, extension)) return !isRespelled || type.id !== type.ext;
  if (alsoHolds(extension, type)) return true;
  // Two formats that are each other's relatives open under either extension.
  if (isRelative(extension, type) && factsOf(type.ext).relatives.includes(extension)) return true;
  return (
    bases.some(base => rules.catalogue.fitsBase(type, base) && rules.admitsBase(base)) ||
    rules.namedBases(extension, type).length > 0
  );
}

/** Whether the rules admit all that a server, a browser or a desktop does with the file under this extension. */
function isSafe(extension: string, {type, detected, opensWithMarkup}: Content, rules: Permissions): boolean {
  const {effect, isServedInert, isInertIfKnown, bases} = factsOf(extension);
  const isAdmittedToRun = type.active && goesBy(type, extension);
  if (effect && !(bases.includes('plain') && isPlainText(type)))
    return rules.asksFor(extension) || (effect === 'xml' ? rules.admitsBase('xml') : isAdmittedToRun);
  if (isServedInert || isAdmittedToRun) return true;
  if (isInertIfKnown && (!opensWithMarkup || type.active || rules.asksFor(extension))) return true;
  // A format from a MIME database has its type as its id. Such a database does not say which text is a script.
  if (type.id.includes('/') && rules.catalogue.isText(type) && bases.length === 0 && !rules.asksFor(extension))
    return false;
  // A server sends no type for an extension that it does not know, and the browser then sniffs the markup.
  if (!opensWithMarkup || rules.admitsBase('html')) return true;
  // A rule that names a dialect admits XML under that dialect's extensions.
  const isNamedDialect =
    (goesBy(detected, extension) && rules.asksFor(detected.ext)) || rules.namedBases(extension).includes('xml');
  return isBuiltOn(detected, 'xml') && (isNamedDialect || rules.admitsBase('xml'));
}

function storedExtension(claimed: string | undefined, content: Content, rules: Permissions): string {
  const {type} = content;
  if (claimed && rules.isUsersOwn(claimed)) return claimed;
  if (claimed && isAdmitted(claimed, type, rules) && isSafe(claimed, content, rules)) return claimed;
  if (isSafe(type.ext, content, rules)) return type.ext;
  const isInert = (alias: string): boolean =>
    !!(factsOf(alias).isServedInert || factsOf(alias).isInertIfKnown) && isSafe(alias, content, rules);
  return type.aliases.find(isInert) ?? (rules.catalogue.isText(type) ? 'txt' : 'bin');
}

/** Apache acts on every extension in a name, so `a.var.txt` is a type map, and `a.xml.log` is XML. */
function isSafeInside(extension: string, later: string[], rules: Permissions): boolean {
  const {effect, bases, isServedActive} = factsOf(extension);
  if (effect === 'page' || effect === 'server') return false;
  // Apache takes the type from the last extension it knows. Only those whose dots we keep count.
  const setsType = (each: string): boolean | undefined =>
    factsOf(each).isServedInert && (each === later[later.length - 1] || isSafeInside(each, [], rules));
  if (isServedActive && !later.some(setsType) && !rules.asksFor(extension)) return false;
  const isXml = effect === 'xml' || (!bases.includes('text') && hasXmlType(extension));
  return !isXml || rules.admitsBase('xml') || rules.asksFor(extension);
}

/** The end of "Report.Final" or "Scan 12.03.2024" is not an extension. Nor is a long word, even if a table lists it. */
function isExtension(word: string, type: Type, {catalogue, knowledge}: Permissions): boolean {
  const isKnown = isListed(word) || catalogue.named(word).length + knowledge.typesOf(word).length > 0;
  return goesBy(type, word) || (isKnown && /^\d?[a-z][a-z\d]{0,4}$/.test(word));
}

/** @param claimed The name's extension, unless it was a lie. */
export function storedName(
  name: string | null | undefined,
  claimed: string | undefined,
  content: Content,
  rules: Permissions,
): string {
  const extension = storedExtension(claimed, content, rules);
  return withExtension(
    name,
    extension,
    (inner, later) => isSafeInside(inner, later, rules),
    word => isExtension(word, content.type, rules),
  );
}

/** The rules for `safeName`: any inert format, and XML if the file is XML or its type is unknown. */
const permissionsFor = (type: Type | undefined): Permissions => ({
  knowledge: FULL_KNOWLEDGE,
  catalogue: new Catalogue([]),
  admitsBase: base => base !== 'html' && (base !== 'xml' || !type || goesBy(type, 'xml') || isBuiltOn(type, 'xml')),
  asksFor: () => false,
  namedBases: () => [],
  isUsersOwn: () => false,
});

/**
 * A name that is safe to create in a directory on any system. It keeps an inert extension that fits the type, and
 * otherwise ends in the type's. Without a type it keeps its own. Still escape it for HTML, a shell or a header.
 */
export function safeName(name: string | null | undefined, type?: Type): string {
  const claimed = extensionOf(cleaned(name));
  const rules = permissionsFor(type);
  if (type) return storedName(name, claimed, {type, detected: type, opensWithMarkup: isMarkup(type)}, rules);
  return withExtension(name, claimed, (inner, later) => isSafeInside(inner, later, rules));
}
