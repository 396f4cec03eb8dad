// What the portable entry and Node's have in common.
export {judgeName, type NameStanding} from './decision/claims.js';
export {safeName} from './decision/stored-name.js';
export {createFormGuard, type FormGuard, type FormGuardOptions} from './form-guard.js';
export {type ResponseHeaders, type ResponseOptions, responseHeaders, type ServedType} from './response-headers.js';
export {needsPlainText, type Rules} from './rules/read-rules.js';
export type {CheckOptions, Claims, Guard, Guarded, GuardOptions, SavedFile, Source} from './types.js';
export {type Acceptance, GuardError, type Refusal, type RefusalCode, type Verdict} from './verdict.js';
