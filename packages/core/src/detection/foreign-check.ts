import {wrongArgument} from '../bytes/arguments.js';
import type {Check, Verdict} from '../declarations/define-format.js';
import type {Answer, ForeignDetector} from '../declarations/foreign-detector.js';
import {type FileTypeResult, KINDS} from '../declarations/result.js';
import {openCursor} from './open-cursor.js';
import type {SourceProbe} from './source-probe.js';

/** Completes an answer with the facts of the known format it names, so that a plug-in's svg is still `active`. */
function toResult(answer: Answer, formats: readonly FileTypeResult[]): FileTypeResult {
  const {ext, mime} = answer;
  if (!ext || typeof mime !== 'string') throw wrongArgument('{ext, mime} or undefined', answer);
  const goesBy = (name: string) => (format: FileTypeResult) =>
    [format.ext, format.mime, ...format.aliases].includes(name);
  const sameType = formats.filter(goesBy(mime));
  const known = sameType.find(goesBy(ext));
  const kind = KINDS.find(each => mime.startsWith(`${each}/`)) ?? 'data';
  const active = sameType.some(format => format.active);
  return {id: ext, name: ext, kind, aliases: Object.freeze([]), active, ...known, ...answer};
}

export function foreignCheck(detector: ForeignDetector, formats: readonly FileTypeResult[]): Check {
  return function* (_head, probe) {
    let result: FileTypeResult | undefined;
    yield async () => {
      const failures: unknown[] = [];
      const cursor = await openCursor(probe as SourceProbe, error => failures.push(error));
      try {
        const answer = await (typeof detector === 'function' ? detector(cursor) : detector.detect(cursor));
        if (answer) result = toResult(answer, formats);
      } catch (error) {
        // Compared by name, since the detector may use its own copy of strtok3.
        if ((error as Error | undefined)?.name !== 'EndOfStreamError') failures.push(error);
      }
      if (failures.length > 0) throw failures[0];
    };
    // The detection merges a verdict over the format's fields. A foreign detector has no format, so it supplies all.
    return result as Verdict;
  };
}
