import {abortable, isBytes, signalOf, toBytes} from '@filepeek/core/internal';
import type {CheckOptions, Source, TypedGuard} from '@filepeek/guard';
import {loadTraits} from './lazy-traits.js';

type Call<Answer> = (source: Source, options?: CheckOptions) => Promise<Answer>;

/** Other sources wait inside the detection. Bytes wait here, as a copy, since the caller may reuse its buffer meanwhile. */
function afterLoading<Answer>(call: Call<Answer>): Call<Answer> {
  async function wait(loading: Promise<void>, source: Source, options?: CheckOptions): Promise<Answer> {
    const copy = new Uint8Array(toBytes(source));
    await abortable(signalOf(options), () => loading);
    return call(copy, options);
  }
  return (source, options) => {
    const loading = isBytes(source) && loadTraits();
    return loading ? wait(loading, source, options) : call(source, options);
  };
}

/** Lets a guard that is made while the traits are loading be used at once. */
export function awaitingTraits(guard: TypedGuard): TypedGuard {
  return Object.freeze({
    check: afterLoading(guard.check),
    stream: afterLoading(guard.stream) as TypedGuard['stream'],
    save: guard.save,
    judge: guard.judge,
    get accept() {
      return guard.accept;
    },
  });
}
