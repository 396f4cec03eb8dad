// Splits text into rows, following RFC 4180 and what spreadsheets really write.

/** This many rows that look like data are enough to judge by. */
const ENOUGH_ROWS = 64;

export interface Row {
  readonly start: number;
  readonly end: number;
  readonly columns: number;
  /** Whether most of its delimiters have no space after them, as in data and unlike in sentences. */
  readonly isTight: boolean;
}

/** Finds a character from positions that only grow, so that no part of the text is searched twice. */
class Finder {
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  /** The next position of the character, or the text's length if there is none. */
  next(from: number): number {
    if (this.found < from) {
      const at = this.text.indexOf(this.character, from);
      this.found = at < 0 ? this.text.length : at;
    }
    return this.found;
  }
}

/** The position after the quote that closes the one at `open`, or -1. */
function behindQuoted(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? -1 : at + 1;
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) === 32) at++;
  return at;
}

/** The rows that are not blank. A quoted field may span lines, and a row truncated by the sample's end is left out. */
export function splitRows(text: string, delimiter: string, isWhole: boolean): Row[] {
  const delimiters = new Finder(text, delimiter);
  const lineFeeds = new Finder(text, '\n');
  const returns = new Finder(text, '\r');
  const rows: Row[] = [];
  let dataRows = 0;
  for (let at = 0; at < text.length && dataRows < ENOUGH_ROWS; at++) {
    const start = at;
    let columns = 1;
    let spaced = 0;
    for (; ; at++, columns++) {
      const value = skipSpaces(text, at);
      if (value < text.length && text[value] === '"') {
        const behind = behindQuoted(text, value);
        if (behind < 0 && !isWhole) return rows;
        const next = behind < 0 ? 'unclosed' : (text[skipSpaces(text, behind)] ?? '\n');
        if (next === delimiter || next === '\n' || next === '\r') at = behind;
      } else if (value > at && columns > 1) spaced++;
      const lineEnd = Math.min(lineFeeds.next(at), returns.next(at));
      at = Math.min(delimiters.next(at), lineEnd);
      if (at === lineEnd) break;
    }
    if (skipSpaces(text, start) === at || (at === text.length && !isWhole)) continue;
    const isTight = spaced * 2 < columns - 1;
    rows.push({start, end: at, columns, isTight});
    // A long row counts for more, so that a wide table costs no more time than a narrow one.
    if (isTight) dataRows += 1 + Math.min(columns >> 4, 3);
  }
  return rows;
}
