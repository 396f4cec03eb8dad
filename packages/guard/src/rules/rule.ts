// Resolves one rule to the formats that it matches.
import type {FileTypeResult as Type} from '@filepeek/core';
import {normalName} from '@filepeek/core/internal';
import type {Catalogue} from '../facts/catalogue.js';
import {factsOf, usualExtension} from '../facts/extensions.js';
import {goesBy, isMarkupGuess} from '../facts/formats.js';
import {isVagueMime, type Knowledge} from '../facts/mime-types.js';

/** A format known only by a file's name: this extension, with bytes that fit `base` (a container, or `text`). */
export interface NamedFormat {
  readonly extension: string;
  readonly base: string;
}

export interface Rule {
  /** In lower case, without a leading dot. */
  readonly word: string;
  /** For a wildcard, how a MIME type starts: `image/`. */
  readonly prefix?: string;
  /** The detectable formats that it names. */
  readonly formats: readonly Type[];
  readonly byName: readonly NamedFormat[];
  /** A custom extension: written with a dot, and of no format that we know. */
  readonly isUsersOwn?: boolean;
}

export const isTextual = ({base}: NamedFormat): boolean => ['text', 'json', 'xml'].includes(base);

function formatsOfRule(word: string, rule: string, catalogue: Catalogue): Type[] {
  const named = [...catalogue.named(word), ...[catalogue.withId(rule) ?? []].flat()];
  const owners = named.filter(({ext}) => ext.toLowerCase() === word);
  // Without `plainText`, a few formats have the alias `txt`, but that is not what the rule means.
  if (word === 'txt' && owners.length === 0) return [];
  // An extension that is some format's own does not match every format that has it as an alias.
  const reachesAll = owners.length === 0 || factsOf(word).isAmbiguous;
  const meant = named.filter(format => reachesAll || owners.some(({mime}) => goesBy(format, normalName(mime))));
  // Nor does a rule match a child that can do more than its parent: `xml` excludes Word's XML, and `txt` HTML.
  const exceedsParent = (format: Type): boolean =>
    meant.some(({id, active}) => id === format.parent?.id && !active) && (format.active || isMarkupGuess(format));
  return meant.filter(format => !exceedsParent(format));
}

/** The container, or `text`, that a MIME type's name implies (RFC 6839). */
const registeredBase = (mime: string): string | string[] =>
  /\+(json|xml)$/.exec(mime)?.[1] ?? (mime.startsWith('text/') ? 'text' : []);

/** A rule relies on the file's name only for formats that the bytes cannot prove. */
function namedFormatsOf(extension: string, catalogue: Catalogue, knowledge: Knowledge): NamedFormat[] {
  const known = catalogue.named(extension);
  // `allow: ['mts']` asks for video, though TypeScript has that extension too.
  if (known.some(format => format.ext === extension && !catalogue.isText(format))) return [];
  const listed = factsOf(extension).bases;
  const bases = listed.length > 0 || known.length > 0 ? listed : knowledge.typesOf(extension).flatMap(registeredBase);
  return bases
    .map(base => ({extension: usualExtension(extension), base}))
    .filter(named => isTextual(named) || (known.length === 0 && named.base !== 'plain'));
}

function extensionsOfMime(mime: string, catalogue: Catalogue, knowledge: Knowledge): readonly string[] {
  const known = catalogue.named(mime);
  // A rule for Excel's MIME type does not admit CSV, though Windows sends that type for one.
  if (isVagueMime(mime) || !known.every(format => catalogue.isText(format))) return [];
  return known.length > 0 ? known.map(({ext}) => ext) : knowledge.extensionsOf(mime);
}

export function readRule(rule: string, catalogue: Catalogue, knowledge: Knowledge): Rule {
  const word = normalName(rule);
  if (/^(?:[^/]+\/)?\*$/.test(word)) return {word, prefix: word.replace(/(?:^\*\/)?\*$/, ''), formats: [], byName: []};
  const formats = formatsOfRule(word, rule, catalogue);
  const extensions = word.includes('/') ? extensionsOfMime(word, catalogue, knowledge) : [word];
  const byName = extensions.flatMap(extension => namedFormatsOf(extension, catalogue, knowledge));
  // A leading dot distinguishes a custom extension from a typo.
  const isUsersOwn =
    /^\s*\.[a-z\d]+\s*$/i.test(rule) && catalogue.named(word).length + factsOf(word).bases.length + byName.length === 0;
  const mayBeText = isUsersOwn && knowledge.typesOf(word).length === 0;
  return {word, formats, byName: mayBeText ? [{extension: word, base: 'text'}] : byName, isUsersOwn};
}
