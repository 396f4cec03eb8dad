import {claimsOf, type GuardParts} from '../guard.js';
import type {CheckOptions, SavedFile, Source} from '../types.js';
import {accepted} from '../verdict.js';
import type {StagedFile} from './staged-file.js';

export async function save(
  guard: GuardParts,
  input: Source,
  directory: string,
  given?: CheckOptions,
): Promise<SavedFile> {
  if (typeof directory !== 'string') throw new TypeError(`Expected the path of a directory, got ${typeof directory}`);
  const claims = claimsOf(input, given);
  const {source, verdict, unsettled, replay} = await guard.examine(input, claims, true);
  let file: StagedFile | undefined;
  try {
    if (!unsettled && (verdict.type || !source.isOutgrown)) accepted(verdict);
    const {stageChunks, placeUnderFreeName} = await import('./disk.js');
    file = await stageChunks(replay(), directory, {signal: claims.signal});
    // The saved file decides the verdict, as a zip's directory may contradict its first entries.
    const final = accepted(await guard.check(file.path, claims));
    return {...final, ...(await placeUnderFreeName(file, directory, final)), size: file.size};
  } catch (error) {
    source.release(error);
    throw claims.signal?.aborted ? claims.signal.reason : error;
  } finally {
    await file?.remove();
  }
}
