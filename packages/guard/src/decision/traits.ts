// Applies the trait rules to a file whose type and claims have passed.
import type {Trait, FileTypeResult as Type} from '@filepeek/core';
import type {Catalogue} from '../facts/catalogue.js';
import {deniedTrait, tooManyPixels, unreadSize, unreadTrait} from '../refusals.js';
import type {ExplainedRefusal as Refusal} from '../verdict.js';

export interface TraitRules {
  readonly denied: readonly Trait[];
  readonly maxPixels: number | undefined;
}

/** A result from an engine without traits has no values, so every applicable trait counts as unreadable. */
function readingOf(trait: Trait, type: Type): unknown {
  if (type.traits) return (type.traits as Record<string, unknown>)[trait.id];
  return trait.readerFor(type) && null;
}

/** A definite violation is reported before a trait that could not be read. */
export function refusalByTraits(
  type: Type,
  {denied, maxPixels}: TraitRules,
  catalogue: Catalogue,
): Refusal | undefined {
  const present = denied.find(trait => readingOf(trait, type));
  if (present) return deniedTrait(type, present);

  // A vector image has no pixel count: the renderer chooses one.
  if (maxPixels !== undefined && !catalogue.declares(type, 'drawing')) {
    const {width, height} = (type.traits ?? {}) as {width?: number | null; height?: number | null};
    if (width && height && width * height > maxPixels) return tooManyPixels(type, width, height, maxPixels);
    if (!(width && height) && type.kind === 'image') return unreadSize(type);
  }

  const unread = denied.find(trait => readingOf(trait, type) === null);
  return unread && unreadTrait(type, unread);
}
