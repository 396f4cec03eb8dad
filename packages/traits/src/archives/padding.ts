import type {Probe, Task} from '@filepeek/core';

/** Tape and transfer programs fill a file's last block with zeros. */
const LONGEST_PADDING = 65_536;

/** How many zeros lie between `offset` and the file's end. `undefined` if anything else does, such as a second archive. */
export function* paddingAfter(probe: Probe, offset: number): Task<number | undefined> {
  const tail = probe.size === undefined ? yield* probe.tail(1) : undefined;
  const rest = (tail ? tail.offset + tail.length : (probe.size as number)) - offset;
  if (rest < 0 || rest > LONGEST_PADDING) return undefined;
  return rest === 0 || (yield* probe.view(offset, rest)).bytes().every(byte => byte === 0) ? rest : undefined;
}
