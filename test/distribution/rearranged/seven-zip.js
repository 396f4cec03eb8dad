// Rearranges 7z archives: whole ones, and their start headers, data and headers.
import {readFileSync} from 'node:fs';
import {crc32} from 'node:zlib';
import {pick, rearranged} from './rearrange.js';

const SAMPLES = new URL('../../../packages/traits/test/archives/samples/', import.meta.url);
const sample = name => readFileSync(new URL(`${name}.7z`, SAMPLES));

const LOCKED = ['encrypted-data', 'encrypted-stored-header', 'encrypted-header'].map(sample);
const PLAIN = ['plain-default', 'plain-stored-header', 'plain-empty'].map(sample);

function partsOf(archive) {
  const headerOffset = 32 + archive.readUInt32LE(12);
  return [archive.subarray(0, 32), archive.subarray(32, headerOffset), archive.subarray(headerOffset)];
}

function withChangedByte(part, random) {
  const copy = Buffer.from(part);
  copy[Math.floor(random() * copy.length)] ^= 1 << Math.floor(random() * 8);
  return copy;
}

/** Makes the start header point at the last part. */
function withRightStart([first, ...rest]) {
  const start = Buffer.concat([first], 32);
  const header = rest.at(-1) ?? Buffer.alloc(0);
  start.writeUInt32LE(Buffer.concat(rest).length - header.length, 12);
  start.writeUInt32LE(header.length, 20);
  start.writeUInt32LE(crc32(header), 28);
  start.writeUInt32LE(crc32(start.subarray(12)), 8);
  return [start, ...rest];
}

export function rearranged7z(random) {
  const locked = pick(LOCKED, random);
  const [start, ...body] = partsOf(pick(PLAIN, random));
  const {parts, steps} = rearranged(body, random, {
    donors: [...partsOf(locked), locked],
    empty: part => Buffer.alloc(part.length),
    rename: withChangedByte,
    nest: (outer, inner) => Buffer.concat([outer, ...inner]),
  });
  const [first, ...rest] = random() < 0.6 ? withRightStart([start, ...parts]) : [start, ...parts];
  return {bytes: Buffer.concat([random() < 0.3 ? withChangedByte(first, random) : first, ...rest]), steps};
}
