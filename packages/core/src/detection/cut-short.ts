// Why an answer is unsettled: the file ended too soon, as opposed to a limit, damage or a second way to read it.
import type {Probe} from '../bytes/probe-types.js';
import type {FileTypeResult} from '../declarations/result.js';
import type {SourceProbe} from './source-probe.js';

/** A registered symbol, since `require` and `import` each load a copy of this package. */
const CUT_SHORT = Symbol.for('filepeek.cutShort');

/** Whether the file ended before the detection, or a trait that came out `null`, had what it needed. */
export const isCutShort = (type: FileTypeResult): boolean => CUT_SHORT in type;

/** The mark is not enumerable, so the result prints and compares as it would without. */
export function markCutShort(type: FileTypeResult): void {
  Object.defineProperty(type, CUT_SHORT, {value: true});
}

/**
 * For a reader that finds the file's end missing without reading beyond it. It changes no answer.
 * @param length What a whole file has at least, if that is known. A file that is as long is not cut.
 */
export function noteCutShort(probe: Probe, length = Infinity): void {
  (probe as SourceProbe).noteCut(length);
}
