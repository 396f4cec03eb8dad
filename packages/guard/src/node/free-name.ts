import {randomUUID} from 'node:crypto';
import type {SavedFile} from '../types.js';
import type {Acceptance} from '../verdict.js';
import {pathIn} from './paths.js';
import type {StagedFile} from './staged-file.js';

/** After this many taken names the suffix is random, so that a thousand "image.png" do not cost a thousand tries each. */
const NUMBERED_NAMES = 20;

export async function placeUnderFreeName(
  file: StagedFile,
  directory: string,
  {safeName, type}: Acceptance,
): Promise<Pick<SavedFile, 'safeName' | 'path'>> {
  const dot = safeName.endsWith(`.${type.ext}`) ? -type.ext.length - 1 : safeName.lastIndexOf('.');
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt === 0 ? '' : `-${attempt <= NUMBERED_NAMES ? attempt : randomUUID().slice(0, 8)}`;
    const name = safeName.slice(0, dot) + suffix + safeName.slice(dot);
    const path = pathIn(directory, name);
    try {
      await file.create(path);
      return {safeName: name, path};
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
