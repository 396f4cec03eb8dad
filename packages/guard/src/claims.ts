import {type FileTypeResult, matches} from '@filepeek/core';
import {lineageOf, possibleOutcomes} from './lineage.js';

/** What the sender says the file is. */
export interface Claims {
  readonly name?: string | null | undefined;
  readonly mime?: string | null | undefined;
}

/** Claims that say nothing. */
const VAGUE_MIME = /^(?:[^/]*|.*\*.*|\w+\/(?:x-)?(?:octet-stream|unknown|binary|download|force-download))$/;
const VAGUE_EXTENSION = /^(?:bin|dat|raw|db|com|pkg)$/;

/** Text has no signature, so an engine may know none of these. A binary file that goes by one lies all the same. */
const TEXT_EXTENSION = /^(?:txt|csv|tsv|json|md|css|bat|cmd|ps1|vbs|aspx?|jsp|cgi)$/;

/** What browsers send for a format, because of the programs installed, although it is not that format's type. */
const HONEST_MISTAKES: Record<string, string | undefined> = {
  csv: 'application/vnd.ms-excel',
  tsv: 'application/vnd.ms-excel',
  txt: 'application/vnd.ms-excel',
  rtf: 'application/msword',
  ogx: 'video/ogg',
  rar: 'application/x-compressed',
  '7z': 'application/x-compressed',
};

/** In lower case; `undefined` if the name has none. Windows ignores dots and spaces at the end. */
export function extensionOf(name: string): string | undefined {
  const end = name.split('').findLastIndex(character => !/[. ]/.test(character)) + 1;
  return /\.([a-z\d]+)$/i.exec(name.slice(Math.max(0, end - 16), end))?.[1]?.toLowerCase();
}

const isTextual = (type: FileTypeResult): boolean =>
  lineageOf(type).some(each => each.kind === 'text' || each.mime.startsWith('text/'));

/** Whether plain text may be of this format, though it lacks the marker. Not so for what a browser would run. */
const mayLackMarker = (format: FileTypeResult): boolean =>
  isTextual(format) && (!format.active || format.kind === 'executable');

export interface Contradiction {
  readonly claim: 'name' | 'mime';
  /** The extension or MIME type that was claimed. */
  readonly value: string;
}

export function findContradiction(
  type: FileTypeResult,
  {name, mime}: Claims,
  formats: readonly FileTypeResult[],
): Contradiction | undefined {
  const identities = [...lineageOf(type), ...(type.incomplete ? possibleOutcomes(type, formats) : [])];
  const goesBy = (claim: string): boolean => identities.some(each => matches(each, claim));
  const claimedBy = (claim: string): FileTypeResult[] => formats.filter(format => matches(format, claim));
  const isPlainText = type.charset !== undefined;

  function extensionFits(extension: string): boolean {
    if (goesBy(extension) || VAGUE_EXTENSION.test(extension)) return true;
    if (TEXT_EXTENSION.test(extension)) return isTextual(type);
    const claimed = claimedBy(extension);
    return claimed.length === 0 || (isPlainText && claimed.some(mayLackMarker));
  }

  function mimeFits(claim: string): boolean {
    if (goesBy(claim) || VAGUE_MIME.test(claim) || identities.some(({id}) => HONEST_MISTAKES[id] === claim))
      return true;
    if (claim === 'text/plain') return isTextual(type);
    const claimed = claimedBy(claim);
    // Clients take the type from the extension, so the type of any extension that the file goes by is honest.
    if (claimed.length > 0) return claimed.some(format => goesBy(format.ext) || (isPlainText && mayLackMarker(format)));
    const family = claim.slice(0, claim.indexOf('/'));
    if (family === 'text' || claim === 'application/json') return isTextual(type);
    return !/^(?:image|audio|video|font)$/.test(family) || identities.some(({kind}) => kind === family);
  }

  const extension = name ? extensionOf(name) : undefined;
  if (extension && !extensionFits(extension)) return {claim: 'name', value: extension};
  const essence = mime?.split(';', 1)[0]?.trim().toLowerCase();
  return essence && !mimeFits(essence) ? {claim: 'mime', value: essence} : undefined;
}
