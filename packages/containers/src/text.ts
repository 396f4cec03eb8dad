import type {Check, Magic, View} from '@filepeek/core';
import {isBinaryByte, isTar} from './header.js';

export interface TextEncoding {
  /** Where the text starts, behind its byte order mark. */
  readonly start: number;
  /** `undefined` for UTF-8 and the code pages, which agree on ASCII. */
  readonly utf16: 'le' | 'be' | undefined;
}

/** Goes by the byte order mark, or else by the NUL bytes that ASCII has in UTF-16. */
export function textEncodingOf(head: View): TextEncoding {
  const first = head.length > 1 ? head.u16(0) : 0;
  const second = head.length > 3 ? head.u16(2) : 0;
  if (first === 0xfffe) return {start: 2, utf16: 'le'};
  if (first === 0xfeff) return {start: 2, utf16: 'be'};
  if (first === 0xefbb && head.has(2, '\xbf')) return {start: 3, utf16: undefined};
  const zeros = first && second ? first | second : 0xffff;
  return {start: 0, utf16: zeros < 256 ? 'be' : zeros % 256 === 0 ? 'le' : undefined};
}

/** A quick look before any decoding: the first characters are ASCII, as those of every marker are. */
export function startsAsText(head: View): boolean {
  const {start, utf16} = textEncodingOf(head);
  const end = Math.min(head.length - 1, start + (utf16 ? 6 : 3));
  for (let at = start; at < end; at += utf16 ? 2 : 1) {
    const code = utf16 ? head.u16(at, utf16 === 'le') : head.u8(at);
    if (code > 126 || isBinaryByte(code)) return false;
  }
  return true;
}

/**
 * The text in the first `length` bytes of a view that starts the file, for matching ASCII markers.
 * Bytes above 127 come out as Latin-1, whatever the code page.
 */
export function decodeText(view: View, length: number = view.length): string {
  const {start, utf16} = textEncodingOf(view);
  const end = Math.min(length, view.length);
  if (!utf16) return view.text(start, end - start);
  let text = '';
  for (let at = start; at + 1 < end; at += 2) text += String.fromCharCode(view.u16(at, utf16 === 'le'));
  return text;
}

/**
 * Magic for text that starts with one of these characters: in either letter case, in UTF-8 or UTF-16, and also behind
 * a byte order mark or white space.
 * @__NO_SIDE_EFFECTS__
 */
export function textMagic(firstCharacters: string): Magic {
  const starts = new Set(`${firstCharacters.toLowerCase()}${firstCharacters.toUpperCase()} \t\r\n`);
  return ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', ...[...starts].flatMap(start => [start, `\0${start}`])];
}

/**
 * A check that the text matches a pattern, once the white space before it is gone.
 * @__NO_SIDE_EFFECTS__
 */
export function textMatches(pattern: RegExp, length = 512): Check {
  return head => {
    if (!startsAsText(head)) return false;
    let text = decodeText(head, length).trimStart();
    // Blank lines must not use up the part that is looked at.
    if (text.length < length / 4 && head.length > length) text = decodeText(head).trimStart().slice(0, length);
    return pattern.test(text) && !isTar(head);
  };
}
