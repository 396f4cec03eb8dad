import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {scanJson} from './json/scanner.js';
import {readTextSample, txt} from './plain-text.js';

const MAX_KEYS = 256;
const MAX_VALUE_LENGTH = 1024;

export interface JsonOutline {
  /** `json` for one object or array, `ndjson` for several that have a line each. */
  readonly kind: 'json' | 'ndjson';
  /**
   * The keys of the first object, up to 256 and as far as they lie in the first 32 KiB. Each gives the JSON text of its
   * value, up to 1,024 characters. Keys and values are as they are written, with their escapes.
   */
  readonly keys: ReadonlyMap<string, string>;
}

/** Checks the first 32 KiB against the grammar, without building values. Use with `probe.once`. */
export function* readJson(_head: View, probe: Probe): Task<JsonOutline | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample || !/^\s*[[{]/.test(sample.text)) return undefined;
  const {charset, isWhole, view} = sample;
  // In Shift JIS and its kin, the second byte of a character may be a backslash.
  const text = charset.startsWith('utf') ? sample.text : sample.text.replace(/[\x81-\x9f]\\/g, '');
  const scan = scanJson(text, probe.limits.maxDepth, MAX_KEYS);
  // A bracket and a number are too little to go by.
  if (!scan || (scan.depth > 0 && isWhole && scan.tokens < 4)) return undefined;
  if (probe.canNest(scan.depth) && scan.depth > 0) view.lacks(view.length + 1);
  const keys = new Map<string, string>();
  for (const {start, keyEnd, end} of scan.members) {
    const value = text.slice(keyEnd, Math.min(end, keyEnd + MAX_VALUE_LENGTH));
    keys.set(text.slice(start + 1, keyEnd - 1), value.slice(value.indexOf(':') + 1).trim());
  }
  return {kind: scan.documents > 1 ? 'ndjson' : 'json', keys};
}

export const json = defineFormat({
  ext: 'json',
  mime: 'application/json',
  name: 'JSON data',
  kind: 'text',
  aliases: ['txt', 'text/json'],
  parent: txt,
  check: sharedCheck(readJson, outline => outline?.kind === 'json'),
});

/**
 * A check for a JSON object that has all of these keys at its top level. See `JsonOutline.keys`.
 * @__NO_SIDE_EFFECTS__
 */
export function jsonHasAll(...keys: string[]): Check {
  return sharedCheck(readJson, outline => keys.every(key => outline?.keys.has(key)));
}
