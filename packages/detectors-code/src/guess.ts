import {DEDENT, type Language} from './language.js';
import * as declared from './languages.js';
import {indexMarks, type MarkIndex, type Test} from './mark-index.js';
import {Tally} from './tally.js';

const LANGUAGES: readonly Language[] = Object.values(declared);

/** Comments and blank lines are not counted, so a licence header does not use these up. */
const MAX_LINES = 80;
const MAX_LINES_WITH_COMMENTS = 600;
/** A pattern sees this much of a line, which bounds its backtracking. */
const MAX_LINE_LENGTH = 240;
/** Reading stops early once a language leads by this many points. */
const SAFE_MARGIN = 10;
const LINES_BETWEEN_LOOKS = 8;

const COMMENT = /#(?![a-z[])|\/[/*]|--(?!-$)|[;%]|::|' |rem /imy;
const WORD = /[\w\x80-\uffff]+/y;
const NONE: readonly Test[] = [];

type Block = {readonly until: string; readonly openerLength: number};

let index: MarkIndex | undefined;

const isSpace = (code: number): boolean => code === 32 || code === 9;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function endOf(text: string, ending: string, from: number): number {
  const at = text.indexOf(ending, from);
  return at < 0 ? text.length : at;
}

/** With line feeds for line ends, and without white space before them, as the marks expect. */
function tidy(sample: string): string {
  const text = sample.includes('\r') ? sample.replace(/\r\n?/g, '\n') : sample;
  return text.includes(' \n') || text.includes('\t\n') ? text.replace(/(?<![ \t])[ \t]+\n/g, '\n') : text;
}

/** The end of the last line that is blank or indented by more than `depth`. */
function endOfIndented(text: string, from: number, depth: number): number {
  const next = /\n( *)[^ \n]/g;
  next.lastIndex = from;
  for (let line = next.exec(text); line; line = next.exec(text))
    if ((line[1] as string).length <= depth) return line.index;
  return text.length;
}

/** Tallies the marks of the line from `start` to `end`. Gives the comment or quotation that it opens, if any. */
function readLine(text: string, start: number, end: number, marks: MarkIndex, tally: Tally): Block | undefined {
  const isWord = matchesAt(WORD, text, start);
  const afterLead = isWord ? WORD.lastIndex : start + 1;
  let fitting = 0;
  let block: Block | undefined;
  const run = (tests: readonly Test[], at: number): void => {
    for (const test of tests) {
      const {pattern, points, languages, until} = test;
      if (pattern && !matchesAt(pattern, text, at)) continue;
      tally.addMark(test);
      if (points >= 0) fitting |= languages;
      if (until) block ??= {until, openerLength: (pattern?.lastIndex ?? at) - start};
    }
  };
  run(marks.byLead.get(text.slice(start, afterLead)) ?? NONE, afterLead);
  if (matchesAt(COMMENT, text, start)) return block;
  if (isWord) run(marks.forAnyWord, start);
  run(marks.byEnding.get(text.charAt(end - 1)) ?? NONE, start);
  tally.addLine(fitting);
  return block;
}

/** Tallies the line at `at`, and returns where to continue. */
function advance(text: string, at: number, marks: MarkIndex, tally: Tally): number {
  let start = at;
  while (isSpace(text.charCodeAt(start))) start++;
  const end = endOf(text, '\n', start);
  if (end === start) return end + 1;
  const block =
    end - start > MAX_LINE_LENGTH
      ? readLine(text.slice(start, start + MAX_LINE_LENGTH), 0, MAX_LINE_LENGTH, marks, tally)
      : readLine(text, start, end, marks, tally);
  if (!block) return end + 1;
  if (block.until === DEDENT) return endOfIndented(text, end, start - at) + 1;
  return endOf(text, block.until, start + block.openerLength) + block.until.length;
}

/** The language of a text, by one pass over its first lines, or `undefined` if there is doubt. */
export function guessLanguage(sample: string): Language | undefined {
  index ??= indexMarks(LANGUAGES);
  const text = tidy(sample);
  const tally = new Tally(LANGUAGES);
  let nextLook = LINES_BETWEEN_LOOKS;
  for (let at = 0, seen = 0; at < text.length && tally.lines < MAX_LINES && seen < MAX_LINES_WITH_COMMENTS; seen++) {
    at = advance(text, at, index, tally);
    if (tally.lines < nextLook) continue;
    nextLook += LINES_BETWEEN_LOOKS;
    const leader = tally.leader(SAFE_MARGIN);
    // A language that extends the leader, as TypeScript does JavaScript, may still show its own marks.
    if (leader && !LANGUAGES.some(other => other.extends === leader)) return leader;
  }
  return tally.leader();
}
