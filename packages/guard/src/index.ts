import {FULL_KNOWLEDGE} from './facts/mime-types.js';
import {createParts} from './guard.js';
import type {Guard, GuardOptions} from './types.js';

export * from './shared-exports.js';

/** Makes a guard. Throws if a rule matches no format of the engine. */
export function createGuard(options: GuardOptions): Guard {
  const {check, stream, judge} = createParts(options, FULL_KNOWLEDGE);
  const save = (): Promise<never> =>
    Promise.reject(new Error('Files can only be saved where there is node:fs. Use stream().'));
  return Object.freeze({check, stream, judge, save});
}
