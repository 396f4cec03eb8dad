// Shared by filepeek's own packages. No promise covers it.
export {withUrl} from './detect-url.js';
