import {type Chunks, watched} from '@filepeek/core/internal';
import {GuardError, tooLarge} from '../verdict.js';

/** The same chunks, which fail once there are too many bytes. */
export function sizeLimited(chunks: Chunks, maxSize: number): Chunks {
  let size = 0;
  return watched(chunks, chunk => {
    size += chunk?.length ?? 0;
    if (size > maxSize) throw new GuardError(tooLarge(maxSize));
  });
}
