// Shared by filepeek's own packages. No promise covers it.
export {hasMethod, wrongArgument} from './bytes/arguments.js';
export {finished, isTask} from './bytes/probe-types.js';
export type {DeclaredResult, Fact} from './declarations/result.js';
