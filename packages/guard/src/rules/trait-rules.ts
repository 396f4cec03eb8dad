import type {Trait} from '@filepeek/core';
import type {TraitRules} from '../decision/traits.js';
import type {GuardOptions, MaxSize} from '../types.js';

/** `undefined` if the options ask about no trait. Throws if the engine lacks one that they ask about. */
export function readTraitRules({fileType, denyTraits = [], maxPixels}: GuardOptions<MaxSize>): TraitRules | undefined {
  function traitNamed(name: string, option: string): Trait {
    const trait = fileType.traits.find(({id}) => id === name);
    if (trait) return trait;
    const hint = "The guard in 'filepeek/guard' adds those of 'filepeek/traits' by itself.";
    throw new TypeError(`Expected the engine to have the trait ${JSON.stringify(name)}, for ${option}. ${hint}`);
  }

  const denied = [denyTraits].flat().map(name => traitNamed(name, 'denyTraits'));
  if (maxPixels !== undefined) for (const name of ['width', 'height']) traitNamed(name, 'maxPixels');
  return denied.length > 0 || maxPixels !== undefined ? {denied, maxPixels} : undefined;
}
