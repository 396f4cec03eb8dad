import {hasBinaryHeader} from '@filepeek/containers/header';
import {FTYP_MAGIC, readBrands} from '@filepeek/containers/isobmff';
import {
  type Check,
  defineFormat,
  type KeyFinder,
  keyedCheck,
  type Probe,
  sharedCheck,
  type Task,
  type View,
} from '@filepeek/core';
import {knownMp4Start, readMp4Start} from '../mp4-start.js';
import {type Content, readMp4Content} from '../mp4-tracks.js';

const FTYP_OR_ID3 = [FTYP_MAGIC, 'ID3'];

function brandIs(pattern: RegExp): Check {
  return sharedCheck(readMp4Start, start => start !== undefined && pattern.test(start.brand));
}

const byVariety: KeyFinder = () => (_head, probe) => [knownMp4Start(probe)?.variety ?? ''];

/** A check for a child of MP4, whose brand starts with these three letters in either case. */
function branded(variety: string, check: Check): Check {
  return keyedCheck(
    byVariety,
    [variety],
    (head, probe) => knownMp4Start(probe)?.variety === variety && check(head, probe),
  );
}

/** The brand names the variety, unless the tracks contradict it. */
function brandedUnless(variety: string, contradiction: Content): Check {
  return branded(
    variety,
    sharedCheck(readMp4Content, content => content !== contradiction),
  );
}

const isAudioOnly = sharedCheck(readMp4Content, content => content === 'audio');

export const mp4 = defineFormat({
  ext: 'mp4',
  mime: 'video/mp4',
  name: 'MP4 video',
  kind: 'video',
  aliases: ['m4v', 'mpg4', 'application/mp4'],
  magic: FTYP_OR_ID3,
  check: brandIs(/^(?!qt|3g)[ -~]{3}/),
});

export const m4v = defineFormat({
  ext: 'm4v',
  mime: 'video/x-m4v',
  name: 'iTunes video',
  kind: 'video',
  aliases: ['video/mp4'],
  parent: mp4,
  variety: true,
  check: brandedUnless('M4V', 'audio'),
});

export const m4b = defineFormat({
  ext: 'm4b',
  mime: 'audio/mp4',
  name: 'MP4 audiobook',
  kind: 'audio',
  aliases: ['m4a', 'audio/x-m4b'],
  parent: mp4,
  variety: true,
  check: brandedUnless('M4B', 'video'),
});

export const m4p = defineFormat({
  ext: 'm4p',
  mime: 'video/mp4',
  name: 'Protected iTunes media',
  kind: 'audio',
  parent: mp4,
  variety: true,
  check: branded('M4P', brandIs(/^M4P/)),
});

export const f4v = defineFormat({
  ext: 'f4v',
  mime: 'video/mp4',
  name: 'Flash MP4 video',
  kind: 'video',
  aliases: ['video/x-f4v'],
  parent: mp4,
  variety: true,
  check: brandedUnless('F4V', 'audio'),
});

export const f4p = defineFormat({
  ext: 'f4p',
  mime: 'video/mp4',
  name: 'Protected Flash MP4 video',
  kind: 'video',
  parent: mp4,
  variety: true,
  check: brandedUnless('F4P', 'audio'),
});

export const f4a = defineFormat({
  ext: 'f4a',
  mime: 'audio/mp4',
  name: 'Flash MP4 audio',
  kind: 'audio',
  parent: mp4,
  variety: true,
  check: brandedUnless('F4A', 'video'),
});

export const f4b = defineFormat({
  ext: 'f4b',
  mime: 'audio/mp4',
  name: 'Flash MP4 audiobook',
  kind: 'audio',
  parent: mp4,
  variety: true,
  check: brandedUnless('F4B', 'video'),
});

export const m4a = defineFormat({
  ext: 'm4a',
  mime: 'audio/x-m4a',
  name: 'MP4 audio',
  kind: 'audio',
  aliases: ['m4b', 'm4r', 'audio/mp4', 'audio/m4a'],
  parent: mp4,
  variety: true,
  check: brandedUnless('M4A', 'video'),
  fallback: isAudioOnly,
});

