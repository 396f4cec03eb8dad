// Text that has delimiters on every line, and is no table.

const DIFF_START = /^(?:diff |--- |\*\*\* |Index: |\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>] )/;

/** What opens an array, as in an XBM image, or quotes a table in a document. */
const CODE_ABOVE = /[{[(][ \t]*$|^#[ \t]*(?:define|include)\b|<<-?['"]?[A-Z]|^```|^@@ -\d|^<[a-z!?/]/m;

const COMMENT = /^\s*(?:#+|\/\/+|\/?\*+|;+|--|%+|"|\.\\")\s|^#\s*define\b|\t(?:#|%|\/\/) \S/;
const KEYWORD = /^\s*(?:import|export|var|let|const|function|return)[ {(*].*[{(=]|\)\{|=>[{(]|^\s*"";/;
const STATEMENT = /(?:[{(]|\);)\s*$|^\s*[[{(].*[\]})],?\s*$|^\s*(?:""|[\w.$-]+)\s*[:=] .*[,;]\s*$/;

/** The line below the header of a table that is drawn, as by Markdown or a database shell. */
const RULE = /^[ |:+]*[-=]{3}[-= |:+]*$/m;

/** Java and Python put a comma before the milliseconds. */
const TIME_WITH_COMMA = /^[^,]{0,40}\d:\d\d:\d\d,\d{3}[\s\]:|]/;
const TIME_FIRST = /^[^,;]{0,50}?\d:\d\d:\d\d/;
const LOG_LEVEL = /\b(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|FATAL|CRITICAL)\b/i;
const TIME_AND_MESSAGE = /\d:\d\d:\d\d.{0,80}?(?:[a-z\]]: |\] | [a-z]+ [a-z])/;

/** In ASCII, and the ideographic full stop in UTF-16 and UTF-8. */
const SENTENCE_END = /(?:[.!?;:\u3002]|\xe3\x80\x82)$/;

const CLOSERS: Record<string, string> = {'(': ')', '[': ']', '{': '}'};

export interface Candidate {
  /** Some of its rows, the first among them, with quoted text emptied. */
  readonly lines: readonly string[];
  /** The text above its first row. */
  readonly above: string;
  readonly delimiter: string;
  readonly isRagged: boolean;
  /** Whether its delimiters have spaces behind them. */
  readonly isSpaced: boolean;
}

export function isDiff(text: string): boolean {
  return DIFF_START.test(text) && /^(?:@@ -\d|\*{15}|[<>] )/m.test(text);
}

function share(lines: readonly string[], test: (line: string) => boolean): number {
  return lines.filter(test).length / lines.length;
}

/** Whether a delimiter stands between brackets, as between the arguments of a call. */
function splitsBrackets(line: string, delimiter: string): boolean {
  const open = line.search(/[([{]/);
  if (open < 0) return false;
  const next = line.indexOf(delimiter, open);
  return next > 0 && line.indexOf(CLOSERS[line[open] as string] as string, open) > next;
}

function isCode({lines, above, delimiter}: Candidate): boolean {
  const isCodeLine = (line: string): boolean =>
    COMMENT.test(line) || KEYWORD.test(line) || STATEMENT.test(line) || splitsBrackets(line, delimiter);
  return share(lines, isCodeLine) > 0.5 || CODE_ABOVE.test(above);
}

/** Tabs that indent, or a comma or semicolon that ends each line, divide nothing. */
function isOnlyPunctuated({lines, above, delimiter, isRagged}: Candidate): boolean {
  const dividesNothing = (line: string): boolean =>
    delimiter === '\t' || delimiter === '|'
      ? !line.replace(/^[\s|]+/, '').includes(delimiter)
      : line.indexOf(delimiter) === line.trimEnd().length - 1 || (/^\s/.test(line) && line.endsWith(delimiter));
  const hasHeader = !isRagged && above.length === 0 && !dividesNothing(lines[0] as string);
  return !hasHeader && share(lines, dividesNothing) > (isRagged ? 0.3 : 0.7);
}

/** A table of events has a header, or keeps the time in a field of its own. */
function isLog({lines, delimiter}: Candidate): boolean {
  const isEntry = (line: string): boolean => {
    if (!TIME_FIRST.test(line)) return false;
    const firstField = line.slice(0, line.indexOf(delimiter));
    if (TIME_WITH_COMMA.test(line) || TIME_AND_MESSAGE.test(firstField)) return true;
    return LOG_LEVEL.test(delimiter === ',' || delimiter === ';' ? firstField : line);
  };
  return isEntry(lines[0] as string) && share(lines, isEntry) > 0.5;
}

function isProse({lines, delimiter, isRagged, isSpaced}: Candidate): boolean {
  if (isRagged) return share(lines, line => !line.endsWith(delimiter) && SENTENCE_END.test(line)) > 0.5;
  if (!isSpaced || delimiter === '\t') return false;
  const isWordy = (line: string): boolean =>
    SENTENCE_END.test(line) || line.split(delimiter).some(value => value.trim().split(' ').length > 4);
  return share(lines, isWordy) > 0.3 || lines.length * (lines[0] as string).split(delimiter).length < 6;
}

/** Runs of tabs line up columns for the eye. In a table they are empty fields, which its header has not. */
function isAligned({lines, above, delimiter, isRagged}: Candidate): boolean {
  if (delimiter !== '\t') return false;
  const hasRun = (line: string): boolean => /\t\t[^\t]/.test(line);
  if (isRagged)
    return (
      hasRun(lines[0] as string) || COMMENT.test(lines[0] as string) || share(lines, line => / \t|\t /.test(line)) > 0.2
    );
  return above !== '' && share(lines, hasRun) > 0.8 && hasRun(lines[0] as string);
}

function isDrawn({lines, above, delimiter}: Candidate): boolean {
  return delimiter === '|' && (RULE.test(above) || lines.some(line => RULE.test(line) || line.startsWith('| ')));
}

export function isLookalike(candidate: Candidate): boolean {
  return [isOnlyPunctuated, isProse, isCode, isLog, isAligned, isDrawn].some(test => test(candidate));
}
