import {classOf, wrongArgument} from '@filepeek/core/internal';
import type {GuardOptions, MaxSize} from './types.js';

const OPTIONS = [
  'fileType',
  'allow',
  'deny',
  'denyTraits',
  'maxSize',
  'maxPixels',
  'rule',
  'onMismatch',
  'onInconclusive',
];

function validateChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value as string))
    throw new TypeError(`Expected ${option} to be ${choices.join(' or ')}, got ${JSON.stringify(value)}`);
}

function validateLimit(option: string, value: unknown, unit: string): void {
  if (value !== undefined && !(typeof value === 'number' && value >= 0))
    throw new TypeError(`Expected ${option} to be a number of ${unit}, got ${value}`);
}

export function validate(options: GuardOptions<MaxSize>): void {
  const unknown = Object.keys(options ?? {}).find(key => !OPTIONS.includes(key));
  if (unknown) throw new TypeError(`Expected the options ${OPTIONS.join(', ')}, got ${unknown}`);
  if (!options?.fileType?.formats) {
    throw new TypeError("Expected an engine as the option fileType. The guard in 'filepeek/guard' has one by default.");
  }
  const {maxSize, rule} = options;
  // `Object.entries` finds no rules in a Map or an array, which would silently mean no limit.
  if (classOf(maxSize) !== 'Object') validateLimit('maxSize', maxSize, 'bytes');
  else
    for (const [key, limit] of Object.entries(maxSize as object))
      validateLimit(`maxSize["${key}"]`, limit ?? null, 'bytes');
  if (rule !== undefined && typeof rule !== 'function') throw wrongArgument('rule to be a function', rule);
  validateLimit('maxPixels', options.maxPixels, 'pixels');
  validateChoice('onMismatch', options.onMismatch, ['refuse', 'rename']);
  validateChoice('onInconclusive', options.onInconclusive, ['refuse', 'read-on']);
}
