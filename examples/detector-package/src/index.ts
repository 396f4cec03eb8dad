import {zip, zipHas} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

/** A signature format. The version number behind the magic keeps out text that starts with the same letters. */
export const savedGame = defineFormat({
  ext: 'sav2',
  mime: 'application/x-sav2',
  name: 'Saved game',
  kind: 'data',
  magic: 'SAV2',
  check: head => head.u16(4) <= 9,
});

/** A format that refines zip. The zip is listed once, for all formats that ask. */
export const level = defineFormat({
  ext: 'level',
  mime: 'application/x-level+zip',
  name: 'Game level',
  kind: 'data',
  parent: zip,
  weak: true,
  check: zipHas('level.json'),
});

/** A generator detector: the header points to an index, which may be anywhere in the file. */
export const replay = defineFormat({
  ext: 'replay',
  mime: 'application/x-replay',
  name: 'Game replay',
  kind: 'data',
  magic: 'RP\0',
  *check(head, probe) {
    const index = yield* probe.view(head.u32(4, true), 4);
    return index.has(0, 'INDX');
  },
});

export const game = [savedGame, level, replay] as const;
