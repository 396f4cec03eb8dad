// What the portable entry and Node's have in common.
export {judgeName, type NameStanding} from './decision/claims.js';
export {safeName} from './decision/stored-name.js';
export {createFormGuard, type FormGuard, type FormGuardOptions} from './form-guard.js';
export {type ResponseHeaders, type ResponseOptions, responseHeaders, type ServedType} from './response-headers.js';
export {needsPlainText, type Rules} from './rules/read-rules.js';
export type {
  CheckOptions,
  Claims,
  Guard,
  Guarded,
  GuardOptions,
  MaxSize,
  SavedFile,
  Source,
  TypedGuard,
} from './types.js';
export {
  type Acceptance,
  type ExplainedRefusal,
  GuardError,
  type Refusal,
  type RefusalCode,
  type RefusalDetails,
  type RefusalMessages,
  type RefusalReason,
  type TypedVerdict,
  type Verdict,
} from './verdict.js';
