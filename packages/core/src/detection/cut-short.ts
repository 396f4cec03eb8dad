// Tells a truncated file from the other causes of an `incomplete` result: a limit, damage or ambiguity.
import type {Probe} from '../bytes/probe-types.js';
import type {FileTypeResult} from '../declarations/result.js';
import type {SourceProbe} from './source-probe.js';

/** A registered symbol, since `require` and `import` each load a copy of this package. */
const CUT_SHORT = Symbol.for('filepeek.cutShort');

/** Whether truncation left the result `incomplete` or a trait `null`. */
export const isCutShort = (type: FileTypeResult): boolean => CUT_SHORT in type;

/** The mark is not enumerable, so it does not affect how the result prints or compares. */
export function markCutShort(type: FileTypeResult): void {
  Object.defineProperty(type, CUT_SHORT, {value: true});
}

/**
 * Reports truncation that a reader noticed without reading past the end. It does not change the detected type.
 * @param length The least length of a complete file, if known. A file of that length or more is not truncated.
 */
export function noteCutShort(probe: Probe, length = Infinity): void {
  (probe as SourceProbe).noteCut(length);
}
