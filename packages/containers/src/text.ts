import {type Check, type Magic, sharedCheck, type View} from '@filepeek/core';
import {isBinaryByte, isTar} from './header.js';

const LESS_THAN = 0x3c;

export interface TextEncoding {
  /** Where the text starts, behind its byte order mark. */
  readonly start: number;
  /** Bytes for each code unit: 1 for UTF-8 and the code pages, which agree on ASCII; 2 for UTF-16; 4 for UTF-32. */
  readonly width: 1 | 2 | 4;
  readonly littleEndian: boolean;
}

/** Goes by the byte order mark, or else by the NUL bytes that ASCII has in UTF-16. */
export function textEncodingOf(head: View): TextEncoding {
  const first = head.length > 1 ? head.u16(0) : -1;
  const second = head.length > 3 ? head.u16(2) : -1;
  const littleEndian = first === 0xfffe;
  if ((littleEndian && second === 0) || (first === 0 && second === 0xfeff)) return {start: 4, width: 4, littleEndian};
  if (littleEndian || first === 0xfeff) return {start: 2, width: 2, littleEndian};
  if (first === 0xefbb && head.has(2, '\xbf')) return {start: 3, width: 1, littleEndian};
  const both = first > 0 && second > 0 ? first | second : 0xffff;
  return {start: 0, width: both < 256 || both % 256 === 0 ? 2 : 1, littleEndian: both >= 256};
}

function unitAt(view: View, at: number, {width, littleEndian}: TextEncoding): number {
  return width === 1 ? view.u8(at) : width === 2 ? view.u16(at, littleEndian) : view.u32(at, littleEndian);
}

/** A quick look before any decoding: the first characters are ASCII, as a marker's are, and the next no controls. */
export function startsAsText(head: View): boolean {
  const encoding = textEncodingOf(head);
  const {start, width} = encoding;
  for (let count = 0, asciiCount = 2; count < 32 && start + (count + 1) * width <= head.length; count++) {
    const code = unitAt(head, start + count * width, encoding);
    if (isBinaryByte(code) || (count < asciiCount && code > 126)) return false;
    // An element's name may be in any script.
    if (code === LESS_THAN) asciiCount = 0;
  }
  return true;
}

/**
 * The text in the first `length` bytes of a view that starts the file, for matching ASCII markers.
 * Bytes above 127 come out as Latin-1, whatever the code page.
 */
export function decodeText(
  view: View,
  length: number = view.length,
  encoding: TextEncoding = textEncodingOf(view),
): string {
  const {start, width} = encoding;
  const end = Math.min(length, view.length);
  if (width === 1) return view.text(start, end - start);
  let text = '';
  for (let at = start; at + width <= end; ) {
    const codes: number[] = [];
    for (; at + width <= end && codes.length < 4096; at += width)
      codes.push(Math.min(unitAt(view, at, encoding), 0xfffd));
    text += String.fromCharCode(...codes);
  }
  return text;
}

/**
 * Magic for text that starts with one of these characters: in either letter case, in UTF-8 or UTF-16, and also behind
 * a byte order mark or white space.
 * @__NO_SIDE_EFFECTS__
 */
export function textMagic(firstCharacters: string): Magic {
  const letters = [...firstCharacters].map(bytes => ({bytes, mask: bytes > '@' ? '\xdf' : ''}));
  const tabOrLineEnd = {bytes: '\b', mask: '\xf8'};
  const bigEndian = {bytes: '\0\0', mask: '\xff\x80'};
  return ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', bigEndian, tabOrLineEnd, ' ', ...letters];
}

/** The head as text, less the white space before it; empty if it does not start as text. Use with `probe.once`. */
export function readLeadingText(head: View): string {
  return startsAsText(head) && !isTar(head) ? decodeText(head).trimStart() : '';
}

/**
 * A check that the text of the head matches a pattern, once the white space before it is gone.
 * @__NO_SIDE_EFFECTS__
 */
export function textMatches(pattern: RegExp): Check {
  return sharedCheck(readLeadingText, text => text !== '' && pattern.test(text));
}

/** Less the NULs that fill a block, and the Ctrl-Z with which DOS and CP/M end a file. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
