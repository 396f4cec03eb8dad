import type {Format} from '@filepeek/core';
import {type Problem, parseDatabase} from './database.js';
import {toFormats} from './formats.js';

export type {Problem};

export type LoadedFormats = readonly Format[] & {
  /** The rules that were left out, because they cannot be expressed. */
  readonly problems: readonly Problem[];
};

/** Formats for `fileType.append`, from the text of a shared-mime-info or Tika database. Throws if it is not one. */
export function loadMimeInfo(xml: string): LoadedFormats {
  const {types, problems} = parseDatabase(xml);
  return Object.freeze(Object.assign(toFormats(types), {problems}));
}
