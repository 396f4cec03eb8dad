// Shared by filepeek's own packages. Not public API: it may change in any release.

export {FULL_KNOWLEDGE} from './facts/mime-types.js';
export {createParts, type GuardParts} from './guard.js';
export {readOpening} from './opening.js';
export {tooLarge} from './refusals.js';
export {sizeLimited} from './streams/size-limit.js';
