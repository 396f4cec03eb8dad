// Stand-ins for the built-in traits. The readers and their ciphers are imported only once an option asks for a trait.
import {
  defineTrait,
  type FileType,
  type FileTypeResult,
  type Probe,
  type Task,
  type Trait,
  type View,
} from '@filepeek/core';
import {isTask} from '@filepeek/core/internal';
import {TRAIT_FORMATS} from './trait-formats.js';

let loaded: readonly Trait[] | undefined;
let loading: Promise<void> | undefined;
let failure: unknown;

/** In the order of reading. */
export const TRAIT_NAMES: readonly string[] = Object.keys(TRAIT_FORMATS);

/** Starts the import, again if it has failed, and never rejects. `undefined` once the traits are loaded. */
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

function lazyTrait(name: string): Trait {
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

const lazyEngines = new WeakSet<FileType>();

export function appendLazyTraits(engine: FileType, names: readonly string[]): FileType {
  const extended = engine.append(names.map(lazyTrait));
  lazyEngines.add(extended);
  return extended;
}

export const waitsForTraits = (engine: FileType): boolean => !loaded && lazyEngines.has(engine);
