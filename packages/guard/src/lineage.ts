import type {FileTypeResult} from '@filepeek/core';

/** A format, its parent, and so on. */
export function lineageOf(type: FileTypeResult | undefined): FileTypeResult[] {
  return type ? [type, ...lineageOf(type.parent)] : [];
}

/** What an incomplete answer may yet turn out to be: anything built on the same container. */
export function possibleOutcomes(type: FileTypeResult, formats: readonly FileTypeResult[]): FileTypeResult[] {
  const rootOf = (format: FileTypeResult): string | undefined => lineageOf(format).pop()?.id;
  const relatives = formats.filter(format => rootOf(format) === rootOf(type));
  // Without relatives the doubt is about the format itself, as with the audio behind a cut ID3 tag.
  return [type, ...(relatives.length > 1 ? relatives : formats.filter(format => format.kind === type.kind))];
}

/** All that a file rightly goes by: its format, the formats below it and, if it is not settled, what it may be. */
export function identitiesOf(type: FileTypeResult, formats: readonly FileTypeResult[]): FileTypeResult[] {
  return [...lineageOf(type), ...(type.incomplete ? possibleOutcomes(type, formats) : [])];
}
