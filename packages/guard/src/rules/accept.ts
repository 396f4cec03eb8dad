// The `accept` attribute of a file input (HTML, 4.10.5.1.18).
import type {FileTypeResult as Type} from '@filepeek/core';
import {factsOf, spellingsOf} from '../facts/extensions.js';
import {goesBy} from '../facts/formats.js';
import {essenceOf, isVagueMime} from '../facts/mime-types.js';
import type {Policy} from './policy.js';
import type {Rule} from './rule.js';

/** The only wildcards that the attribute has. */
const WILDCARDS = ['audio/*', 'image/*', 'video/*'];

/** A format's extension, and the aliases that are other spellings of it. Not special cases, such as `ai` for PDF. */
function extensionsOf({ext, mime, aliases}: Type, {knowledge}: Policy): string[] {
  const isSpelling = (alias: string): boolean =>
    factsOf(alias).isRespelled || knowledge.extensionsOf(mime).includes(alias);
  return [ext.toLowerCase(), ...aliases.filter(isSpelling)];
}

function specifiersOf({word, prefix, formats, byName, isUsersOwn}: Rule, policy: Policy): string[] {
  const dotted = (extension: string): string => `.${extension}`;
  const usualExtensions = (format: Type): string[] => extensionsOf(format, policy);
  const admitted = (list: readonly Type[]): Type[] => list.filter(format => policy.admits(format));
  if (prefix !== undefined) {
    const family = policy.catalogue.named(word);
    // Systems do not know every format's type, so a wildcard alone would hide a HEIC photo on some.
    const extensions = admitted(family).flatMap(usualExtensions).map(dotted);
    const isWhole = WILDCARDS.includes(word) && !family.some(format => policy.denies(format));
    return [...(isWhole ? [word] : admitted(family).map(({mime}) => mime)), ...extensions];
  }
  // A rule also matches varieties, through their aliases. They are left out: nobody looks for a JPEG as .mpo.
  const own = formats.filter(({ext, mime}) => ext.toLowerCase() === word || mime.toLowerCase() === word);
  const plain = formats.filter(
    format => !formats.some(other => other !== format && goesBy(format, other.ext) && !goesBy(other, format.ext)),
  );
  const meant = admitted(plain.filter(format => own.length === 0 || own.includes(format)));
  const named = byName.map(({extension}) => extension);
  const isAliasOfText = own.length === 0 && named.length > 0;
  const detected = isAliasOfText ? [] : meant;
  const extensions = [...detected.flatMap(usualExtensions), ...named.flatMap(spellingsOf)];
  if (isUsersOwn || (detected.length > 0 && !word.includes('/'))) extensions.push(word);
  const types = [...detected.map(({mime}) => mime), ...(word.includes('/') && extensions.length > 0 ? [word] : [])];
  return [...extensions.map(dotted), ...types];
}

/** Empty, which lets any file be chosen, if the rules admit any format. */
export function acceptOf(policy: Policy): string {
  if (policy.allow.some(({prefix}) => prefix === '')) return '';
  // The attribute takes no MIME type with parameters, such as that of Opus.
  const specifiers = policy.allow
    .flatMap(rule => specifiersOf(rule, policy))
    .map(each => (each.includes(';') ? essenceOf(each) : each));
  return [...new Set(specifiers)].filter(each => /^\.|\/\*$/.test(each) || !isVagueMime(each)).join(',');
}
