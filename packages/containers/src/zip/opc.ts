// Open Packaging Conventions (ECMA-376 part 2): the container of OOXML, XPS and 3MF.
import type {Probe, Task} from '@filepeek/core';
import type {ZipEntry} from './entry.js';
import {findZipEntry} from './listing.js';

/** How the content type of an Office document's main part ends. */
const MAIN_TYPE_END = /\.main(?:\+xml)?(?=\s*["'])/gi;
const MAIN_RELATIONSHIP = /\/(?:officeDocument|document|fixedrepresentation|3dmodel)$/i;

/** In entries of the zip's directory, which are that much cheaper to read. */
const TOKEN_COST = 8;

let utf8: InstanceType<typeof TextDecoder> | undefined;

function* readPart(probe: Probe, entry: ZipEntry | undefined): Task<string> {
  if (!entry) return '';
  const bytes = yield* entry.read(probe, Infinity);
  utf8 ??= new TextDecoder();
  const text = utf8.decode(bytes);
  // A part may be UTF-16. All that is looked for is ASCII, which is what remains of it without the NULs.
  return bytes[2] && bytes[3] ? text : text.replaceAll('\0', '');
}

/** The attributes of each element, with their names in lower case. */
function* elementsOf(probe: Probe, xml: string): Generator<Map<string, string>> {
  let attributes = new Map<string, string>();
  for (const [token, name, , value = ''] of xml.matchAll(/<!--[\s\S]*?(?:-->|$)|<|\s(\w+)\s*=\s*(["'])([^<]*?)\2/g)) {
    if (!probe.spend('maxEntries', TOKEN_COST)) return;
    const decoded = value.replace(/&#(\w+);/g, (_, code) => String.fromCharCode(Number(`0${code}`)));
    if (name) attributes.set(name.toLowerCase(), decoded.trim().toLowerCase());
    if (token !== '<') continue;
    yield attributes;
    attributes = new Map();
  }
  yield attributes;
}

function* typeOfRelatedPart(probe: Probe, contentTypes: string): Task<string | undefined> {
  const relationships = yield* readPart(probe, yield* findZipEntry(probe, ['_rels/.rels']));
  let part: string | undefined;
  for (const attributes of elementsOf(probe, relationships)) {
    if (MAIN_RELATIONSHIP.test(attributes.get('type') ?? ''))
      part ??= attributes.get('target')?.replace(/^\.?\/?/, '/');
  }
  if (!part) return undefined;
  let byExtension: string | undefined;
  for (const attributes of elementsOf(probe, contentTypes)) {
    if (attributes.get('partname') === part) return attributes.get('contenttype');
    if (part.endsWith(`.${attributes.get('extension')}`)) byExtension = attributes.get('contenttype');
  }
  return byExtension;
}

/** The content type of the package's main part, in lower case. */
export function* readMainPartType(probe: Probe, contentTypesEntry: ZipEntry): Task<string | undefined> {
  const text = yield* readPart(probe, contentTypesEntry);
  MAIN_TYPE_END.lastIndex = 0;
  const first = MAIN_TYPE_END.exec(text);
  const upToEnd = first && text.slice(Math.max(0, first.index - 100), MAIN_TYPE_END.lastIndex);
  const firstType = upToEnd?.slice(Math.max(upToEnd.lastIndexOf('"'), upToEnd.lastIndexOf("'")) + 1).toLowerCase();
  // With one candidate, and no comment or character reference to hide another, the relationships can say nothing else.
  // A theme has a presentation in it that is not its main part.
  if (
    firstType &&
    !MAIN_TYPE_END.test(text) &&
    !text.includes('&') &&
    !text.includes('!') &&
    !text.includes('Manager+')
  )
    return firstType;
  return (yield* typeOfRelatedPart(probe, text)) ?? firstType;
}
