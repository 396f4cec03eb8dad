import type {Check, Probe, Task, View} from '@filepeek/core';
import {hasBinaryHeader} from './header.js';

const FIRST_CHUNK = 12;

/**
 * Magic for a RIFF or IFF file of a form type such as `WAVE`, whatever size it states.
 * @param containerIds What the file starts with, if that is not `RIFF`: `FORM` for IFF.
 * @__NO_SIDE_EFFECTS__
 */
export function riffMagic(formType: string, ...containerIds: string[]): readonly {bytes: string; mask: string}[] {
  const ids = containerIds.length > 0 ? containerIds : ['RIFF'];
  return ids.map(id => ({bytes: `${id}size${formType}`, mask: '\xff\xff\xff\xff\0\0\0\0'}));
}

/**
 * A check for a RIFF or IFF file that has a top-level chunk with this id. A file that is truncated before that chunk
 * passes, as `incomplete`.
 * @__NO_SIDE_EFFECTS__
 */
export function riffHas(chunkId: string): Check {
  /** Returns the answer, or the file offset of the first chunk after the view. */
  function search(view: View, from: number, littleEndian: boolean): boolean | number {
    let at = from;
    do {
      if (view.has(at, chunkId) || view.lacks(at + 8)) return true;
      if (!/^[ -~]{4}$/.test(view.text(at, 4))) return false;
      const size = view.u32(at + 4, littleEndian);
      at += 8 + size + (size % 2);
    } while (at + 8 <= view.length);
    return view.offset + at;
  }
  function* searchFrom(probe: Probe, offset: number, littleEndian: boolean): Task<boolean> {
    let outcome: boolean | number = offset;
    while (typeof outcome === 'number') outcome = search(yield* probe.view(outcome, 8), 0, littleEndian);
    return outcome;
  }
  return (head, probe) => {
    if (!hasBinaryHeader(head)) return false;
    const littleEndian = !head.has(0, 'RIFX') && !head.has(0, 'FORM');
    const outcome = head.length < FIRST_CHUNK + 8 ? FIRST_CHUNK : search(head, FIRST_CHUNK, littleEndian);
    return typeof outcome === 'number' ? searchFrom(probe, outcome, littleEndian) : outcome;
  };
}
