import {type Chunks, selfReleasing} from '@filepeek/core/internal';
import {accepted, GuardError, type TypedVerdict} from '../verdict.js';

export interface JudgedAtEnd {
  readonly chunks: Chunks;
  /** Rejects if the stream fails for another reason than a refusal. */
  readonly final: Promise<TypedVerdict>;
}

/** Lets a stream flow while its verdict is open, and holds back the last chunk until it is accepted. */
export function judgedAtEnd(source: Chunks, judge: (size: number) => Promise<TypedVerdict>): JudgedAtEnd {
  let resolve!: (verdict: TypedVerdict) => void;
  let reject!: (error: unknown) => void;
  const final = new Promise<TypedVerdict>((...settlers) => {
    [resolve, reject] = settlers;
  });
  // The stream fails with the same error, so callers need not await this promise.
  final.catch(() => {});
  let isOpen = true;
  let size = 0;
  let held: Uint8Array | undefined;

  async function read(): Promise<Uint8Array | undefined> {
    while (isOpen) {
      const chunk = await source.read();
      if (!isOpen) break;
      if (chunk?.length === 0) continue;
      size += chunk?.length ?? 0;
      isOpen = chunk !== undefined;
      if (!isOpen) resolve(accepted(await judge(size)));
      const previous = held;
      held = chunk;
      if (previous) return previous;
    }
    return undefined;
  }

  function cancel(reason: unknown): void {
    isOpen = false;
    source.cancel(reason);
    if (reason instanceof GuardError) resolve(reason.refusal);
    else reject(reason ?? new Error('The stream was cancelled'));
  }

  return {chunks: selfReleasing({read, cancel}), final};
}
