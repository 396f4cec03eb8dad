import type {FileTypeResult} from '@filepeek/core';
import {type Chunks, selfReleasing, watched} from '@filepeek/core/internal';
import {tooLarge} from '../refusals.js';
import {GuardError} from '../verdict.js';

/** Wraps chunks so that they fail once they exceed `limit` bytes. */
export function sizeLimited(chunks: Chunks, limit: number, type?: FileTypeResult): Chunks {
  if (limit === Infinity) return chunks;
  let size = 0;
  return selfReleasing(
    watched(chunks, chunk => {
      size += chunk?.length ?? 0;
      if (size > limit) throw new GuardError(tooLarge(limit, undefined, type));
    }),
  );
}
