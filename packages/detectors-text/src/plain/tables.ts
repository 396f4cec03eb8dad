// Delimited tables, after RFC 4180 and what spreadsheets really write.
import type {Probe, Task, View} from '@filepeek/core';
import {readTextSample} from './sample.js';

const MAX_ROWS = 100;

/** A title, a date and the like may stand above the header, and a note or a total below the rows. */
const MAX_TITLE_ROWS = 3;

/** The fields of each row that has any, with their quotes. A quoted field may span lines. */
function parseRows(text: string, delimiter: string, isWhole: boolean, maxRows: number): string[][] {
  const field = new RegExp(`( *"(?:[^"]|"")*" *|[^${delimiter}\\r\\n]*)(${delimiter}|\\r\\n?|\\n|$)`, 'y');
  const rows: string[][] = [];
  let row: string[] = [];
  while (rows.length < maxRows) {
    const [, value = '', end] = field.exec(text) ?? [];
    // The sample may end inside a quoted field, whose lines are not rows.
    if (!isWhole && /^"[^"]*$/.test(value) && !text.includes('"', field.lastIndex)) break;
    row.push(value);
    if (end === delimiter) continue;
    if ((end || isWhole) && row.join('').trim()) rows.push(row);
    if (!end) break;
    row = [];
  }
  return rows;
}

/** Sentences and lines of code have commas too. */
function isProseOrCode(rows: string[][], delimiter: string): boolean {
  const share = (test: (row: string[]) => boolean): number => rows.filter(test).length / rows.length;
  const hasTwoValues = (row: string[]): boolean => row.filter(value => value.trim()).length >= 2;
  if (!hasTwoValues(rows[0] as string[]) && share(hasTwoValues) < 0.5) return true;
  if (
    share(
      row => /^\s*(?:#|\/\/|\/?\*) /.test(row[0] as string) || /(?:[{(]|\);|[\]}],?)\s*$/.test(row.join(delimiter)),
    ) > 0.5
  )
    return true;
  if (delimiter === '\t') return false;
  const isSpaced = share(row => row.slice(1).every(value => /^(?: [^"]|$)/.test(value))) > 0.8;
  const wordy = share(
    row => /[.!?;:]$/.test(row.at(-1) as string) || row.some(value => value.trim().split(' ').length > 4),
  );
  return isSpaced && (wordy > 0.3 || rows.length * (rows[0] as string[]).length < 6);
}

/** How many rows have the table's number of columns; 0 if the text is not such a table. */
function countTableRows(text: string, delimiter: string, isWhole: boolean): number {
  // Most text has no row that could be a header.
  if (!parseRows(text, delimiter, isWhole, MAX_TITLE_ROWS + 1).some(row => row.length > 1)) return 0;
  const rows = parseRows(text, delimiter, isWhole, MAX_ROWS);
  for (let titles = 0; titles <= MAX_TITLE_ROWS && titles + 2 <= rows.length; titles++) {
    const body = rows.slice(titles);
    const columns = (body[0] as string[]).length;
    const regular = body.filter(row => row.length === columns);
    const irregularAllowed = Math.floor((body.length + 5) / 10);
    if (columns < 2 || body.length - regular.length > irregularAllowed || regular.length <= titles) continue;
    return isProseOrCode(regular, delimiter) ? 0 : regular.length;
  }
  return 0;
}

/** The delimiter that makes a table of the most rows. A tab wins a tie, as commas occur in fields and tabs do not. */
export function* readDelimiter(_head: View, probe: Probe): Task<string | undefined> {
  const sample = yield* probe.once(readTextSample);
  let best: string | undefined;
  let most = 0;
  for (const delimiter of '\t;,') {
    const count = sample ? countTableRows(sample.text, delimiter, sample.isWhole) : 0;
    if (count > most) [best, most] = [delimiter, count];
  }
  return best;
}
