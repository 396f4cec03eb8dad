import {type Check, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {hasAc3Header, isEnhancedAc3} from './ac3-frames.js';
import {codecAt, type FrameCodec, frameLength, hasFrameRun, isLoneAdtsFrame} from './audio-frames.js';

/** How far after its tags and their padding the audio may start. */
const MAX_STRAY_BYTES_BEHIND_TAG = 16 * 1024;

/** Without a tag, every unknown file pays for the search. This is a whole frame at up to 128 kbit/s. */
const MAX_STRAY_BYTES = 420;

const WINDOW = 32 * 1024;

/** The formats with a signature of their own that taggers put ID3 in front of. */
const SIGNATURES = {
  flac: 'fLaC',
  mpc: 'MP+',
  mpc8: 'MPCK',
  ape: 'MAC ',
  floatApe: 'MACF',
  ofr: 'OFR ',
  tta: 'TTA1',
  adif: 'ADIF',
} as const;

type Codec = FrameCodec | keyof typeof SIGNATURES | 'ac3' | 'eac3' | 'wav' | 'mp4' | undefined;

/** What follows the tags, and where the search for it ended. */
export interface Found {
  readonly codec: Codec;
  readonly offset: number;
}

/** The length of the ID3v2 tag at `at`, or 0 (ID3v2.4, section 3.1). */
function tagLength(view: View, at: number): number {
  if (!view.has(at, 'ID3') || !(view.u8(at + 3) >= 2 && view.u8(at + 3) <= 4) || view.lacks(at + 10)) return 0;
  let size = 0;
  for (let i = 6; i < 10; i++) size = size * 128 + (view.u8(at + i) & 127);
  return size + (view.u8(at + 5) & 16 ? 20 : 10);
}

/** The end of the run of `byte` that starts at `from`. Padding may run for megabytes, so it is read by the word. */
function endOfRun(view: View, byte: number, from: number, limit: number): number {
  if (view.u8(from) !== byte) return from;
  const {buffer, byteOffset, length} = view.bytes();
  const data = new DataView(buffer, byteOffset, length);
  const end = Math.min(limit, length);
  const word = Math.imul(byte, 0x01010101);
  let at = from;
  while (at + 4 <= end && data.getInt32(at) === word) at += 4;
  while (at < end && data.getUint8(at) === byte) at++;
  return at;
}

function signatureOf(view: View): Codec {
  // Nearly always a frame is next.
  if (view.u8(0) === 0xff) return undefined;
  for (const codec in SIGNATURES) if (view.has(0, SIGNATURES[codec as keyof typeof SIGNATURES])) return codec as Codec;
  if (view.has(4, 'ftyp')) return 'mp4';
  if (hasAc3Header(view)) return isEnhancedAc3(view) ? 'eac3' : 'ac3';
  return /^(?:RIF[FX]|RF64|BW64)/.test(view.text(0, 4)) && view.has(8, 'WAVE') ? 'wav' : undefined;
}

/** The size of an `ftyp` box starts with three zeros, which are not padding. */
function countPadding(view: View): number {
  const zeros = endOfRun(view, 0, 0, view.length);
  return zeros > 3 && view.has(zeros + 1, 'ftyp') ? zeros - 3 : zeros;
}

function findFrames(view: View, end: number): Codec {
  for (let at = view.indexOf(0xff, 0, end); at >= 0; at = view.indexOf(0xff, at + 1, end)) {
    // Padding is a run of 0xff, which has no valid bit rate. Only its last two bytes can start a frame.
    if (view.u8(at + 1) === 0xff) at = endOfRun(view, 0xff, at, end + 2) - 2;
    if (at < end && view.u8(at + 1) >= 0xe0 && hasFrameRun(view, at, at === 0 ? 2 : 3)) return codecAt(view, at);
  }
  return undefined;
}

/** The first tag or FLAC signature among stray bytes. */
function findMark(view: View): number {
  const end = Math.min(view.length - 10, MAX_STRAY_BYTES_BEHIND_TAG);
  for (let at = 1; at < end; at++) if (tagLength(view, at) > 0 || view.has(at, 'fLaC\0\0\0"')) return at;
  return -1;
}

function* readBehindTags(head: View, probe: Probe, isTagged: boolean): Task<Found> {
  let offset = tagLength(head, 0);
  const found = (codec: Codec): Found => ({codec, offset});
  for (;;) {
    // Most steps are over a tag, and need only its header.
    const start = yield* probe.view(offset, 12);
    // Nearly all that starts with a tag is MP3, so that is the guess for a file truncated inside one.
    if (start.lacks(10)) return found(isTagged ? 'mp3' : undefined);
    let skipped = tagLength(start, 0);
    if (skipped === 0) {
      const signed = isTagged ? signatureOf(start) : undefined;
      if (signed) return found(signed);
      const view = yield* probe.view(offset, WINDOW);
      if (view.length === 0) return found(isTagged ? 'mp3' : undefined);
      skipped = countPadding(view);
      if (!isTagged && offset + skipped >= WINDOW) return found(undefined);
      if (skipped === 0) {
        const codec = findFrames(view, isTagged ? MAX_STRAY_BYTES_BEHIND_TAG : MAX_STRAY_BYTES);
        if (codec || !isTagged) return found(codec);
        // Right after a tag, one header is enough.
        if (frameLength(view, 0) >= 0) return found(codecAt(view, 0));
        skipped = findMark(view);
        if (skipped < 0) return found(undefined);
        // Each position searched counts, so that stray bytes between endless tags reach a limit soon.
        if (!probe.spend('maxEntries', MAX_STRAY_BYTES_BEHIND_TAG)) return found('mp3');
      }
    }
    offset += skipped;
  }
}

/** Use with `probe.once`. */
export function readTagged(head: View, probe: Probe): Task<Found> | undefined {
  return tagLength(head, 0) > 0 ? readBehindTags(head, probe, true) : undefined;
}

function* readBehindPadding(head: View, probe: Probe): Task<Codec> {
  return (yield* readBehindTags(head, probe, false)).codec;
}

function readUntagged(head: View, probe: Probe): Task<Codec> | Codec {
  if (head.length > 8 && head.u32(0) === 0) return readBehindPadding(head, probe);
  return isLoneAdtsFrame(head) ? 'aac' : findFrames(head, MAX_STRAY_BYTES);
}

/** A check on the audio after one or more ID3v2 tags, their padding and stray bytes. */
export function behindId3(...codecs: Codec[]): Check {
  return sharedCheck(readTagged, found => found !== undefined && codecs.includes(found.codec));
}

/** A check on frames that have no tag, but perhaps padding or stray bytes, in front. */
export function untaggedFrames(codec: FrameCodec): Check {
  return sharedCheck(readUntagged, found => found === codec);
}

/** A check for a format that starts either with its own signature or with ID3. */
export function bareOrBehindId3(checkBare: Check, ...codecs: Codec[]): Check {
  const checkTagged = behindId3(...codecs);
  return (head, probe) => (head.has(0, 'ID3') ? checkTagged : checkBare)(head, probe);
}
