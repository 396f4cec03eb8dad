import {FULL_KNOWLEDGE} from './facts/mime-types.js';
import {createParts} from './guard.js';
import {save} from './node/save.js';
import type {Guard, GuardOptions} from './types.js';

export * from './shared-exports.js';

export function createGuard(options: GuardOptions): Guard {
  const parts = createParts(options, FULL_KNOWLEDGE);
  const {check, stream, judge} = parts;
  return Object.freeze<Guard>({check, stream, judge, save: (...parameters) => save(parts, ...parameters)});
}
