import type {Task} from '@filepeek/core';
import type {Dictionary, Reference} from './values.js';

/**
 * An object's stated offset, or the object stream that holds it. `free` if deleted, `unlisted` if an older section may have it,
 * and `undefined` if unreadable.
 */
export type Entry = number | Reference | 'free' | 'unlisted' | undefined;

/** A cross-reference section, of which one is added with each update (ISO 32000-1, 7.5.6). */
export interface Section {
  readonly trailer: Dictionary;
  readonly start: number;
  readonly end: number;
  entryOf(objectNumber: number): Task<Entry>;
  /** Whether every entry is well formed. A single bad one makes qpdf search the file for another trailer. */
  isIntact(): Task<boolean>;
}
