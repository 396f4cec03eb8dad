// Text that has delimiters on every line, and is no table.

const DIFF_START = /^(?:diff |--- |\*\*\* |Index: |\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>] )/;

/** What opens an array, as in an XBM image, or quotes a table in a document. */
const OPENER = /[{[(][ \t]*$|<<-?['"]?[A-Z]|^```|^@@ -\d|^<[a-z!?/]/m;

/** No preamble has directives, imports, definitions, yacc's sections, troff's requests or Vim's comments. */
const DIRECTIVE =
  /^(?:#[ \t]*(?:define|include)\b|from [\w.]+ import |(?:import|package|use) [\w.:]+;?$|def \w+\(|%%$|\.[A-Z]{2}\b|['.]\\"|" [^"\r\n]+$)/m;

const COMMENT = /^\s*(?:#+|\/\/+|\/?\*+|\|\*|;+|--|%+|"|\.\\")\s|^#\s*define\b|\t(?:#|%|\/\/) +\S/;

/** Behind a statement or a setting. Wide tables have such remarks too. */
const REMARK = /(?:\t| {2})(?:#|%|\/\/|\/\*)(?: |[A-Z]+ [A-Z])/;
const KEYWORD = /^\s*(?:import|export|var|let|const|function|return)[ {(*].*[{(=]|^from [\w.]+ import |\)\{|^\s*"";/;
const STATEMENT = /(?:[{(]|[ ,;]\\|\);)\s*$|^\s*[[{(].*[\]})],?\s*$|^\s*(?:""|[\w.$-]+)\s*[:=] .*[,;]\s*$/;
const OPERATOR = /^\s*[\w.$]+\s+[:?+]?= |=>|==""|\$[({][a-z]/i;

/** The names of columns are words, not expressions, markup or paths. */
const NOT_IN_HEADER = /[={}\\]|:\/|\/\w+\/|<\w+>|\*\.|\w\(\w*[:_]|\w\(\)|^\s*[\w.]+: \w+ \|/;

/** A number, an amount, a date or a time. */
const VALUE = /^\s*[-+$(]?\.?\d[\d.,:/\sA-FTZex+-]*[%)]?$/;

/** Numbers may be aligned to the right. */
const INDENT = /^\s+(?![-+.]?\d)\S/;

/** The line below the header of a table that is drawn, as by Markdown or a database shell. */
const RULE = /^[ |:+]*[-=]{3}[-= |:+]*$/m;
const HEX_DUMP = /^[\da-f]{4,16}:?(?: {1,2}[\da-f]{2}){8}/i;

/** Java and Python put a comma before the milliseconds. */
const TIME_WITH_COMMA = /^[^,]{0,40}\d:\d\d:\d\d,\d{3}[\s\]:|]/;
const TIME_FIRST = /^[^,;]{0,50}?\d:\d\d:\d\d/;
const LOG_LEVEL = /\b(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|FATAL|CRITICAL)\b/i;
const TIME_AND_MESSAGE = /\d:\d\d:\d\d.{0,80}?(?:[a-z\]]: |\] | [a-z]+ [a-z])/;

const LIST_ITEM = /^\s*(?:\d+[.)]|[-*])\t[A-Z][a-z]* [a-z]/;

/** In ASCII, and the ideographic full stop in UTF-16 and UTF-8. */
const SENTENCE_END = /(?:[.!?;:\u3002]|\xe3\x80\x82)$/;

/** A title, a date and the like, which raise no doubt about the table below them. */
export const FEW_LINES = 3;

export interface Candidate {
  /** Some of its rows, the first among them, with quoted text emptied. */
  readonly lines: readonly string[];
  /** The text above its first row. */
  readonly above: string;
  /** Whether no other lines stand around it or within it. */
  readonly isAlone: boolean;
  readonly delimiter: string;
  readonly isRagged: boolean;
  /** Whether its delimiters have spaces after them. */
  readonly isSpaced: boolean;
}

export function isDiff(text: string): boolean {
  return DIFF_START.test(text) && /^(?:@@ -\d|\*{15}|[<>] )/m.test(text);
}

function share(lines: readonly string[], test: (line: string) => boolean): number {
  return lines.filter(test).length / lines.length;
}

/** A field closes the brackets that it opens. The arguments of a call do not. */
function isUnbalanced(field: string): boolean {
  return field.split(/[([{]/).length !== field.split(/[)\]}]/).length;
}

function isCodeLine(line: string, delimiter: string): boolean {
  const fields = line.split(delimiter);
  if (fields.length < 4 && REMARK.test(line)) return true;
  if (OPERATOR.test(fields[0] as string)) return true;
  return (
    [COMMENT, KEYWORD, STATEMENT].some(mark => mark.test(line)) ||
    (/[([{]/.test(line) && fields.filter(isUnbalanced).length > 1)
  );
}

/** A word that opens every line is a command, not the name of a column. */
function hasHeader({lines, delimiter}: Candidate): boolean {
  const first = lines[0] as string;
  const command = /^[a-z]+ /.exec(first)?.[0];
  if (command && lines.every(line => line.startsWith(command))) return false;
  return !NOT_IN_HEADER.test(first) && !isCodeLine(first, delimiter);
}

/** Comments do not count. */
function isFarDown({above}: Candidate): boolean {
  return (above.match(/^[^#%\r\n]/gm)?.length ?? 0) > FEW_LINES;
}

/** Below a header, cells may hold anything. Two words on a line far down are too little for that. */
function isCode(candidate: Candidate): boolean {
  const {lines, above, delimiter, isSpaced} = candidate;
  if (OPENER.test(above) || DIRECTIVE.test(above)) return true;
  const isClear = !isSpaced && ((lines[0] as string).split(delimiter).length > 2 || !isFarDown(candidate));
  if (isClear && hasHeader(candidate)) return false;
  return share(lines, line => isCodeLine(line, delimiter)) >= 0.5;
}

/** Indented lines belong to the text around them. A sheet with an empty first column has nothing around it. */
function isIndented({lines, isAlone, isRagged}: Candidate): boolean {
  return (!isAlone || isRagged) && INDENT.test(lines[0] as string) && share(lines, line => INDENT.test(line)) > 0.7;
}

/** Spaced rows, or some lines of a longer text, may fit by chance. Such a table needs a header or values. */
function isChance(candidate: Candidate): boolean {
  const {lines, delimiter, isSpaced} = candidate;
  const hasValue = (line: string): boolean => line.split(delimiter).some(field => VALUE.test(field));
  return (isSpaced || isFarDown(candidate)) && !hasHeader(candidate) && share(lines, hasValue) < 0.5;
}

/** Tabs that indent, or a comma or semicolon that ends each line, divide nothing. */
function isOnlyPunctuated(candidate: Candidate): boolean {
  const {lines, above, delimiter, isRagged} = candidate;
  const dividesNothing = (line: string): boolean =>
    delimiter === '\t' || delimiter === '|'
      ? !line.replace(/^[\s|]+/, '').includes(delimiter)
      : line.indexOf(delimiter) === line.trimEnd().length - 1 || (/^\s/.test(line) && line.endsWith(delimiter));
  const opensWithFields =
    !isRagged && above.length === 0 && !dividesNothing(lines[0] as string) && hasHeader(candidate);
  return !opensWithFields && share(lines, dividesNothing) > (isRagged ? 0.3 : 0.7);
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

function isProse({lines, above, delimiter, isRagged, isSpaced}: Candidate): boolean {
  if (above !== '' && lines.every(line => LIST_ITEM.test(line))) return true;
  if (isRagged) return share(lines, line => !line.endsWith(delimiter) && SENTENCE_END.test(line)) > 0.5;
  if (!isSpaced || delimiter === '\t') return false;
  const isWordy = (line: string): boolean =>
    SENTENCE_END.test(line) || line.split(delimiter).some(value => value.trim().split(' ').length > 4);
  return share(lines, isWordy) > 0.3 || lines.length * (lines[0] as string).split(delimiter).length < 6;
}

/** Tabs line up text for the eye. In a table a run of them is empty fields, which its header has not. */
function isAligned({lines, above, delimiter, isRagged}: Candidate): boolean {
  if (delimiter !== '\t') return above !== '' && share(lines, line => /[^,;\t]\t+[^,;\t]/.test(line)) > 0.7;
  const hasRun = (line: string): boolean => /\t\t[^\t]/.test(line);
  if (isRagged)
    return (
      hasRun(lines[0] as string) || COMMENT.test(lines[0] as string) || share(lines, line => / \t|\t /.test(line)) > 0.2
    );
  return above !== '' && share(lines, hasRun) > 0.8 && hasRun(lines[0] as string);
}

function isDrawn({lines, above, delimiter}: Candidate): boolean {
  const isDrawing = (line: string): boolean => RULE.test(line) || HEX_DUMP.test(line) || line.startsWith('| ');
  return delimiter === '|' && (RULE.test(above) || lines.some(isDrawing));
}

export function isLookalike(candidate: Candidate): boolean {
  return [isOnlyPunctuated, isIndented, isProse, isCode, isChance, isLog, isAligned, isDrawn].some(test =>
    test(candidate),
  );
}
