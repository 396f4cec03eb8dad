import type {FileType, FileTypeResult, TraitsOf} from '@filepeek/core';
import {createGuard as create, type MaxSize, type GuardOptions as Options, type TypedGuard} from '@filepeek/guard';
import type {traits} from '@filepeek/traits';
import {awaitingTraits} from './awaiting-traits.js';
import {type WithDefaultEngine, withDefaultEngine} from './default-engine.js';
import {waitsForTraits} from './lazy-traits.js';

export type {
  Acceptance,
  CheckOptions,
  Claims,
  ExplainedRefusal,
  Guard,
  Guarded,
  MaxSize,
  NameStanding,
  Refusal,
  RefusalCode,
  RefusalDetails,
  RefusalMessages,
  RefusalReason,
  ResponseHeaders,
  ResponseOptions,
  Rules,
  SavedFile,
  ServedType,
  Source,
  TypedGuard,
  TypedVerdict,
  Verdict,
} from '@filepeek/guard';
export {GuardError, judgeName, responseHeaders, safeName} from '@filepeek/guard';

type BuiltInTraits = TraitsOf<typeof traits>;

/** `GuardOptions<MaxSize>` also has a `maxSize` for each type. */
export type GuardOptions<Size extends MaxSize = number, Traits = unknown> = Omit<
  Options<Size, Traits & BuiltInTraits>,
  'fileType'
> & {
  readonly fileType?: FileType<FileTypeResult, Traits> | undefined;
};

/** Options for which the guard adds traits to its engine. */
type AboutTraits =
  {readonly maxPixels: number} | {readonly denyTraits: string | readonly string[]} | {readonly rule: unknown};

/** Makes a guard, by default on the full engine. Throws if a rule matches no format. */
export function createGuard<Traits = unknown>(
  options: GuardOptions<MaxSize, Traits> & AboutTraits,
): TypedGuard<FileTypeResult & Traits & BuiltInTraits>;
export function createGuard<Traits = unknown>(
  options?: GuardOptions<MaxSize, Traits>,
): TypedGuard<FileTypeResult & Traits & Partial<BuiltInTraits>>;
export function createGuard(options?: GuardOptions<MaxSize>): TypedGuard {
  const complete = withDefaultEngine(options as WithDefaultEngine<Options<MaxSize>>);
  const guard = create(complete);
  return waitsForTraits(complete.fileType) ? awaitingTraits(guard) : guard;
}
