import {claimsOf, type GuardParts} from '../guard.js';
import type {CheckOptions, SavedFile, Source} from '../types.js';
import {type Acceptance, accepted} from '../verdict.js';
import {randomUUID} from './builtins.js';
import {pathIn} from './paths.js';
import {type StagedFile, stageChunks} from './staged-file.js';

/** After this many taken names the suffix is random, so that a thousand "image.png" do not cost a thousand tries each. */
const NUMBERED_NAMES = 20;

async function placeUnderFreeName(file: StagedFile, directory: string, {safeName, type}: Acceptance): Promise<string> {
  const dot = safeName.endsWith(`.${type.ext}`) ? -type.ext.length - 1 : safeName.lastIndexOf('.');
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt === 0 ? '' : `-${attempt <= NUMBERED_NAMES ? attempt : randomUUID().slice(0, 8)}`;
    const name = safeName.slice(0, dot) + suffix + safeName.slice(dot);
    try {
      await file.create(pathIn(directory, name));
      return name;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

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
    file = await stageChunks(replay(), directory, {signal: claims.signal});
    // The saved file decides the verdict, as a zip's directory may contradict its first entries.
    const final = accepted(await guard.check(file.path, claims));
    const safeName = await placeUnderFreeName(file, directory, final);
    return {...final, safeName, path: pathIn(directory, safeName), size: file.size};
  } catch (error) {
    source.release(error);
    throw claims.signal?.aborted ? claims.signal.reason : error;
  } finally {
    await file?.remove();
  }
}