export const threeGp = defineFormat({
  ext: '3gp',
  mime: 'video/3gpp',
  name: '3GPP video',
  kind: 'video',
  aliases: ['3gpp', 'mp4'],
  magic: FTYP_OR_ID3,
  check: brandIs(/^3g[^2]/),
});

export const threeGpAudio = defineFormat({
  id: '3gp-audio',
  ext: '3gp',
  mime: 'audio/3gpp',
  name: '3GPP audio',
  kind: 'audio',
  aliases: ['3ga', '3gpp', 'm4a', 'mp4'],
  parent: threeGp,
  variety: true,
  check: isAudioOnly,
});

export const threeG2 = defineFormat({
  ext: '3g2',
  mime: 'video/3gpp2',
  name: '3GPP2 video',
  kind: 'video',
  magic: FTYP_OR_ID3,
  check: brandIs(/^3g2/),
});

export const threeG2Audio = defineFormat({
  id: '3g2-audio',
  ext: '3g2',
  mime: 'audio/3gpp2',
  name: '3GPP2 audio',
  kind: 'audio',
  parent: threeG2,
  variety: true,
  check: isAudioOnly,
});

/** QuickTime is older than `ftyp`. Such a file has only filler atoms before its movie or its media data. */
function* hasQuickTimeAtoms(probe: Probe): Task<boolean> {
  for (let offset = 0; ; ) {
    const atom = yield* probe.view(offset, 16);
    const size = atom.u32(0);
    const type = atom.text(4, 4);
    if (type === 'mdat') return size >= 8 || size <= 1;
    if (type === 'moov') return /^[a-z]{4}$/.test(atom.text(12, 4)) && atom.u32(8) < size;
    if (!(size >= 8) || !/^(?:free|skip|wide|pnot|PICT)$/.test(type)) return false;
    offset += size;
  }
}

const QUICKTIME_STARTS = ['ftypqt', 'moov', 'mdat', 'free', 'skip', 'wide', 'pnot'];
const hasQuickTimeBrand = brandIs(/^qt/);

function isQuickTime(head: View, probe: Probe): ReturnType<Check> {
  if (head.has(0, 'ID3')) return hasQuickTimeBrand(head, probe);
  return head.has(4, 'ftyp')
    ? probe.known(readBrands)?.value !== undefined
    : hasBinaryHeader(head) && hasQuickTimeAtoms(probe);
}

export const mov = defineFormat({
  ext: 'mov',
  mime: 'video/quicktime',
  name: 'QuickTime movie',
  kind: 'video',
  aliases: ['qt'],
  magic: ['ID3', QUICKTIME_STARTS.map(bytes => ({offset: 4, bytes}))].flat(),
  check: isQuickTime,
});

/** With its parent's MIME type among its aliases, a guard's `video/*` admits it as it does any QuickTime file. */
export const movAudio = defineFormat({
  id: 'mov-audio',
  ext: 'mov',
  mime: 'audio/quicktime',
  name: 'QuickTime audio',
  kind: 'audio',
  aliases: ['qt', 'qta', 'video/quicktime'],
  parent: mov,
  variety: true,
  check: isAudioOnly,
});

export const aax = defineFormat({
  ext: 'aax',
  mime: 'audio/vnd.audible.aax',
  name: 'Audible AAX audiobook',
  kind: 'audio',
  aliases: ['m4a', 'aaxc', 'audio/x-m4a', 'audio/vnd.audible.aaxc'],
  parent: mp4,
  variety: true,
  check: branded('AAX', brandIs(/^aax/)),
});

/** It opens with a segment type or index, or with a movie fragment and its header (ISO/IEC 14496-12, 8.8.4 and 8.16). */
export const m4s = defineFormat({
  ext: 'm4s',
  mime: 'video/iso.segment',
  name: 'MP4 segment',
  kind: 'video',
  aliases: ['mp4', 'cmfv', 'cmfa'],
  magic: [
    {offset: 4, bytes: 'styp'},
    {offset: 4, bytes: 'sidx'},
    {offset: 4, bytes: 'moof\0\0\0\x10mfhd'},
  ],
  check: head => head.u32(0) >= 16 && head.u16(0) < 16,
});
