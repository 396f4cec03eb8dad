// Shared by filepeek's own packages. Not public API: it may change in any release.
export {withUrl} from './detect-url.js';
