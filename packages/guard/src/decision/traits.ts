// Of a file that would pass by its type and its claims: do its traits let it?
import type {Trait, FileTypeResult as Type} from '@filepeek/core';
import type {Catalogue} from '../facts/catalogue.js';
import {deniedTrait, tooManyPixels, unreadSize, unreadTrait} from '../refusals.js';
import type {ExplainedRefusal as Refusal} from '../verdict.js';

export interface TraitRules {
  readonly denied: readonly Trait[];
  readonly maxPixels: number | undefined;
}

/** A type from an engine without traits has none, so each that would apply to it counts as unread. */
function readingOf(trait: Trait, type: Type): unknown {
  if (type.traits) return (type.traits as Record<string, unknown>)[trait.id];
  return trait.readerFor(type) && null;
}

/** What is known against a file comes before what could not be read. */
export function refusalByTraits(
  type: Type,
  {denied, maxPixels}: TraitRules,
  catalogue: Catalogue,
): Refusal | undefined {
  const present = denied.find(trait => readingOf(trait, type));
  if (present) return deniedTrait(type, present);

  // A drawing has no pixels of its own: whoever renders it chooses how many.
  if (maxPixels !== undefined && !catalogue.declares(type, 'drawing')) {
    const {width, height} = (type.traits ?? {}) as {width?: number | null; height?: number | null};
    if (width && height && width * height > maxPixels) return tooManyPixels(type, width, height, maxPixels);
    if (!(width && height) && type.kind === 'image') return unreadSize(type);
  }

  const unread = denied.find(trait => readingOf(trait, type) === null);
  return unread && unreadTrait(type, unread);
}
