import type {DetectOptions} from '../bytes/abort.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import type {FileTypeResult} from '../declarations/result.js';
import type {Source} from '../sources/source.js';

/** What an engine's calls have in common, once they have opened their source. */
export interface EngineCore {
  readonly limits: ResolvedLimits;
  detect(source: Source, options?: DetectOptions): Promise<FileTypeResult | undefined>;
  detectSync(source: Source): FileTypeResult | undefined;
}

/** The key of an engine's core. A registered symbol, since `require` and `import` each load a copy of this package. */
export const CORE: symbol = Symbol.for('filepeek.core');

/** A copy or a wrapper of an engine has no core, so callers fall back to its public methods. */
export const coreOf = (engine: object): EngineCore | undefined => Object.getOwnPropertyDescriptor(engine, CORE)?.value;

/** Unwraps a source's own error from the `DetectorError` of whichever detector was reading. */
export const ownErrorOf = ({failure}: {readonly failure: unknown}, error: unknown): unknown =>
  (error as Error | undefined)?.name === 'DetectorError' && failure !== undefined && (error as Error).cause === failure
    ? failure
    : error;
