// Stand-ins for the built-in traits. The readers and their ciphers are imported only once an option asks for a trait.
import {defineTrait, type FileTypeResult, type Probe, type Task, type Trait, type View} from '@filepeek/core';
import {isTask} from '@filepeek/core/internal';
import {TRAIT_FORMATS} from './trait-formats.js';

let loaded: readonly Trait[] | undefined;
let loading: Promise<void> | undefined;
let failure: unknown;

/** In the order of reading. */
export const TRAIT_NAMES: readonly string[] = Object.keys(TRAIT_FORMATS);

/** The import that is under way, if any. It never rejects. */
export const loadingTraits = (): Promise<void> | undefined => loading;

/** Starts the import, or starts it again if it has failed. */
export function loadTraits(): Promise<void> | undefined {
  async function load(): Promise<void> {
    try {
      loaded = (await import('./traits.js')).traits;
    } catch (error) {
      failure = error;
    }
    loading = undefined;
  }
  if (!loaded) loading ??= load();
  return loading;
}

export function lazyTrait(name: string): Trait {
  function* read(head: View, probe: Probe, type: FileTypeResult): Task<unknown> {
    if (!loaded) yield loadTraits;
    if (!loaded && failure) throw failure;
    const reader = loaded?.find(({id}) => id === name)?.readerFor(type);
    // A detection from memory does not wait, and leaves the trait unread.
    const outcome = reader ? reader(head, probe, type) : null;
    return isTask(outcome) ? yield* outcome : outcome;
  }
  const formats = (TRAIT_FORMATS[name] as string).split(' ');
  return defineTrait({name, readers: Object.fromEntries(formats.map(id => [id, read]))});
}
