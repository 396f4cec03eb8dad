import {toGuard} from './guard.js';
import {save} from './node/save.js';
import type {GuardOptions, MaxSize, TypedGuard} from './types.js';

export * from './shared-exports.js';

export function createGuard(options: GuardOptions<MaxSize>): TypedGuard {
  return toGuard(options, parts => save.bind(undefined, parts));
}
