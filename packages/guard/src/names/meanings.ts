import type {FileTypeResult} from '@filepeek/core';
import {lineageOf} from '../lineage.js';
import {wordsOf} from './extension.js';
import {DIALECTS, MARKERLESS_TEXT, PAGES, PROVABLE_TEXT, SCRIPTS, TEXT_WITH_HTML} from './extension-lists.js';
import {typesOf} from './mime-types.js';
import {isPlainText, isText} from './text-types.js';

/** A format that an extension may stand for, and that the bytes need not prove. */
export interface Meaning {
  readonly extensions: readonly string[];
  /** What the bytes must be: `txt` for any text, or the extension of a container. */
  readonly base: string;
  /** `unvouched` is on no list here: mime-db or a rule says that it is text. */
  readonly group: 'markerless' | 'with-html' | 'script' | 'page' | 'provable' | 'dialect' | 'unvouched';
}

const listed = new Map<string, Meaning[]>();

function addList(list: string, group: Meaning['group'], base = 'txt'): void {
  for (const entry of wordsOf(list)) {
    const meaning = {extensions: entry.split('|'), base, group};
    for (const each of meaning.extensions) listed.set(each, [...(listed.get(each) ?? []), meaning]);
  }
}

export function listedMeanings(extension: string): readonly Meaning[] {
  if (listed.size === 0) {
    addList(MARKERLESS_TEXT, 'markerless');
    addList(TEXT_WITH_HTML, 'with-html');
    addList(SCRIPTS, 'script');
    addList(PAGES, 'page');
    addList(PROVABLE_TEXT, 'provable');
    for (const [container, list] of Object.entries(DIALECTS)) addList(list, 'dialect', container);
  }
  return listed.get(extension) ?? [];
}

/** The text format that mime-db takes an extension for, by the name of its type (RFC 6839). */
export function registeredMeanings(extension: string): Meaning[] {
  return typesOf(extension).flatMap(type => {
    const base = /\+(json|xml)$/.exec(type)?.[1] ?? (type.startsWith('text/') ? 'txt' : undefined);
    return base ? {extensions: [extension], base, group: 'unvouched'} : [];
  });
}

export const isTextual = ({base}: Meaning): boolean => ['txt', 'json', 'xml'].includes(base);

export const isMarkerless = ({group}: Meaning): boolean => group === 'markerless' || group === 'with-html';

export const isInert = ({group}: Meaning): boolean => !['script', 'page', 'unvouched'].includes(group);

/** Whether bytes of this type could be a file of that meaning. */
export function couldBe(type: FileTypeResult, {base, group}: Meaning): boolean {
  if (group === 'provable') return isPlainText(type);
  if (base === 'txt') return isText(type);
  return !type.active && lineageOf(type).some(({ext}) => ext === base);
}
