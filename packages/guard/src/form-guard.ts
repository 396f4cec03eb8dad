// A guard for a browser's form. It knows only a few formats, so it refuses where a full guard would look further.
import {type Detector, FileType, type FileTypeResult, type Format, type TraitsOf} from '@filepeek/core';
import {PARTIAL_KNOWLEDGE} from './facts/mime-types.js';
import {createCheckParts} from './guard.js';
import {acceptOf} from './rules/accept.js';
import type {GuardOptions, MaxSize, TypedGuard} from './types.js';

export interface FormGuardOptions<Formats extends readonly Detector[] = readonly Detector[]>
  extends Omit<GuardOptions<MaxSize, TraitsOf<Formats>>, 'fileType'> {
  /** The formats to detect, and the traits that the rules need. */
  readonly formats: Formats;
}

export type FormGuard<Type extends FileTypeResult = FileTypeResult> = Pick<TypedGuard<Type>, 'check' | 'accept'>;

/** A fallback is reliable only once all other formats are ruled out: a zip may have a PDF in its first kilobyte. */
function withoutFallback(detector: Detector): Detector {
  if (Array.isArray(detector)) return detector.map(withoutFallback);
  const format = detector as Format;
  return format.fallback && !format.parent ? {...format, fallback: undefined} : detector;
}

/** Makes a small guard that refuses any name or MIME type that it cannot confirm. Throws if a rule matches no format. */
export function createFormGuard<const Formats extends readonly Detector[]>({
  formats,
  ...rules
}: FormGuardOptions<Formats>): FormGuard<FileTypeResult & TraitsOf<Formats>> {
  if (!Array.isArray(formats)) throw new TypeError(`Expected formats to be a list, got ${typeof formats}`);
  const options = {...rules, fileType: FileType.create(withoutFallback(formats))} as GuardOptions<MaxSize>;
  const {check, judge} = createCheckParts(options, PARTIAL_KNOWLEDGE);
  return Object.freeze({check, accept: acceptOf(judge.settings.policy)}) as FormGuard<
    FileTypeResult & TraitsOf<Formats>
  >;
}
