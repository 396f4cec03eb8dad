// What the portable entry and Node's have in common.
export type {Claims} from './claims.js';
export {judgeName, type NameStanding} from './names/judge-name.js';
export {needsPlainText, type Rules} from './rules.js';
export {safeName} from './safe-name.js';
export type {Source} from './sources.js';
export type {CheckOptions, Guard, Guarded, GuardOptions, SavedFile} from './types.js';
export {type Acceptance, GuardError, type Refusal, type RefusalCode, type Verdict} from './verdict.js';
