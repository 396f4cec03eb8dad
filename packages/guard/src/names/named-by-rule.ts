import {type FileTypeResult, matches} from '@filepeek/core';
import {isTextual, listedMeanings, type Meaning, registeredMeanings} from './meanings.js';
import {essenceOf, extensionsOf, isVagueMime, typesOf} from './mime-types.js';
import {isText} from './text-types.js';

function meaningsOfExtension(extension: string, formats: readonly FileTypeResult[]): readonly Meaning[] {
  const known = formats.filter(format => matches(format, extension));
  // `allow: ['mts']` asks for video, though TypeScript has that extension too.
  if (known.some(format => format.ext === extension && !isText(format))) return [];
  const listed = listedMeanings(extension);
  if (listed.length > 0) return listed.filter(meaning => isTextual(meaning) && meaning.group !== 'provable');
  return known.length > 0 ? [] : registeredMeanings(extension);
}

function meaningsOfMime(mime: string, formats: readonly FileTypeResult[]): Meaning[] {
  const known = formats.filter(format => matches(format, mime));
  // Excel's type is no rule about CSV, though Windows sends it for one.
  if (isVagueMime(mime) || !known.every(isText)) return [];
  const extensions = known.length > 0 ? known.map(({ext}) => ext) : extensionsOf(mime);
  return extensions.flatMap(extension => meaningsOfExtension(extension, formats));
}

/** The text formats that a rule names, and that go by a file's name. A name never vouches for binary bytes. */
export function meaningsOfRule(rule: string, formats: readonly FileTypeResult[]): readonly Meaning[] {
  const word = essenceOf(rule);
  if (word.includes('/')) return meaningsOfMime(word, formats);
  const extension = word.replace(/^\./, '');
  const isKnown =
    listedMeanings(extension).length > 0 ||
    typesOf(extension).length > 0 ||
    formats.some(format => matches(format, extension));
  if (isKnown) return meaningsOfExtension(extension, formats);
  // The dot tells a text format of the user's own from a typing error.
  return /^\.[a-z\d]+$/.test(word) ? [{extensions: [extension], base: 'txt', group: 'unvouched'}] : [];
}
