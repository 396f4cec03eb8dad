import type {TraitReader} from '@filepeek/core';

/** One trait's readers, by the id of a format. */
export type Readers<Value> = Readonly<Record<string, TraitReader<Value>>>;

/**
 * A bundler keeps a spread at the top of a module, and with it every reader. It drops this call if its trait is unused.
 * @__NO_SIDE_EFFECTS__
 */
export function merged<Value>(...tables: Readers<Value>[]): Readers<Value> {
  return Object.assign({}, ...tables);
}
