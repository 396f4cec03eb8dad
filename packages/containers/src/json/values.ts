// Strings, numbers and literal names (RFC 8259, 3, 6 and 7). Each function gives the position after the value.

/** In place of a position: the text ends inside the value. */
export const CUT = -1;
export const INVALID = -2;

const SPACE = 0x20;
const QUOTE = 0x22;
const POINT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const LETTER_E = 0x65;

const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const CUT_ESCAPE = /(?:u[\da-fA-F]{0,3})?$/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\d.eE])/y;
const CUT_LITERAL = /(?:-|-?\d+(?:\.|(?:\.\d+)?[eE][-+]?)|tr?u?|fa?l?s?|nu?l?)$/y;

function behind(whole: RegExp, cut: RegExp, text: string, at: number): number {
  whole.lastIndex = cut.lastIndex = at;
  return whole.test(text) ? whole.lastIndex : cut.test(text) ? CUT : INVALID;
}

/** @param from The position after the opening quote. */
export function behindString(text: string, from: number): number {
  for (let at = from; at < text.length; ) {
    const code = text.charCodeAt(at++);
    if (code === QUOTE) return at;
    if (code < SPACE) return INVALID;
    if (code !== BACKSLASH) continue;
    at = behind(ESCAPE, CUT_ESCAPE, text, at);
    if (at < 0) return at;
  }
  return CUT;
}

function behindDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9) at++;
  return at;
}

export function behindLiteral(text: string, at: number): number {
  // Plain decimal numbers are the bulk, and need no pattern.
  const point = text.charCodeAt(at) === ZERO ? at + 1 : behindDigits(text, at);
  if (point > at && point < text.length) {
    const end = text.charCodeAt(point) === POINT ? behindDigits(text, point + 1) : point;
    if (end !== point + 1 && end < text.length && (text.charCodeAt(end) | 32) !== LETTER_E) return end;
  }
  return behind(LITERAL, CUT_LITERAL, text, at);
}
