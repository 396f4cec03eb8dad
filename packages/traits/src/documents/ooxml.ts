// Macros in an Office package (ECMA-376 part 2, [MS-OFFMACRO2]). Office uses a part's content type, and LibreOffice its
// relationship, so either counts, as long as the part is there.
import type {Element} from '@filepeek/containers/internal';
import type {Probe, Task} from '@filepeek/core';
import {readElements} from './markup.js';
import {hasPart, normalize, type Parts} from './parts.js';

const CONTENT_TYPES = '[content_types].xml';
const PACKAGE_RELATIONSHIPS = '_rels/.rels';
const MACRO_TYPE = /^application\/vnd\.ms-(?:office\.vbaproject|excel\.(?:intl)?macrosheet(?:\+xml)?)\s*(?:;|$)/;
const MACRO_RELATIONSHIP = /\/(?:vbaproject|xl(?:intl)?macrosheet)$/;
const MAIN_RELATIONSHIP = /\/(?:officedocument|document)$/;
const MACRO_WORDS = /vbaproject|macrosheet/i;
const USUAL_PROJECT = /(?:^|\/)vbaproject\.bin$/;
/** Programs resolve other targets in different ways. */
const PLAIN_TARGET = /^[\w ./\\-]*\w$/;

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);
const fileOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

export const isOfficePackage = (parts: Parts): boolean => parts.has(CONTENT_TYPES) || parts.has(PACKAGE_RELATIONSHIPS);

/** A part may be stored in pieces, which we do not join. */
export const hasPieces = (parts: Parts): boolean => hasPart(parts, name => /\](?:\.last)?\.piece$/.test(name));

function* hasPartOfMacroType(probe: Probe, parts: Parts): Task<boolean> {
  const byName = new Map<string, boolean>();
  const extensions = new Set<string>();
  for (const {attributes} of yield* readElements(probe, parts, CONTENT_TYPES, MACRO_WORDS)) {
    const isMacro = MACRO_TYPE.test(attributes.get('contenttype') ?? '');
    const name = normalize(probe, attributes.get('partname') ?? '');
    const extension = attributes.get('extension');
    if (name) byName.set(name, isMacro || !!byName.get(name));
    if (extension && isMacro) extensions.add(normalize(probe, extension));
  }
  return hasPart(parts, name => byName.get(name) ?? extensions.has(name.slice(name.lastIndexOf('.') + 1)));
}

function targetsOf(probe: Probe, relationships: Element[], type: RegExp, folder: string): Set<string> {
  const targets = new Set<string>();
  for (const {attributes} of relationships) {
    if (!type.test(attributes.get('type') ?? '')) continue;
    const target = attributes.get('target') ?? '';
    if (!PLAIN_TARGET.test(target)) probe.giveUp();
    targets.add(normalize(probe, /^[/\\]/.test(target) ? target : folder + target));
  }
  return targets;
}

/** Any main part may be the one that a program opens. */
function* hasRelatedMacroPart(probe: Probe, parts: Parts): Task<boolean> {
  const ofPackage = yield* readElements(probe, parts, PACKAGE_RELATIONSHIPS);
  const targets = targetsOf(probe, ofPackage, MACRO_RELATIONSHIP, '');
  for (const main of targetsOf(probe, ofPackage, MAIN_RELATIONSHIP, '')) {
    const folder = folderOf(main);
    const ofMain = yield* readElements(probe, parts, `${folder}_rels/${fileOf(main)}.rels`, MACRO_WORDS);
    for (const target of targetsOf(probe, ofMain, MACRO_RELATIONSHIP, folder)) targets.add(target);
  }
  // The folder is ignored, since programs differ in what a target is relative to.
  const files = new Set([...targets].map(fileOf));
  files.delete('');
  return files.size > 0 && hasPart(parts, name => files.has(fileOf(name)));
}

export function* hasOfficeMacros(probe: Probe, parts: Parts): Task<boolean> {
  return (
    hasPart(parts, name => USUAL_PROJECT.test(name)) ||
    (yield* hasPartOfMacroType(probe, parts)) ||
    (yield* hasRelatedMacroPart(probe, parts))
  );
}
