import type {FileType} from '@filepeek/core';
import type {Refusal} from '@filepeek/guard';
import {createExclusion} from './exclude.js';
import {toLine} from './lines.js';
import {EXIT, type Options} from './options.js';
import {inspect, type Subject} from './subjects.js';
import {Summary} from './summary.js';
import {type Output, warn} from './terminal.js';

export async function identify(
  operands: string[],
  engine: FileType,
  options: Options,
  output: Output,
): Promise<number> {
  const {allow, deny} = options;
  // Loaded only if it is used, as start-up time counts for a command.
  const guards = allow || deny || options.mismatch ? await import('@filepeek/guard') : undefined;
  const rules = (allow || deny) && guards?.createGuard({fileType: engine, allow, deny, onMismatch: 'rename'});
  const names = options.mismatch ? guards?.createGuard({fileType: engine}) : undefined;

  function findRefusal({type, name, special}: Subject): Refusal | undefined {
    const isLie = names && guards?.judgeName(name, type, engine.formats) === 'contradicted';
    const byName = isLie ? names.judge(type, {name}) : undefined;
    if (byName && !byName.ok) return byName;
    const byRules = special?.mime === 'inode/directory' ? undefined : rules?.judge(type, {name});
    return byRules?.ok === false ? byRules : undefined;
  }

  const inspector = {engine, options, isExcluded: createExclusion(options.exclude ?? [])};
  const summary = options.summary ? new Summary(options) : undefined;
  let exitCode: number = EXIT.ok;
  for (const operand of operands) {
    for await (const subject of await inspect(operand, inspector)) {
      if (output.isClosed) return exitCode;
      if (subject.error) {
        exitCode = EXIT.error;
        if (options.json && !summary)
          await output.line(JSON.stringify({path: subject.label, error: subject.error.message}));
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
      if (options.mismatch && !refusal) continue;
      const finding = {encoding: options['mime-encoding'] ? 'binary' : undefined, ...subject, refusal};
      if (summary) summary.add(finding);
      else await output.write(toLine(finding, options));
    }
  }
  for (const line of summary?.lines() ?? []) await output.line(line);
  return exitCode;
}
