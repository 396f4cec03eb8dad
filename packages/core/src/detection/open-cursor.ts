import type {Cursor} from '../bytes/tokenizer-types.js';
import type {View} from '../bytes/view.js';
import {type SourceProbe, STOP} from './source-probe.js';

type CursorModule = typeof import('../cursor.lazy.js');

/** Set by the build. */
declare const IS_COMMONJS: boolean;

let cursorModule: Promise<CursorModule> | undefined;

/**
 * Plug-ins test errors with `instanceof`, so CommonJS too imports the real strtok3 where it can. Jest cannot, and gets
 * the copy that is bundled into the CommonJS file.
 */
function loadCursorModule(): Promise<CursorModule> {
  const imported = import('../cursor.lazy.js');
  return IS_COMMONJS ? imported.catch(() => require('../cursor.lazy.js')) : imported;
}

/** @param onFailure Called with an I/O error even if the detector catches it. */
export async function openCursor(probe: SourceProbe, onFailure: (error: unknown) => void): Promise<Cursor> {
  let queue: Promise<unknown> = Promise.resolve();

  async function load(offset: number, length: number): Promise<View | undefined> {
    const task = probe.view(offset, length);
    let step = task.next();
    for (; !step.done; step = task.next()) {
      if (step.value === STOP) return undefined;
      await step.value();
    }
    // A short read from a stream that has not ended means that `maxLookahead` was reached.
    if (step.value.length < length && probe.source.size === undefined) probe.limitReached = true;
    return step.value;
  }

  cursorModule ??= loadCursorModule();
  const {SourceCursor} = await cursorModule;
  return new SourceCursor({
    fileInfo: {...probe.source.fileInfo, ...(probe.size !== undefined && {size: probe.size})},
    isSeekable: probe.source.seekable,
    view(offset, length) {
      // A source serves one read at a time, whereas a detector may start several.
      const turn = queue.then(() => load(offset, length));
      queue = turn.catch(onFailure);
      return turn;
    },
  });
}
