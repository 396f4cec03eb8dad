import {EXTENSION_TABLE, type ExtensionFacts} from './extension-table.js';

/** A row of the table, for one extension. */
export interface Extension extends Omit<ExtensionFacts, 'bases' | 'relatives'> {
  readonly bases: readonly string[];
  readonly relatives: readonly string[];
}

export const wordsOf = (list = ''): string[] => list.match(/\S+/g) ?? [];

const UNLISTED: Extension = {bases: [], relatives: []};
let listed: Map<string | undefined, ExtensionFacts> | undefined;
/** A row is unpacked when it is first asked for. */
const unpacked = new Map<ExtensionFacts, Extension>();

export function factsOf(extension: string | undefined): Extension {
  listed ??= new Map(EXTENSION_TABLE.flatMap(([list, facts]) => wordsOf(list).map(each => [each, facts] as const)));
  const own = listed.get(extension);
  if (own && !unpacked.has(own)) {
    const facts = {...listed.get(own.sameAs), ...own};
    unpacked.set(own, {...facts, bases: wordsOf(facts.bases), relatives: wordsOf(facts.relatives)});
  }
  return unpacked.get(own as ExtensionFacts) ?? UNLISTED;
}

export const isListed = (extension: string): boolean => factsOf(extension) !== UNLISTED;

export const alsoHolds = (extension: string, {ext}: {readonly ext: string}): boolean =>
  wordsOf(factsOf(extension).alsoHolds).includes(ext);

/** The canonical spelling of an extension: `yaml` for `yml`. */
export const usualExtension = (extension: string): string => factsOf(extension).sameAs ?? extension;

/** The usual extension of a format, and its other ones. */
export const spellingsOf = (usual: string): string[] => [
  usual,
  ...EXTENSION_TABLE.flatMap(([list, {sameAs}]) => (sameAs === usual ? wordsOf(list) : [])),
];

/** In lower case; `undefined` if the name has none. Windows ignores dots and spaces at the end. */
export function extensionOf(name: string | null | undefined): string | undefined {
  if (!name) return undefined;
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return /\.([a-z\d]+)$/i.exec(name.slice(Math.max(0, end - 16), end))?.[1]?.toLowerCase();
}
