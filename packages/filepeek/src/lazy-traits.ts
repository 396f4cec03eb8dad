// Stand-ins for the built-in traits. The readers and their ciphers are imported when a file first needs one.
import {defineTrait, type FileTypeResult, type Probe, type Task, type Trait, type View} from '@filepeek/core';
import {isTask} from '@filepeek/core/internal';
import {TRAIT_FORMATS} from './trait-formats.js';

let loaded: readonly Trait[] | undefined;

async function load(): Promise<void> {
  loaded = (await import('./traits.js')).traits;
}

/** In the order of reading. */
export const TRAIT_NAMES: readonly string[] = Object.keys(TRAIT_FORMATS);

/** Only for an engine that is called asynchronously, as the guard's and the downloads' are. */
export function lazyTrait(name: string): Trait {
  function* read(head: View, probe: Probe, type: FileTypeResult): Task<unknown> {
    if (!loaded) yield load;
    const reader = loaded?.find(({id}) => id === name)?.readerFor(type);
    // Without a reader the trait is unread, which a guard refuses, rather than absent.
    const outcome = reader ? reader(head, probe, type) : null;
    return isTask(outcome) ? yield* outcome : outcome;
  }
  const formats = (TRAIT_FORMATS[name] as string).split(' ');
  return defineTrait({name, readers: Object.fromEntries(formats.map(id => [id, read]))});
}
