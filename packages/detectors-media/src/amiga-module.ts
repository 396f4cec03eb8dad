// A module has a title, a record for each sample, the song's list of patterns, and then the patterns.
import {hasBinaryHeader} from '@filepeek/containers/header';
import type {View} from '@filepeek/core';

const TITLE_SIZE = 20;
const RECORD_SIZE = 30;
/** Within a sample's record, after its name. */
const LENGTH = 22;
const FINE_TUNE = 24;
const VOLUME = 25;
const MAX_VOLUME = 64;

const MAX_POSITIONS = 128;
const CELL_SIZE = 4;
const PATTERN_SIZE = 64 * 4 * CELL_SIZE;

const recordAt = (index: number): number => TITLE_SIZE + RECORD_SIZE * index;

function countBadVolumes(head: View, samples: number): number {
  let count = 0;
  for (let index = 0; index < samples; index++) if (!(head.u8(recordAt(index) + VOLUME) <= MAX_VOLUME)) count++;
  return count;
}

/** Whether an Amiga period is a note of the trackers' three octaves. Their tables differ by rounding. */
function isNote(period: number): boolean {
  const semitones = Math.round(12 * Math.log2(856 / period));
  return semitones >= 0 && semitones < 36 && Math.abs(period - 856 / 2 ** (semitones / 12)) < 2.5;
}

/** The first pattern that is not silent must play samples that exist. Rips are often damaged, so a few cells may be bad. */
function playsNotes(head: View, samples: number, start: number): boolean {
  for (let pattern = start; !head.lacks(pattern + PATTERN_SIZE); pattern += PATTERN_SIZE) {
    let notes = 0;
    let faults = 0;
    for (let at = pattern; at < pattern + PATTERN_SIZE; at += CELL_SIZE) {
      const period = head.u16(at) & 0xfff;
      const sample = (head.u8(at) & 0xf0) | (head.u8(at + 2) >> 4);
      if (sample > samples || (period > 0 && !isNote(period))) faults++;
      else if (period > 0 && sample > 0 && head.u16(recordAt(sample - 1) + LENGTH) > 1) notes++;
    }
    if (notes + faults > 0) return notes > 4 * faults;
    if (pattern + 2 * PATTERN_SIZE > head.length) break;
  }
  return false;
}

/** Without a tag, the records, the song and its notes must all be sound. Names often hold stray bytes. */
function isSoundThroughout(head: View, samples: number, patterns: number): boolean {
  const song = recordAt(samples);
  const positions = head.u8(song);
  if (!(positions > 0 && positions <= MAX_POSITIONS)) return false;
  for (let index = 0; index < samples; index++) if (!(head.u8(recordAt(index) + FINE_TUNE) < 16)) return false;
  for (let position = 0; position < positions; position++) if (!(head.u8(song + 2 + position) < 128)) return false;
  return countBadVolumes(head, samples) === 0 && playsNotes(head, samples, patterns);
}

/** A cell starts with the high bit of one of 31 samples, so it is never a letter. */
function startsWithCells(head: View, start: number): boolean {
  for (let cell = 0; cell < 16; cell++) if (!(head.u8(start + CELL_SIZE * cell) < 0x20)) return false;
  return true;
}

/** The tags that libxmp and OpenMPT read. */
const TAG = /^(?:M[.!&]K[.!]|\.M\.K|N\.T\.|(?:FLT|EXO|FA0)[4-9]|CD[68]1|TDZ[1-9]|\dCHN|\d\dC[HN])/;
const TAG_LIKE_A_WORD = /^(?:O[CK]TA|FEST|LARD|NSMS|PATT|WARD)/;
const TAG_LIKE_A_NUMBER = /^[M8]\0\0\0/;

/** Players cap a volume, so some editors and rippers got away with leaving garbage there. */
const MAX_BAD_VOLUMES = 8;

function hasTag(head: View): boolean {
  const tag = head.text(1080, 4);
  if (TAG_LIKE_A_NUMBER.test(tag)) return isSoundThroughout(head, 31, 1084);
  const isDistinct = TAG.test(tag);
  if (!isDistinct && !TAG_LIKE_A_WORD.test(tag)) return false;
  const badVolumes = countBadVolumes(head, 31);
  if (isDistinct && badVolumes === 0) return true;
  return badVolumes <= MAX_BAD_VOLUMES && head.u8(recordAt(31)) > 0 && startsWithCells(head, 1084);
}

/** SoundTracker 2.6 and Ice Tracker list four tracks for each position, which moves the tag. */
function hasTagBehindTracks(head: View): boolean {
  return (
    (head.has(1464, 'MTN\0') || head.has(1464, 'IT10')) &&
    head.u8(recordAt(31)) <= MAX_POSITIONS &&
    countBadVolumes(head, 31) === 0
  );
}

/** ProTracker 3.6 wraps a module in IFF. The first SoundTrackers had 15 samples and no tag. */
export function isAmigaModule(head: View): boolean {
  if (head.has(0, 'FORM') && head.has(8, 'MODL')) return head.has(12, 'VERS') && hasBinaryHeader(head);
  return (isSoundThroughout(head, 15, 600) || hasTag(head) || hasTagBehindTracks(head)) && hasBinaryHeader(head);
}
