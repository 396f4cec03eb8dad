import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {bz2} from './compressors.js';

/** The first volume descriptor is in sector 16. What precedes it is free for any use, hence weak (ECMA-119, 6.2). */
export const iso = defineFormat({
  ext: 'iso',
  mime: 'application/x-iso9660-image',
  name: 'Optical disc image',
  kind: 'archive',
  aliases: ['application/x-cd-image'],
  weak: true,
  magic: [
    {offset: 32_769, bytes: 'CD001\x01'},
    {offset: 32_769, bytes: 'BEA01\x01'},
  ],
});

function* hasUdifTrailer(_head: View, probe: Probe): Task<boolean> {
  const trailer = yield* probe.tail(512);
  return trailer.length === 512 && trailer.has(0, 'koly\0\0\0\x04\0\0\x02\0');
}

/** Known by its trailer alone. A stream is read to its end for that only if it starts as zlib data, as most do. */
export const dmg = defineFormat({
  ext: 'dmg',
  mime: 'application/x-apple-diskimage',
  name: 'Apple disk image',
  kind: 'archive',
  magic: ['x\x01', 'x\xda', 'x\x9c'],
  check: hasUdifTrailer,
  fallback: (head, probe) => probe.size !== undefined && hasUdifTrailer(head, probe),
});

export const dmgBzip2 = defineFormat({
  id: 'dmg-bzip2',
  ext: 'dmg',
  mime: 'application/x-apple-diskimage',
  name: 'Apple disk image',
  kind: 'archive',
  parent: bz2,
  check: (head, probe) => probe.size !== undefined && hasUdifTrailer(head, probe),
});

export const wim = defineFormat({
  ext: 'wim',
  mime: 'application/x-ms-wim',
  name: 'Windows image',
  kind: 'archive',
  aliases: ['esd', 'swm'],
  magic: 'MSWIM\0\0\0\xd0',
});

export const squashfs = defineFormat({
  ext: 'squashfs',
  mime: 'application/vnd.squashfs',
  name: 'SquashFS image',
  kind: 'archive',
  aliases: ['sqsh', 'sqfs', 'snap'],
  magic: ['hsqs', 'sqsh'],
  check: head => [1, 2, 3, 4].includes(head.u16(28, head.has(0, 'h'))) && hasBinaryHeader(head),
});
