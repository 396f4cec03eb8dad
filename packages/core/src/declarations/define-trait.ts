import {wrongArgument} from '../bytes/arguments.js';
import type {Probe, Task} from '../bytes/probe-types.js';
import type {View} from '../bytes/view.js';
import type {FileTypeResult} from './result.js';

/** A trait's value; `null` if it could not be read, and `undefined` if it does not apply to this file. */
type Reading<Value> = Value | null | undefined;

/** Reads a trait from a file whose format is known. To read beyond the head, write it as a generator. */
export type TraitReader<Value> = (
  head: View,
  probe: Probe,
  type: FileTypeResult,
) => Reading<Value> | Task<Reading<Value>>;

export interface TraitDeclaration<Name extends string, Value> {
  /** Its key in a result's `traits`. */
  readonly name: Name;
  /** Completes a guard's refusal message after "This PDF", for example `has a watermark`. */
  readonly wording?: string;
  /** Keyed by format id. A format that is not listed uses its parent's reader. */
  readonly readers: Readonly<Record<string, TraitReader<Value>>>;
}

/** What `defineTrait` returns. */
export interface Trait<Name extends string = string, Value = unknown> {
  readonly id: Name;
  readonly wording?: string | undefined;
  /** `undefined` if the trait does not apply to the format. */
  readerFor(type: FileTypeResult): TraitReader<Value> | undefined;
}

/**
 * Declares a fact that a file's headers state, and how to read it from each format.
 * @__NO_SIDE_EFFECTS__
 */
export function defineTrait<const Name extends string, Value>({
  name,
  wording,
  readers,
}: TraitDeclaration<Name, Value>): Trait<Name, NonNullable<Value>> {
  if (!name || typeof name !== 'string') throw wrongArgument('a name for the trait', name);
  const byId = new Map(Object.entries(readers ?? {}));
  if (!readers || [...byId.values()].some(reader => typeof reader !== 'function'))
    throw wrongArgument(`functions as the readers of ${name}`, readers);
  const readerFor = (type?: FileTypeResult): unknown => type && (byId.get(type.id) ?? readerFor(type.parent));
  return Object.freeze({id: name, readerFor, ...(wording && {wording})}) as Trait<Name, NonNullable<Value>>;
}
