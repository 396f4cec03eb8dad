import {parseArgs} from 'node:util';

export const HELP = `Usage: filepeek [options] FILE|DIR|URL|-...
       filepeek get URL [--allow RULES] [-o PATH]

Tells what files really are, from their bytes.

  -b, --brief            do not print file names
      --mime-type        print the MIME type
      --extension        print the extension
      --json             print a line of JSON for each file
  -r, --recursive        go into directories; symbolic links in them are not followed
      --mismatch         print only the files whose extension is wrong for their content
      --allow RULES      allow only these: a comma-separated list of extensions, MIME types or wildcards
      --detector MODULE  try the detectors that this module exports first
      --list             list the known formats
  -h, --help             print this help
  -v, --version          print the version

For get:
  -o, --output PATH      a file or a directory (default: the current one)
      --overwrite        replace an existing file
      --max-size BYTES   refuse a larger download

Exit codes: 0; 1 for a refusal or a mismatch; 2 for an error.`;

export const EXIT = {ok: 0, refused: 1, error: 2} as const;

export interface Options {
  readonly brief?: boolean;
  readonly 'mime-type'?: boolean;
  readonly extension?: boolean;
  readonly json?: boolean;
  readonly recursive?: boolean;
  readonly mismatch?: boolean;
  readonly allow?: string[] | undefined;
  readonly detector?: string[];
  readonly list?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
  readonly output?: string;
  readonly overwrite?: boolean;
  readonly 'max-size'?: string;
}

export function parseOptions(args: string[]): {options: Options; operands: string[]} {
  const flag = {type: 'boolean'} as const;
  const {values, positionals} = parseArgs({
    args,
    allowPositionals: true,
    options: {
      brief: {...flag, short: 'b'},
      'mime-type': flag,
      extension: flag,
      json: flag,
      recursive: {...flag, short: 'r'},
      mismatch: flag,
      allow: {type: 'string', multiple: true},
      detector: {type: 'string', multiple: true},
      list: flag,
      help: {...flag, short: 'h'},
      version: {...flag, short: 'v'},
      output: {type: 'string', short: 'o'},
      overwrite: flag,
      'max-size': {type: 'string'},
    },
  });
  return {options: {...values, allow: values.allow?.flatMap(rules => rules.split(','))}, operands: positionals};
}
