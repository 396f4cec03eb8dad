// Strings, numbers and literal names (RFC 8259, 3, 6 and 7). Each function gives the position behind the value.

/** In place of a position: the text ends inside the value. */
export const CUT = -1;
export const INVALID = -2;

const [QUOTE, BACKSLASH, SPACE] = [0x22, 0x5c, 0x20];

const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const CUT_ESCAPE = /(?:u[\da-fA-F]{0,3})?$/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\d.eE])/y;
const CUT_LITERAL = /(?:-|-?\d+(?:\.|(?:\.\d+)?[eE][-+]?)|tr?u?|fa?l?s?|nu?l?)$/y;

function behind(whole: RegExp, cut: RegExp, text: string, at: number): number {
  whole.lastIndex = cut.lastIndex = at;
  return whole.test(text) ? whole.lastIndex : cut.test(text) ? CUT : INVALID;
}

/** @param from The position behind the opening quote. */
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

export function behindLiteral(text: string, at: number): number {
  return behind(LITERAL, CUT_LITERAL, text, at);
}
