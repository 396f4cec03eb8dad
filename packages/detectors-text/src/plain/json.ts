// JSON (RFC 8259), checked without building values and without recursion.
import type {Probe, Task, View} from '@filepeek/core';
import {readTextSample} from './sample.js';

const STRING_START = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*`;
const TOKEN = /* @__PURE__ */ new RegExp(
  String.raw`[ \t\r\n]*(?:([{}[\]:,])|(${STRING_START}")|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)`,
  'y',
);
const CUT_TOKEN = /* @__PURE__ */ new RegExp(String.raw`^\s*(?:${STRING_START}(?:\\\w{0,4})?|[-+.\w]{0,5})$`);

type Expected = 'value' | 'valueOrEnd' | 'key' | 'keyOrEnd' | 'colon' | 'commaOrEnd';

/** What may follow a token, or `undefined` if the token may not come now. `closers` is kept up to date. */
function accept(
  expected: Expected,
  punctuation: string | undefined,
  isString: boolean,
  closers: string[],
): Expected | undefined {
  if (punctuation === closers.at(-1) && expected.endsWith('OrEnd')) {
    closers.pop();
    return 'commaOrEnd';
  }
  if (expected === 'colon') return punctuation === ':' ? 'value' : undefined;
  if (expected === 'commaOrEnd') return punctuation !== ',' ? undefined : closers.at(-1) === '}' ? 'key' : 'value';
  if (expected.startsWith('key')) return isString ? 'colon' : undefined;
  if (punctuation === '{' || punctuation === '[') {
    closers.push(punctuation === '{' ? '}' : ']');
    return punctuation === '{' ? 'keyOrEnd' : 'valueOrEnd';
  }
  // A bare number or string is valid JSON too, but far more often just text.
  return punctuation === undefined && closers.length > 0 ? 'commaOrEnd' : undefined;
}

/** `json` for one object or array, `ndjson` for several that have a line each. */
export function* readJsonKind(_head: View, probe: Probe): Task<'json' | 'ndjson' | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample) return undefined;
  const {charset, isWhole, view} = sample;
  // In Shift JIS and its kin, the second byte of a character may be a backslash.
  const text = charset.startsWith('utf') ? sample.text : sample.text.replace(/[\x81-\x9f]\\/g, '');
  const closers: string[] = [];
  let expected: Expected | undefined = 'value';
  let documents = 0;
  let tokens = 0;
  let hasInnerBreak = false;
  let at = 0;
  for (; ; tokens++) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text);
    if (!token) break;
    const hasBreak = /[\r\n]/.test(token[0]);
    if (closers.length > 0) hasInnerBreak ||= hasBreak;
    else if (documents++ > 0 && !hasBreak) return undefined;
    expected = accept(closers.length > 0 ? expected : 'value', token[1], token[2] !== undefined, closers);
    if (!expected || (documents > 1 && hasInnerBreak)) return undefined;
    if (!probe.canNest(closers.length)) return 'json';
    at = TOKEN.lastIndex;
  }
  const rest = text.slice(at);
  const kind = documents > 1 ? 'ndjson' : 'json';
  if (closers.length === 0) return documents > 0 && /^[\s\x1a]*$/.test(rest) ? kind : undefined;
  // The sample or the data ended inside a value. A bracket and a number are too little to go by.
  if (!CUT_TOKEN.test(rest) || (isWhole && tokens < 4)) return undefined;
  view.lacks(view.length + 1);
  return kind;
}
