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

/** An engine's key for it. A registered symbol, since `require` and `import` each load a copy of this package. */
export const CORE: symbol = Symbol.for('filepeek.core');

/** A copy or a wrapper of an engine has none, so its own methods are called. */
export const coreOf = (engine: object): EngineCore | undefined => Object.getOwnPropertyDescriptor(engine, CORE)?.value;

/** A source's own error passes through as it is, whichever detector was reading. */
export const ownErrorOf = ({failure}: {readonly failure: unknown}, error: unknown): unknown =>
  (error as Error | undefined)?.name === 'DetectorError' && failure !== undefined && (error as Error).cause === failure
    ? failure
    : error;
