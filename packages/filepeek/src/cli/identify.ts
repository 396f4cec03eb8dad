import type {FileType} from '@filepeek/core';
import type {Refusal} from '@filepeek/guard';
import {EXIT, type Options} from './options.js';
import {inspect, type Subject} from './subjects.js';
import {type Output, warn} from './terminal.js';

const UNKNOWN_MIME = 'application/octet-stream';

function describe({type, special}: Subject, options: Options): string {
  if (options['mime-type']) return (type ?? special)?.mime ?? UNKNOWN_MIME;
  if (options.extension) return type?.ext ?? '???';
  if (!type) return special?.name ?? 'unknown';
  return `${type.name} (${[type.ext, type.mime, type.charset, type.incomplete && 'incomplete'].filter(Boolean).join(', ')})`;
}

function toLine(subject: Subject, refusal: Refusal | undefined, options: Options): string {
  const {label, type, special} = subject;
  if (options.json) {
    const facts = type ?? {ext: null, mime: special?.mime ?? null, name: special?.name ?? 'unknown'};
    return JSON.stringify({path: label, ...facts, ...(refusal && {code: refusal.code, message: refusal.message})});
  }
  const isTerse = options['mime-type'] || options.extension;
  const text = refusal && !isTerse ? `${refusal.code}: ${refusal.message}` : describe(subject, options);
  return options.brief ? text : `${label}: ${text}`;
}

export async function identify(
  operands: string[],
  engine: FileType,
  options: Options,
  output: Output,
): Promise<number> {
  // Loaded only if it is used, as start-up time counts for a command.
  const guards = options.allow || options.mismatch ? await import('@filepeek/guard') : undefined;
  const rules = options.allow && guards?.createGuard({fileType: engine, allow: options.allow, onMismatch: 'rename'});
  const names = options.mismatch ? guards?.createGuard({fileType: engine}) : undefined;

  function findRefusal({type, name, special}: Subject): Refusal | undefined {
    const isLie = names && guards?.judgeName(name, type, engine.formats) === 'contradicted';
    const byName = isLie ? names.judge(type, {name}) : undefined;
    if (byName && !byName.ok) return byName;
    const byRules = special?.mime === 'inode/directory' ? undefined : rules?.judge(type, {name});
    return byRules?.ok === false ? byRules : undefined;
  }

  const inspector = {engine, canBeSync: !options.detector, isRecursive: !!options.recursive};
  let exitCode: number = EXIT.ok;
  for (const operand of operands) {
    for await (const subject of await inspect(operand, inspector)) {
      if (output.isClosed) return exitCode;
      if (subject.error) {
        exitCode = EXIT.error;
        if (options.json) await output.line(JSON.stringify({path: subject.label, error: subject.error.message}));
        warn(`${subject.label}: ${subject.error.message}`);
        continue;
      }
      if (options.mismatch && subject.special?.mime === 'inode/directory') {
        exitCode = EXIT.error;
        warn(`${subject.label}: is a directory. Add -r to check the files in it`);
        continue;
      }
      const refusal = findRefusal(subject);
      if (refusal) exitCode = Math.max(exitCode, EXIT.refused);
      if (refusal || !options.mismatch) await output.line(toLine(subject, refusal, options));
    }
  }
  return exitCode;
}
