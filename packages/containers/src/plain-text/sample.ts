import type {Probe, Task, View} from '@filepeek/core';
import {decodeText, type TextEncoding, textEncodingOf, withoutPadding} from '../text.js';
import {ISO_2022_JP} from './iso-2022-jp.js';
import {isUtf8} from './utf8.js';
import {guessUtf16} from './utf16.js';
import {isWestern} from './western.js';

/** Plain text is judged by this many bytes. */
const SAMPLE_LENGTH = 32_768;

/** Most binary data is recognized within this many bytes, and is read no further. */
const GLANCE_LENGTH = 64;

/** Control characters, except those that logs contain: bell, backspace, white space and escape. */
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;
const NOT_PLAIN_ASCII = /[^\x07-\r -~]/;
const BROKEN_UTF16 = /[\ud800-\udbff](?![\udc00-\udfff]|$)|(?<![\ud800-\udbff])[\udc00-\udfff]|\ufffd{2}/;

export interface TextSample {
  /** Without padding. For matching ASCII only: see `decodeText`. */
  readonly text: string;
  readonly charset: string;
  readonly encoding: TextEncoding;
  /** Whether the text ends within the sample. */
  readonly isWhole: boolean;
  readonly view: View;
}

/** `Infinity` if there are more than `allowed`, or if one is in the first four characters, as in binary magic. */
function countControls(text: string, allowed: number): number {
  let count = 0;
  for (CONTROL.lastIndex = 0; CONTROL.test(text); ) {
    const end = CONTROL.lastIndex;
    // Some terminals end a colour with "shift in".
    if (text.endsWith('\x1b[m\x0f', end) || text.endsWith('\x1b[0m\x0f', end)) continue;
    if (end <= 4 || ++count > allowed) return Infinity;
  }
  return count;
}

function charsetOf(text: string, view: View, {width, littleEndian}: TextEncoding, isWhole: boolean): string {
  if (width > 1) return `utf-${width * 8}${littleEndian ? 'le' : 'be'}`;
  if (!isUtf8(view.bytes(), isWhole)) return isWestern(text) ? 'windows-1252' : 'unknown-8bit';
  return ISO_2022_JP.test(text) && !/[\x80-\xff]/.test(text) ? 'iso-2022-jp' : 'utf-8';
}

/** Whether there is enough text to tolerate stray controls or padding. Short noise often passes for a code page. */
function outweighsFlaw(text: string, charset: string, minLength: number): boolean {
  if (/^(?:utf|iso-2022)/.test(charset)) return text.length >= minLength;
  return text.length >= 256 || (text.length >= 32 && text.replace(/[\0-~]+/g, '').length * 10 <= text.length);
}

/** The first 32 KiB, if they are text. Use with `probe.once`. */
export function* readTextSample(head: View, probe: Probe): Task<TextSample | undefined> {
  if (head.length === 0) return undefined;
  const marked = textEncodingOf(head);
  const encoding = marked.start > 0 ? marked : (guessUtf16(head) ?? marked);
  if (countControls(withoutPadding(decodeText(head, GLANCE_LENGTH, encoding)), 2) > 2) return undefined;

  const view = yield* probe.view(0, SAMPLE_LENGTH);
  if (view.length === 0) return undefined;
  const isWhole = view.length < SAMPLE_LENGTH;
  const padded = decodeText(view, view.length, encoding);
  const {width} = encoding;
  if (width === 1 && !NOT_PLAIN_ASCII.test(padded)) return {text: padded, charset: 'utf-8', encoding, isWhole, view};

  const text = withoutPadding(padded);
  const strays = countControls(text, 1 + Math.min(text.length >> 6, 2) + (text.length >> 8));
  if (strays === Infinity || text.includes('\xff\xff\xff\xff') || (width > 1 && BROKEN_UTF16.test(text)))
    return undefined;
  const charset = charsetOf(text, view, encoding, isWhole);
  if (strays > 0 && !outweighsFlaw(text, charset, 20)) return undefined;
  const isPadded = text.length < padded.length && padded.slice(text.length) !== '\x1a';
  if (isPadded && !outweighsFlaw(text, charset, 8)) return undefined;
  // A label and then zeros for as far as we look is more likely a disk image.
  if (isPadded && !isWhole && text.length < 256 && !/[\r\n]$/.test(text)) return undefined;
  return {text, charset, encoding, isWhole, view};
}
