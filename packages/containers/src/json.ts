import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {scanJson} from './json/scanner.js';
import {readTextSample, type TextSample, txt} from './plain-text.js';

const MAX_KEYS = 256;

export interface JsonOutline {
  /** `json` for one object or array, `ndjson` for several, one per line. */
  readonly kind: 'json' | 'ndjson';
  /**
   * The keys of the first object, mapped to the JSON text of their values. Limited to 256 keys and the first 32 KiB, so
   * the last value may be truncated. Escapes in keys and values are not decoded.
   */
  readonly keys: ReadonlyMap<string, string>;
  /** Whether the first 32 KiB end inside a value, so that more keys may follow. */
  readonly isCut: boolean;
}

export interface JsonError {
  /** Both count from 1. The column is that of the first unexpected token. */
  readonly line: number;
  readonly column: number;
}

const OPENING = /^\s*[[{]/;

/** In Shift JIS and similar encodings, the second byte of a character may be a backslash. */
function textOf({charset, text}: TextSample): string {
  return charset.startsWith('utf') ? text : text.replace(/[\x81-\x9f]\\/g, '');
}

/** Where the first 32 KiB break the grammar, if they open with a bracket or a comment. Use with `probe.once`. */
export function* readJsonError(_head: View, probe: Probe): Task<JsonError | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample || !(OPENING.test(sample.text) || /^\s*\/[/*]/.test(sample.text))) return undefined;
  const text = textOf(sample);
  const at = scanJson(text, probe.limits.maxDepth, 0);
  if (typeof at !== 'number') return undefined;
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const before = lines[lines.length - 1] as string;
  // The text has a character for each byte of UTF-8.
  const characters = sample.charset === 'utf-8' ? before.replace(/[\x80-\xbf]/g, '') : before;
  return {line: lines.length, column: characters.length + 1};
}

/** Checks the first 32 KiB against the grammar, without building values. Use with `probe.once`. */
export function* readJson(_head: View, probe: Probe): Task<JsonOutline | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample || !OPENING.test(sample.text)) return undefined;
  const {isWhole, view} = sample;
  const text = textOf(sample);
  const scan = scanJson(text, probe.limits.maxDepth, MAX_KEYS);
  if (typeof scan === 'number') return undefined;
  if (probe.canNest(scan.depth) && scan.depth > 0) {
    // A bracket and a number are too little evidence.
    if (isWhole && scan.tokens < 4) return undefined;
    view.lacks(view.length + 1);
  }
  const keys = new Map<string, string>();
  for (const {start, keyEnd, end} of scan.members) {
    const value = text.slice(keyEnd, end);
    keys.set(text.slice(start + 1, keyEnd - 1), value.slice(value.indexOf(':') + 1).trim());
  }
  return {kind: scan.documents > 1 ? 'ndjson' : 'json', keys, isCut: scan.depth > 0};
}

export const json = defineFormat({
  ext: 'json',
  mime: 'application/json',
  name: 'JSON data',
  kind: 'text',
  container: true,
  aliases: ['text/json'],
  parent: txt,
  variety: true,
  check: sharedCheck(readJson, outline => outline?.kind === 'json'),
});

/**
 * A check for a JSON object that has all of these keys at its top level. See `JsonOutline.keys`.
 * @__NO_SIDE_EFFECTS__
 */
export function jsonHasAll(...keys: string[]): Check {
  return sharedCheck(readJson, outline => keys.every(key => outline?.keys.has(key)));
}
