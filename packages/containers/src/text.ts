import {
  type Check,
  type KeyFinder,
  keyedCheck,
  type Magic,
  type Probe,
  type Signature,
  sharedCheck,
  type View,
} from '@filepeek/core';
import {isBinaryByte, isTar} from './header.js';
import {NodeBuffer} from './latin1.js';

export {toLatin1} from './latin1.js';

const LESS_THAN = 0x3c;
/** Up to this many bytes, making a buffer costs more than it saves. */
const SHORT_TEXT = 16;
const NON_CHARACTERS = /[\ufffe\uffff]/g;

export interface TextEncoding {
  /** Where the text starts, after its byte order mark. */
  readonly start: number;
  /** Bytes for each code unit: 1 for UTF-8 and the code pages, which agree on ASCII; 2 for UTF-16; 4 for UTF-32. */
  readonly width: 1 | 2 | 4;
  readonly littleEndian: boolean;
}

const SINGLE_BYTES: TextEncoding = {start: 0, width: 1, littleEndian: true};

/** Detects the encoding by the byte order mark, or else by the NUL bytes that ASCII has in UTF-16. */
export function textEncodingOf(head: View): TextEncoding {
  const first = head.length > 1 ? head.u16(0) : -1;
  const second = head.length > 3 ? head.u16(2) : -1;
  const littleEndian = first === 0xfffe;
  if ((littleEndian && second === 0) || (first === 0 && second === 0xfeff)) return {start: 4, width: 4, littleEndian};
  if (littleEndian || first === 0xfeff) return {start: 2, width: 2, littleEndian};
  if (first === 0xefbb && head.has(2, '\xbf')) return {start: 3, width: 1, littleEndian};
  const both = first > 0 && second > 0 ? first | second : 0xffff;
  return both < 256 || both % 256 === 0 ? {start: 0, width: 2, littleEndian: both >= 256} : SINGLE_BYTES;
}

function unitAt(view: View, at: number, {width, littleEndian}: TextEncoding): number {
  return width === 1 ? view.u8(at) : width === 2 ? view.u16(at, littleEndian) : view.u32(at, littleEndian);
}

/** A quick test before decoding: two ASCII characters or `<` first, and no binary controls among the first 32. */
export function startsAsText(head: View): boolean {
  const encoding = textEncodingOf(head);
  const {start, width} = encoding;
  const end = Math.min(start + 32 * width, head.length - width + 1);
  for (let at = start, asciiEnd = start + 2 * width; at < end; at += width) {
    const code = width === 1 ? head.u8(at) : unitAt(head, at, encoding);
    if (code < 32 ? isBinaryByte(code) : code > 126 && at < asciiEnd) return false;
    // An element's name may be in any script.
    if (code === LESS_THAN) asciiEnd = 0;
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
  if (width === 2 && NodeBuffer && end - start > SHORT_TEXT) {
    const {buffer, byteOffset} = view.bytes();
    const units = NodeBuffer.from(buffer, byteOffset + start, end - start - ((end - start) % 2));
    const inOrder = encoding.littleEndian ? units : NodeBuffer.from(units).swap16();
    return inOrder.toString('utf16le').replace(NON_CHARACTERS, '\ufffd');
  }
  let text = '';
  for (let at = start; at + width <= end; ) {
    const codes: number[] = [];
    for (; at + width <= end && codes.length < 4096; at += width)
      codes.push(Math.min(unitAt(view, at, encoding), 0xfffd));
    text += String.fromCharCode(...codes);
  }
  return text;
}

const signatures = new Map<string, Signature>();

/**
 * Frozen and cached, so that all text formats share one signature object.
 * @__NO_SIDE_EFFECTS__
 */
function shared(bytes: string, mask = ''): Signature {
  if (!signatures.has(bytes)) signatures.set(bytes, Object.freeze({offset: 0, bytes, mask}));
  return signatures.get(bytes) as Signature;
}

const OPENINGS = [
  // Byte order marks.
  shared('\xef\xbb\xbf'),
  shared('\xff\xfe'),
  shared('\xfe\xff'),
  shared('\0\0\xfe\xff'),
  // A space; a tab or a line end. ASCII follows.
  shared(' \0', '\xff\x80'),
  shared('\b\0', '\xf8\x80'),
  // White space and printable ASCII, in big-endian UTF-16.
  shared('\0\b', '\xff\xf8'),
  shared('\0 ', '\xff\xe0'),
  shared('\0@', '\xff\xc0'),
];

/**
 * Magic for text that starts with one of these characters: in either letter case, in UTF-8 or UTF-16, and also after a
 * byte order mark or white space.
 * @__NO_SIDE_EFFECTS__
 */
export function textMagic(firstCharacters: string): Magic {
  return OPENINGS.concat(firstCharacters.split('').map(first => shared(first, first > '@' ? '\xdf' : '')));
}

/** The head as text, without leading white space; empty if it does not start as text. Use with `probe.once`. */
export function readLeadingText(head: View): string {
  return startsAsText(head) && !isTar(head) ? decodeText(head).trimStart() : '';
}

const TEXT = ['text'];
const BINARY = ['binary'];

const isText = (head: View, probe: Probe): boolean => probe.known(startsAsText)?.value ?? startsAsText(head);

const bySort: KeyFinder = () => (head, probe) => (isText(head, probe) ? TEXT : BINARY);

/**
 * A check without magic that is tried only if the head starts as text, or only if it does not. See `startsAsText`. The
 * head is classified once for all such checks.
 * @__NO_SIDE_EFFECTS__
 */
export function onlyIf(sort: 'text' | 'binary', check: Check): Check {
  return keyedCheck(bySort, [sort], (head, probe) => isText(head, probe) === (sort === 'text') && check(head, probe));
}

/**
 * A check that the text of the head matches a pattern, ignoring leading white space.
 * @__NO_SIDE_EFFECTS__
 */
export function textMatches(pattern: RegExp): Check {
  // Unlike `test`, `search` neither uses nor changes the position that the flags g and y keep in a pattern.
  return keyedCheck(
    bySort,
    TEXT,
    sharedCheck(readLeadingText, text => text !== '' && text.search(pattern) >= 0),
  );
}

function initialOf(head: View, probe: Probe): string {
  return (probe.known(readLeadingText)?.value ?? readLeadingText(head)).charAt(0).toLowerCase();
}

const byInitial: KeyFinder = () => (head, probe) => [initialOf(head, probe)];

/**
 * A check without magic that is tried only on text that starts with one of these characters, in either letter case and
 * after any byte order mark and white space. That character is looked up once for all such checks.
 * @__NO_SIDE_EFFECTS__
 */
export function textStartsWith(characters: string, check: Check): Check {
  const initials = characters.toLowerCase().split('');
  return keyedCheck(
    byInitial,
    initials,
    (head, probe) => initials.includes(initialOf(head, probe)) && check(head, probe),
  );
}

const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f]/;

/**
 * Whether text has no control characters except those found in logs and DOS files. A guard that allows text admits a
 * format that lists `txt` among its aliases, so for such a format a marker is not enough: all of the head must be text.
 */
export function isOnlyText(text: string): boolean {
  return !CONTROL.test(text);
}

/** Strips the NULs that fill a block, and the Ctrl-Z with which DOS and CP/M end a file. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
