// What follows from a format's declaration.
import type {FileTypeResult as Type} from '@filepeek/core';
import {normalName} from '@filepeek/core/internal';

const names = new WeakMap<Type, string[]>();

/** Its extension, its MIME type and its aliases, normalized for comparison with claims and rules. */
export function namesOf(type: Type): readonly string[] {
  if (!names.has(type)) names.set(type, [type.ext, type.mime, ...type.aliases].map(normalName));
  return names.get(type) as string[];
}

export const goesBy = (type: Type, name: string): boolean => namesOf(type).includes(name);

/** A format, its parent, and so on. */
export const lineageOf = (type: Type | undefined): Type[] => (type ? [type, ...lineageOf(type.parent)] : []);

export const isBuiltOn = (type: Type | undefined, ext: string): boolean =>
  !!type && (type.ext === ext || isBuiltOn(type.parent, ext));

/** Text with a marker of its own, such as a patch. It lists `txt` among its aliases, and is a variety of `txt`. */
export const isMarkedText = (type: Type): boolean =>
  !type.active && type.aliases.includes('txt') && !isBuiltOn(type, 'txt');

/** An answer of `plainText`, or a variety of one. */
export const isPlainText = (type: Type): boolean =>
  type.charset !== undefined || isMarkedText(type) || isBuiltOn(type, 'txt');

export const isMarkup = (type: Type): boolean => isBuiltOn(type, 'xml') || isBuiltOn(type, 'html');

/** Plain text that only looks like XML or HTML. */
export const isMarkupGuess = (type: Type): boolean =>
  type.parent?.id === 'txt' && (type.ext === 'html' || type.ext === 'xml');

/** A format's result, with one file's charset and traits copied onto it. */
export function withFindingsOf({charset, traits}: Type, format: Type): Type {
  return charset || traits ? Object.freeze({...format, ...(charset && {charset}), ...(traits && {traits})}) : format;
}
