// A zip's entries, under every name that a program might give them.
import {type Header, listZipEntries} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';

export type Part = Header;
/** Keyed by normalized name. See `normalize`. */
export type Parts = ReadonlyMap<string, readonly Part[]>;

const NEEDS_RESOLVING = /[%\\]|(?:^|\/)\.{0,2}\/|(?:^|\/)\.\.?$/;
/** Resolving a name counts as one entry for this many characters. */
const CHARACTERS_PER_ENTRY = 16;

const fold = (name: string): string => name.replace(/[^ -~]+/g, '?').toLowerCase();

/** A name's canonical form. Whatever is not ASCII becomes `?`, since a zip and XML may encode it differently. */
export function normalize(probe: Probe, name: string): string {
  if (!NEEDS_RESOLVING.test(name)) return fold(name);
  if (!probe.spend('maxEntries', name.length / CHARACTERS_PER_ENTRY)) return '';
  const plain = name.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  const segments: string[] = [];
  for (const segment of fold(plain).split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/') + (/[/\\]$/.test(name) ? '/' : '');
}

/** Use with `probe.once`. */
export function* readParts(_head: View, probe: Probe): Task<Parts> {
  const parts = new Map<string, Part[]>();
  const add = (written: string, entry: Part): void => {
    const name = normalize(probe, written);
    const known = parts.get(name);
    if (!known) parts.set(name, [entry]);
    else if (known[known.length - 1] !== entry) known.push(entry);
  };
  for (const entry of yield* probe.once(listZipEntries)) {
    // Past the limit the answer cannot be "no" anyway, and decoding every name is slow.
    if (!probe.spend('maxEntries', 0)) break;
    add(entry.name, entry);
    const unicodeName = entry.unicodeName(probe);
    if (unicodeName !== undefined) add(unicodeName, entry);
  }
  return parts;
}

export function hasPart(parts: Parts, test: (name: string) => boolean): boolean {
  for (const name of parts.keys()) if (test(name)) return true;
  return false;
}

/** The parts to read for a name. Programs differ in which of several they take, so a repeat rules out a "no". */
export function partsNamed(probe: Probe, parts: Parts, name: string): readonly Part[] {
  const found = parts.get(name) ?? [];
  if (found.length > 1) probe.giveUp();
  return found.slice(0, 2);
}
