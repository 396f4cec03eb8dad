// A guard for a browser's form. It knows only a few formats, so it refuses where a full guard would look further.
import {type Detector, FileType, type Format} from '@filepeek/core';
import {PARTIAL_KNOWLEDGE} from './facts/mime-types.js';
import {createParts} from './guard.js';
import type {Guard, GuardOptions} from './types.js';

export interface FormGuardOptions extends Omit<GuardOptions, 'fileType'> {
  /** The formats to detect, and the traits that the rules need. */
  readonly formats: readonly Detector[];
}

export type FormGuard = Pick<Guard, 'check'>;

/** A fallback is right only after all other formats have said no: a zip may have a PDF in its first kilobyte. */
function withoutFallback(detector: Detector): Detector {
  if (Array.isArray(detector)) return detector.map(withoutFallback);
  const format = detector as Format;
  return format.fallback && !format.parent ? {...format, fallback: undefined} : detector;
}

/** Makes a small guard that refuses any name or MIME type that it cannot confirm. Throws if a rule matches no format. */
export function createFormGuard({formats, ...rules}: FormGuardOptions): FormGuard {
  if (!Array.isArray(formats)) throw new TypeError(`Expected formats to be a list, got ${typeof formats}`);
  const {check} = createParts({...rules, fileType: FileType.create(withoutFallback(formats))}, PARTIAL_KNOWLEDGE);
  return Object.freeze({check});
}
