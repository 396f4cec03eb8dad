import type {GuardOptions} from './types.js';

const OPTIONS = ['fileType', 'allow', 'deny', 'denyTraits', 'maxSize', 'maxPixels', 'onMismatch', 'onInconclusive'];

function validateChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value as string))
    throw new TypeError(`Expected ${option} to be ${choices.join(' or ')}, got ${JSON.stringify(value)}`);
}

function validateLimit(option: string, value: unknown, unit: string): void {
  if (value !== undefined && !(typeof value === 'number' && value >= 0))
    throw new TypeError(`Expected ${option} to be a number of ${unit}, got ${value}`);
}

export function validate(options: GuardOptions): void {
  const unknown = Object.keys(options ?? {}).find(key => !OPTIONS.includes(key));
  if (unknown) throw new TypeError(`Expected the options ${OPTIONS.join(', ')}, got ${unknown}`);
  if (!options?.fileType?.formats) {
    throw new TypeError("Expected an engine as the option fileType. The guard in 'filepeek/guard' has one by default.");
  }
  validateLimit('maxSize', options.maxSize, 'bytes');
  validateLimit('maxPixels', options.maxPixels, 'pixels');
  validateChoice('onMismatch', options.onMismatch, ['refuse', 'rename']);
  validateChoice('onInconclusive', options.onInconclusive, ['refuse', 'read-on']);
}
