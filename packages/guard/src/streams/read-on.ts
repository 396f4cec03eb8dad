import {type FileType, type FileTypeResult, matches} from '@filepeek/core';
import {type Chunks, selfReleasing} from '@filepeek/core/internal';
import {catalogueOf} from '../facts/catalogue.js';
import {extensionOf} from '../facts/extensions.js';
import {type Acceptance, accepted, GuardError, refusalOf, type Verdict} from '../verdict.js';
import {StreamEnds} from './stream-ends.js';

type Judge = (type: FileTypeResult | undefined) => Verdict;

/** The verdict if an open answer turns out as the name says, or else as anything allowed. `undefined` if it cannot. */
export function bestCase(
  open: FileTypeResult,
  name: string | null | undefined,
  formats: readonly FileTypeResult[],
  judge: Judge,
): Acceptance | undefined {
  const extension = extensionOf(name);
  const outcomes = open.incomplete
    ? catalogueOf(formats)
        .outcomesOf(open)
        .filter(outcome => !outcome.incomplete)
    : [open];
  const named = outcomes.filter(outcome => extension && matches(outcome, extension));
  const same = outcomes.filter(({id}) => id === open.id);
  for (const outcome of [...named.filter(({ext}) => ext === extension), ...named, ...same, ...outcomes]) {
    const verdict = judge(outcome);
    if (verdict.ok) return verdict;
  }
  return undefined;
}

export interface ReadingOn {
  readonly chunks: Chunks;
  /** Rejects if the stream fails for another reason than a refusal. */
  readonly final: Promise<Verdict>;
}

/** Lets a stream flow while its answer is open, and holds back the last chunk until it is settled and accepted. */
export function readOn(source: Chunks, open: FileTypeResult, engine: FileType, judge: Judge): ReadingOn {
  let resolve!: (verdict: Verdict) => void;
  let reject!: (error: unknown) => void;
  const final = new Promise<Verdict>((...settlers) => {
    [resolve, reject] = settlers;
  });
  // The stream has the same error, so nobody has to await this.
  final.catch(() => {});
  let ends: StreamEnds | undefined = new StreamEnds();
  let held: Uint8Array | undefined;

  async function read(): Promise<Uint8Array | undefined> {
    while (ends) {
      const chunk = await source.read();
      if (!ends) break;
      if (chunk?.length === 0) continue;
      if (chunk) ends.add(chunk);
      else await settle(ends);
      const previous = held;
      held = chunk;
      if (previous) return previous;
    }
    return undefined;
  }

  async function settle(kept: StreamEnds): Promise<void> {
    ends = undefined;
    resolve(accepted(judge(await kept.detect(engine, open))));
  }

  function cancel(reason: unknown): void {
    ends = undefined;
    source.cancel(reason);
    if (reason instanceof GuardError) resolve(refusalOf(reason));
    else reject(reason ?? new Error('The stream was cancelled'));
  }

  return {chunks: selfReleasing({read, cancel}), final};
}
