// Open Packaging Conventions (ECMA-376 part 2): the container of OOXML, XPS and 3MF.
import type {Probe, Task} from '@filepeek/core';
import {elementsOf, readMarkup} from '../xml/elements.js';
import type {ZipEntry} from './entry.js';
import {findZipEntry} from './listing.js';

/** How the content type of an Office document's main part ends. */
const MAIN_TYPE_END = /\.main(?:\+xml)?(?=\s*["'])/gi;
const MAIN_RELATIONSHIP = /\/(?:officeDocument|document|fixedrepresentation|3dmodel)$/i;

function* typeOfRelatedPart(probe: Probe, contentTypes: string): Task<string | undefined> {
  const relationships = yield* readMarkup(probe, yield* findZipEntry(probe, ['_rels/.rels']));
  let part: string | undefined;
  for (const {attributes} of elementsOf(probe, relationships)) {
    if (MAIN_RELATIONSHIP.test(attributes.get('type') ?? ''))
      part ??= attributes.get('target')?.replace(/^\.?\/?/, '/');
  }
  if (!part) return undefined;
  let byExtension: string | undefined;
  for (const {attributes} of elementsOf(probe, contentTypes)) {
    const type = attributes.get('contenttype');
    if (attributes.get('partname') === part) return type;
    const extension = attributes.get('extension');
    if (extension !== undefined && part.endsWith(`.${extension}`)) byExtension = type;
  }
  return byExtension;
}

const MAX_TYPE_LENGTH = 100;

/** The content types that a main part can have, in lower case. It stops at the second. */
function findMainTypes(contentTypes: string): string[] {
  const found: string[] = [];
  MAIN_TYPE_END.lastIndex = 0;
  while (found.length < 2 && MAIN_TYPE_END.test(contentTypes)) {
    const end = MAIN_TYPE_END.lastIndex;
    const before = contentTypes.slice(Math.max(0, end - MAX_TYPE_LENGTH), end);
    found.push(before.slice(Math.max(before.lastIndexOf('"'), before.lastIndexOf("'")) + 1).toLowerCase());
  }
  return found;
}

/** A character reference can spell a type that a search misses, and a comment (`<!--`) can hold one that does not count. */
const isLiteral = (xml: string): boolean => !xml.includes('&') && !xml.includes('!');

/** A theme has a presentation in it that is not its main part. */
const isTheme = (contentTypes: string): boolean => contentTypes.includes('Manager+');

/** The content type of the package's main part, in lower case. */
export function* readMainPartType(probe: Probe, contentTypesEntry: ZipEntry): Task<string | undefined> {
  const contentTypes = yield* readMarkup(probe, contentTypesEntry);
  const candidates = findMainTypes(contentTypes);
  // With one candidate, the relationships can say nothing else, and need not be inflated.
  if (candidates.length === 1 && isLiteral(contentTypes) && !isTheme(contentTypes)) return candidates[0];
  return (yield* typeOfRelatedPart(probe, contentTypes)) ?? candidates[0];
}
