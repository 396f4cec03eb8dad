import {ISO_2022_JP, isUtf8} from '@filepeek/containers/internal';
import {readTextSample} from '@filepeek/containers/plain-text';
import type {Probe, Task, View} from '@filepeek/core';
import {legacyCharsetOf} from './legacy.js';

/** The encoding is judged by this many bytes, from where the text stops being ASCII. */
const JUDGED_LENGTH = 32_768;
const MAX_WINDOW_LENGTH = 262_144;
/** So that the first word with an accent is judged whole. */
const WORD_LENGTH = 32;
/** So that no escape sequence is split between two windows. */
const OVERLAP = 4;
/** UTF-8 stays UTF-8 with a few broken characters. In other encodings, most sequences are not valid UTF-8. */
const CHARACTERS_PER_FAULT = 8;

const HIGH_BYTE = /[\x80-\xff]/;

interface Window {
  readonly view: View;
  readonly text: string;
  /** Whether the file or a limit ends it. */
  readonly isLast: boolean;
  readonly endsFile: boolean;
}

/**
 * Every source is read only as far as a stream can be, so that all agree. Half of `maxBytesRead` is left to other
 * formats. Stopping there is not `incomplete`: the format is known, and a guard would refuse an incomplete result.
 */
function* readWindow(probe: Probe, offset: number, length: number): Task<Window> {
  const {maxLookahead, maxBytesRead} = probe.limits;
  const wanted = Math.min(length, Math.min(maxLookahead, Math.ceil(maxBytesRead / 2)) - offset);
  const view = yield* probe.view(offset, wanted);
  // A read also falls short at a stream's look-ahead. Its tail is then empty, and the result incomplete.
  const endsFile = view.length < wanted && (probe.size !== undefined || (yield* probe.tail(1)).length > 0);
  return {view, text: view.text(0, view.length), isLast: view.length < length, endsFile};
}

/** Where the text stops being ASCII, if it does within the limits. */
function* findEndOfAscii(probe: Probe): Task<number | undefined> {
  for (let offset = 0, length = JUDGED_LENGTH; ; length = Math.min(length * 2, MAX_WINDOW_LENGTH)) {
    const {text, isLast} = yield* readWindow(probe, offset, length);
    const found = [text.search(HIGH_BYTE), text.search(ISO_2022_JP)].filter(at => at >= 0);
    if (found.length > 0) return offset + Math.min(...found);
    if (isLast) return undefined;
    offset += length - OVERLAP;
  }
}

function isMostlyUtf8({view, endsFile}: Window): boolean {
  const characters = new TextDecoder().decode(view.bytes(), {stream: !endsFile}).replace(/[\0-\x7f]+/g, '');
  const faults = characters.length - characters.replaceAll('\ufffd', '').length;
  return faults * CHARACTERS_PER_FAULT <= characters.length;
}

/** The text's encoding, or `undefined` if the file is not text. */
export function* readCharset(_head: View, probe: Probe): Task<string | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample || sample.encoding.width > 1) return sample?.charset;
  if (sample.encoding.start > 0) return 'utf-8'; // By its byte order mark.
  const end = yield* findEndOfAscii(probe);
  if (end === undefined) return sample.charset;
  const window = yield* readWindow(probe, Math.max(0, end - WORD_LENGTH), JUDGED_LENGTH);
  if (!HIGH_BYTE.test(window.text)) return ISO_2022_JP.test(window.text) ? 'iso-2022-jp' : sample.charset;
  return isUtf8(window.view.bytes(), window.endsFile) || isMostlyUtf8(window) ? 'utf-8' : legacyCharsetOf(window.text);
}
