import type {FileTypeResult} from '@filepeek/core';
import {toGuard} from './guard.js';
import type {GuardOptions, MaxSize, TypedGuard} from './types.js';

export * from './shared-exports.js';

const cannotSave = (): Promise<never> =>
  Promise.reject(new Error('Files can only be saved where there is node:fs. Use stream().'));

/** Makes a guard. Throws if a rule matches no format of the engine. */
export function createGuard<Traits = unknown>(
  options: GuardOptions<MaxSize, Traits>,
): TypedGuard<FileTypeResult & Traits> {
  return toGuard(options as GuardOptions<MaxSize>, () => cannotSave) as TypedGuard<FileTypeResult & Traits>;
}
