// Question 3: under what name is it stored? Whatever goes by that name does no more with the file than the rules admit.
import type {FileTypeResult as Type} from '@filepeek/core';
import {cleaned, withExtension} from '../clean-name.js';
import {Catalogue} from '../facts/catalogue.js';
import {extensionOf, factsOf} from '../facts/extensions.js';
import {goesBy, isBuiltOn, isMarkup, isPlainText} from '../facts/formats.js';
import {hasXmlType} from '../facts/mime-types.js';
import type {Policy} from '../rules/policy.js';
import {isRelative} from './claims.js';

export interface Content {
  /** As it is reported. */
  readonly type: Type;
  /** As it was detected. XML may be reported as plain text, and is XML to a browser all the same. */
  readonly detected: Type;
  readonly opensWithMarkup: boolean;
}

type Permissions = Pick<Policy, 'catalogue' | 'admitsBase' | 'asksFor' | 'namedBases' | 'isUsersOwn'>;

/** Whether the rules admit what the extension stands for. */
function isAdmitted(extension: string, type: Type, rules: Permissions): boolean {
  const {bases, isRespelled} = factsOf(extension);
  // Where formats share an extension, the claimed one says more: an encrypted .xlsx is not any OOXML.
  if (goesBy(type, extension)) return !isRespelled || type.id !== type.ext;
  // Readers take either of two formats that go by each other's names.
  if (isRelative(extension, type) && factsOf(type.ext).relatives.includes(extension)) return true;
  return (
    bases.some(base => rules.catalogue.fitsBase(type, base) && rules.admitsBase(base)) ||
    rules.namedBases(extension, type).length > 0
  );
}

/** Whether the rules admit all that a server, a browser or a desktop does with the file under this extension. */
function isSafe(extension: string, {type, detected, opensWithMarkup}: Content, rules: Permissions): boolean {
  const {effect, isServedInert, bases} = factsOf(extension);
  const isAdmittedToRun = type.active && goesBy(type, extension);
  if (effect && !(bases.includes('plain') && isPlainText(type)))
    return rules.asksFor(extension) || (effect === 'xml' ? rules.admitsBase('xml') : isAdmittedToRun);
  if (isServedInert || isAdmittedToRun) return true;
  // A format from a MIME database has its type as its id. Such a database does not say which text is a script.
  if (type.id.includes('/') && rules.catalogue.isText(type) && bases.length === 0 && !rules.asksFor(extension))
    return false;
  // A server sends no type for an extension that it does not know, and the browser then goes by the markup.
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
  return type.aliases.find(alias => factsOf(alias).isServedInert) ?? (rules.catalogue.isText(type) ? 'txt' : 'bin');
}

/** Apache acts on every extension in a name, so `a.var.txt` is a type map, and `a.xml.log` is XML. */
function isSafeInside(extension: string, rules: Permissions): boolean {
  const {effect, bases} = factsOf(extension);
  if (effect === 'page' || effect === 'server') return false;
  const isXml = effect === 'xml' || (!bases.includes('text') && hasXmlType(extension));
  return !isXml || rules.admitsBase('xml') || rules.asksFor(extension);
}

/** @param claimed The name's extension, if it is no lie. */
export function storedName(
  name: string | null | undefined,
  claimed: string | undefined,
  content: Content,
  rules: Permissions,
): string {
  const extension = storedExtension(claimed, content, rules);
  return withExtension(name, extension, content.type, inner => isSafeInside(inner, rules));
}

/** In place of rules: any inert format, and XML for a file that is XML or may be anything. */
const permissionsFor = (type: Type | undefined): Permissions => ({
  catalogue: new Catalogue([]),
  admitsBase: base => base !== 'html' && (base !== 'xml' || !type || goesBy(type, 'xml') || isBuiltOn(type, 'xml')),
  asksFor: () => false,
  namedBases: () => [],
  isUsersOwn: () => false,
});

/**
 * A name that is safe to create in a directory on any system. It keeps an inert extension that fits the type, and
 * otherwise ends in the type's. Without a type it keeps its own. It is still untrusted text to a page, a shell or a header.
 */
export function safeName(name: string | null | undefined, type?: Type): string {
  const claimed = extensionOf(cleaned(name));
  const rules = permissionsFor(type);
  if (type) return storedName(name, claimed, {type, detected: type, opensWithMarkup: isMarkup(type)}, rules);
  return withExtension(name, claimed, undefined, inner => isSafeInside(inner, rules));
}
