// Macros in an Office package (ECMA-376 part 2, [MS-OFFMACRO2]). Office goes by a part's content type, and LibreOffice by
// its relationship, so either counts, as long as the part is there.
import {type Element, readMarkup} from '@filepeek/containers/internal';
import {readZipDirectory, type ZipDirectory, type ZipEntry} from '@filepeek/containers/zip';
import type {Probe, Task, View} from '@filepeek/core';
import {listElements} from './markup.js';

const MACRO_TYPE = /^application\/vnd\.ms-(?:office\.vbaproject|excel\.(?:intl)?macrosheet(?:\+xml)?)\s*(?:;|$)/;
const MACRO_RELATIONSHIP = /\/(?:vbaproject|xl(?:intl)?macrosheet)$/;
const MAIN_RELATIONSHIP = /\/(?:officedocument|document)$/;
/** Most parts need no parse. A character reference could spell either word. */
const MAY_NAME_MACROS = /vbaproject|macrosheet|&#/i;
const USUAL_PROJECTS = ['*/vbaProject.bin'];

/** A part's name in one spelling. Whatever is not ASCII becomes `?`, since a zip and XML may encode it differently. */
function normalize(name: string): string {
  const segments: string[] = [];
  const plain = name.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  for (const segment of plain
    .replace(/[^ -~]+/g, '?')
    .toLowerCase()
    .split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** Comparing a name in this way counts as one entry for this many characters. */
const CHARACTERS_PER_ENTRY = 4;

function findPart(probe: Probe, directory: ZipDirectory, test: (name: string) => boolean): ZipEntry | undefined {
  return directory.find(
    ({name}) => !probe.spend('maxEntries', 2 + name.length / CHARACTERS_PER_ENTRY) || test(normalize(name)),
  );
}

/** A search that was stopped at the limit has not found anything. */
const hasPart = (probe: Probe, directory: ZipDirectory, test: (name: string) => boolean): boolean =>
  !!findPart(probe, directory, test) && probe.spend('maxEntries', 0);

function* readIfAboutMacros(probe: Probe, entry: ZipEntry | undefined): Task<Element[]> {
  const xml = yield* readMarkup(probe, entry);
  return MAY_NAME_MACROS.test(xml) ? listElements(probe, xml) : [];
}

function nameOf(probe: Probe, name: string): string {
  return probe.spend('maxEntries', name.length / CHARACTERS_PER_ENTRY) ? normalize(name) : '';
}

function hasPartOfMacroType(probe: Probe, directory: ZipDirectory, contentTypes: Element[]): boolean {
  const byName = new Map<string, boolean>();
  const extensions = new Set<string>();
  for (const {attributes} of contentTypes) {
    const isMacro = MACRO_TYPE.test(attributes.get('contenttype') ?? '');
    const name = nameOf(probe, attributes.get('partname') ?? '');
    const extension = attributes.get('extension');
    if (name) byName.set(name, isMacro || !!byName.get(name));
    else if (extension && isMacro) extensions.add(extension);
  }
  const isMacroPart = (name: string): boolean =>
    byName.get(name) ?? extensions.has(name.slice(name.lastIndexOf('.') + 1));
  return contentTypes.length > 0 && hasPart(probe, directory, isMacroPart);
}

function targetsOf(probe: Probe, relationships: Element[], type: RegExp, folder: string): string[] {
  return relationships
    .filter(({attributes}) => type.test(attributes.get('type') ?? ''))
    .map(({attributes}) => attributes.get('target') ?? '')
    .map(target => nameOf(probe, /^[/\\]/.test(target) ? target : folder + target));
}

function* hasRelatedMacroPart(probe: Probe, directory: ZipDirectory): Task<boolean> {
  const packageRelationships = listElements(probe, yield* readMarkup(probe, directory.find(['_rels/.rels'])));
  const [main] = targetsOf(probe, packageRelationships, MAIN_RELATIONSHIP, '');
  if (!main) return false;
  const folder = main.slice(0, main.lastIndexOf('/') + 1);
  const name = `${folder}_rels/${main.slice(folder.length)}.rels`;
  const entry = directory.find([name]) ?? findPart(probe, directory, each => each === name);
  const targets = new Set(targetsOf(probe, yield* readIfAboutMacros(probe, entry), MACRO_RELATIONSHIP, folder));
  return targets.size > 0 && hasPart(probe, directory, each => targets.has(each));
}

export function* ooxmlHasMacros(_head: View, probe: Probe): Task<boolean> {
  const directory = yield* probe.once(readZipDirectory);
  if (directory.find(USUAL_PROJECTS)) return true;
  const contentTypes = yield* readIfAboutMacros(probe, directory.find(['[Content_Types].xml']));
  return hasPartOfMacroType(probe, directory, contentTypes) || (yield* hasRelatedMacroPart(probe, directory));
}
