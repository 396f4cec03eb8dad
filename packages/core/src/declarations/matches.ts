import {wrongArgument} from '../bytes/arguments.js';

type Named = {
  readonly ext: string;
  readonly mime: string;
  readonly aliases?: readonly string[];
};

/** An extension or a MIME type as it is compared: in lower case, without a leading dot or parameters. */
export function normalName(name: string): string {
  if (/^[a-z\d][a-z\d/.+-]*$/.test(name)) return name;
  return name.replace(/;.*/s, '').trim().replace(/^\./, '').toLowerCase();
}

/**
 * Whether a result matches an extension, a MIME type, a wildcard such as `image/*`, or any in a list. Aliases count,
 * except for wildcards. Case, a leading dot and MIME parameters are ignored. So are parents: a docx is not `zip`.
 */
export function matches(result: Named | undefined, pattern: string | readonly string[]): boolean {
  if (Array.isArray(pattern)) return pattern.some(each => matches(result, each));
  if (typeof pattern !== 'string') throw wrongArgument('an extension, a MIME type or a list of them', pattern);
  if (!result) return false;
  if (typeof result.mime !== 'string') throw wrongArgument('a detection result or undefined', result);
  const wanted = normalName(pattern);
  if (wanted === '*' || wanted === '*/*') return true;
  if (wanted.endsWith('/*')) return normalName(result.mime).startsWith(wanted.slice(0, -1));
  const isWanted = (name: string): boolean => normalName(name) === wanted;
  return isWanted(result.ext) || isWanted(result.mime) || !!result.aliases?.some(isWanted);
}
