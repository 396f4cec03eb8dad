import type {Check} from '@filepeek/core';
import {hasBinaryHeader} from './header.js';

/**
 * Magic for a RIFF or IFF file of a form type such as `WAVE`, whatever size it states.
 * @__NO_SIDE_EFFECTS__
 */
export function riffMagic(formType: string, ...containerIds: string[]): readonly {bytes: string; mask: string}[] {
  const ids = containerIds.length > 0 ? containerIds : ['RIFF'];
  return ids.map(id => ({bytes: `${id}size${formType}`, mask: '\xff\xff\xff\xff\0\0\0\0'}));
}

/**
 * A check for a RIFF or IFF file that has a top-level chunk with this id. One that is cut before it passes, as
 * `incomplete`.
 * @__NO_SIDE_EFFECTS__
 */
export function riffHas(chunkId: string): Check {
  return function* (head, probe) {
    if (!hasBinaryHeader(head)) return false;
    const littleEndian = !head.has(0, 'RIFX') && !head.has(0, 'FORM');
    for (let offset = 12; ; ) {
      const chunk = yield* probe.view(offset, 8);
      if (chunk.has(0, chunkId) || chunk.lacks(8)) return true;
      if (!/^[ -~]{4}$/.test(chunk.text(0, 4))) return false;
      const size = chunk.u32(4, littleEndian);
      offset += 8 + size + (size % 2);
    }
  };
}
