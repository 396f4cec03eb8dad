import {parseArgs} from 'node:util';

export const HELP = `Usage: filepeek [options] FILE|DIR|URL|-...
       filepeek get URL [--allow RULES] [-o PATH]

Tells what files really are, from their bytes.

  -b, --brief            do not print file names
  -i, --mime             print the MIME type and the encoding
      --mime-type        print the MIME type
      --mime-encoding    print the encoding
      --extension        print the extension
      --json             print a line of JSON for each file
      --summary          print how many files there are of each type, instead of a line for each
      --traits           also tell of a password, macros, animation, size in pixels and orientation
      --charsets         name legacy encodings, such as windows-1250 and shift_jis
      --languages        guess the language of source code and markup
  -0, --print0           print a NUL after each name; if given twice, after each answer too
  -N, --no-pad           accepted for scripts that use file(1); names are never padded
  -f, --files-from LIST  read names from this file, one on each line (- for standard input)
  -r, --recursive        go into directories
  -L, --dereference      follow symbolic links in directories too
      --exclude GLOB     skip the files and directories that match; may be repeated
      --mismatch         print only the files whose extension is wrong for their content
      --allow RULES      allow only these: a comma-separated list of extensions, MIME types or wildcards
      --deny RULES       refuse these
      --timeout SECONDS  give up on a URL or a pipe after this time
      --detector MODULE  try the detectors that this module exports first
      --mime-info FILE   also use the rules of a shared-mime-info or Tika database
      --list             list the known formats
  -h, --help             print this help
  -v, --version          print the version

For get:
  -o, --output PATH      a file, a directory (default: the current one), or - for standard output
      --overwrite        replace an existing file
      --max-size SIZE    refuse a larger download: bytes, or with K, M or G (powers of 1,024)

Exit codes: 0; 1 for a refusal or a mismatch; 2 for an error.`;

export const EXIT = {ok: 0, refused: 1, error: 2} as const;

const FLAG = {type: 'boolean'} as const;
const VALUE = {type: 'string'} as const;
const VALUES = {type: 'string', multiple: true} as const;

const DEFINITIONS = {
  brief: {...FLAG, short: 'b'},
  mime: {...FLAG, short: 'i'},
  'mime-type': FLAG,
  'mime-encoding': FLAG,
  extension: FLAG,
  json: FLAG,
  summary: FLAG,
  traits: FLAG,
  charsets: FLAG,
  languages: FLAG,
  print0: {...FLAG, short: '0', multiple: true},
  'no-pad': {...FLAG, short: 'N'},
  'files-from': {...VALUES, short: 'f'},
  recursive: {...FLAG, short: 'r'},
  dereference: {...FLAG, short: 'L'},
  exclude: VALUES,
  mismatch: FLAG,
  allow: VALUES,
  deny: VALUES,
  timeout: VALUE,
  detector: VALUES,
  'mime-info': VALUES,
  list: FLAG,
  help: {...FLAG, short: 'h'},
  version: {...FLAG, short: 'v'},
  output: {...VALUE, short: 'o'},
  overwrite: FLAG,
  'max-size': VALUE,
} as const;

type Values = ReturnType<typeof parseArgs<{options: typeof DEFINITIONS}>>['values'];

export interface Options extends Readonly<Omit<Values, 'allow' | 'deny' | 'timeout' | 'max-size'>> {
  readonly allow: string[] | undefined;
  readonly deny: string[] | undefined;
  /** In milliseconds. */
  readonly timeout: number | undefined;
  readonly maxSize: number | undefined;
}

function parseSize(text: string): number {
  const [, number, prefix = ''] = /^(\d+(?:\.\d+)?(?:e\d+)?|Infinity) ?(?:([KMGT])i?)?B?$/i.exec(text) ?? [];
  if (!number) throw new Error(`--max-size takes a size such as 500000 or 10M, not "${text}"`);
  return Math.floor(Number(number) * 1024 ** ['', 'K', 'M', 'G', 'T'].indexOf(prefix.toUpperCase()));
}

function parseSeconds(text: string): number {
  const seconds = Number(text.replace(/s$/, ''));
  if (!(seconds > 0 && seconds < 2e6)) throw new Error(`--timeout takes a number of seconds, not "${text}"`);
  return Math.ceil(seconds * 1000);
}

/** Node's own messages for these mistakes run over several lines. */
function checkUsage(args: string[]): void {
  for (const token of parseArgs({args, options: DEFINITIONS, strict: false, tokens: true}).tokens) {
    if (token.kind !== 'option') continue;
    const {name, rawName, value, inlineValue} = token;
    if (!Object.hasOwn(DEFINITIONS, name)) throw new Error(`unknown option ${rawName}. See filepeek --help`);
    const takesValue = DEFINITIONS[name as keyof typeof DEFINITIONS].type === 'string';
    const hasValue = value !== undefined && (inlineValue || !/^-./.test(value));
    if (takesValue !== hasValue)
      throw new Error(`${rawName} ${takesValue ? 'needs a' : 'takes no'} value. See filepeek --help`);
  }
}

export function parseOptions(args: string[]): {options: Options; operands: string[]} {
  checkUsage(args);
  const {values, positionals} = parseArgs({args, allowPositionals: true, options: DEFINITIONS});
  const {timeout, 'max-size': maxSize} = values;
  if (values.summary && (values.traits || values.print0))
    throw new Error('--summary cannot be combined with --traits or --print0');
  const options = {
    ...values,
    ...(values.mime && {'mime-type': true, 'mime-encoding': true}),
    allow: values.allow?.flatMap(rules => rules.split(',')),
    deny: values.deny?.flatMap(rules => rules.split(',')),
    timeout: timeout === undefined ? undefined : parseSeconds(timeout),
    maxSize: maxSize === undefined ? undefined : parseSize(maxSize),
  };
  return {options, operands: positionals};
}
