import {readFile} from 'node:fs/promises';
import {text} from 'node:stream/consumers';
import {FileType} from '@filepeek/core';
import {plainText} from '@filepeek/detectors-text';
import {families} from '../families.js';
import {loadDatabase, loadDetectors} from './detectors.js';
import {get} from './get.js';
import {identify} from './identify.js';
import {EXIT, HELP, type Options, parseOptions} from './options.js';
import {Output, warn} from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

function listFormats({formats}: FileType, options: Options): string[] {
  return formats.map(format =>
    options.json ? JSON.stringify(format) : `${format.ext.padEnd(12)} ${format.mime.padEnd(48)} ${format.name}`,
  );
}

async function namesIn(lists: string[]): Promise<string[]> {
  const texts = await Promise.all(lists.map(list => (list === '-' ? text(process.stdin) : readFile(list, 'utf8'))));
  // Elsewhere a name may end in a carriage return, as macOS's "Icon\r" does.
  const lineEnd = process.platform === 'win32' ? /\r?\n/ : '\n';
  return texts.flatMap(each => each.split(lineEnd).filter(Boolean));
}

async function run(args: string[], output: Output): Promise<number> {
  const {options, operands} = parseOptions(args);
  const print = async (lines: string[]): Promise<number> => {
    for (const line of lines) await output.line(line);
    return EXIT.ok;
  };
  if (options.help) return print(HELP.split('\n'));
  if (options.version) return print([PACKAGE_VERSION]);
  const engine: FileType = FileType.create([
    await Promise.all((options.detector ?? []).map(loadDetectors)),
    families,
    options.charsets ? (await import('filepeek/charsets')).plainText : plainText,
    options.languages ? (await import('@filepeek/detectors-code')).code : [],
    await Promise.all((options['mime-info'] ?? []).map(loadDatabase)),
    options.traits ? (await import('@filepeek/traits')).traits : [],
  ]);
  if (options.list) return print(listFormats(engine, options));
  // After `--`, "get" is a file's name.
  if (operands[0] === 'get' && args[args.indexOf('get') - 1] !== '--') {
    if (options.exclude || options.summary) throw new Error('--exclude and --summary are not for get');
    return get(operands.slice(1), engine, options, output);
  }
  if (options.output !== undefined || options.overwrite || options.maxSize !== undefined)
    throw new Error('--output, --overwrite and --max-size are for get');
  const lists = options['files-from'];
  if (lists || operands.length > 0)
    return identify([...(await namesIn(lists ?? [])), ...operands], engine, options, output);
  process.stderr.write(`${HELP}\n`);
  return EXIT.error;
}

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const output = new Output();
  try {
    const exitCode = await run(args, output);
    await output.flush();
    return exitCode;
  } catch (error) {
    warn((error as Error).message);
    return EXIT.error;
  }
}
