import {createGuard as create, type Guard, type GuardOptions as Options} from '@filepeek/guard';
import {type WithDefaultEngine, withDefaultEngine} from './default-engine.js';

export type {
  Acceptance,
  CheckOptions,
  Claims,
  Guard,
  Guarded,
  NameStanding,
  Refusal,
  RefusalCode,
  ResponseHeaders,
  ResponseOptions,
  Rules,
  SavedFile,
  ServedType,
  Source,
  Verdict,
} from '@filepeek/guard';
export {GuardError, judgeName, responseHeaders, safeName} from '@filepeek/guard';

export type GuardOptions = WithDefaultEngine<Options>;

/** Makes a guard, by default on the full engine. Throws if a rule matches no format. */
export function createGuard(options?: GuardOptions): Guard {
  return create(withDefaultEngine(options));
}
