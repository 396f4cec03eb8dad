import {type Check, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {codecAt, type FrameCodec, frameLength, hasFrameRun} from './audio-frames.js';

/** How far audio may lie behind its tags and their padding. */
const MAX_STRAY_BYTES_BEHIND_TAG = 16 * 1024;

/** Without a tag, every unknown file pays for the search. This is a whole frame at up to 128 kbit/s. */
const MAX_STRAY_BYTES = 420;

const WINDOW = 32 * 1024;

/** The formats with a signature of their own that taggers put ID3 in front of. */
const SIGNATURES = {flac: 'fLaC', mpc: 'MP+', mpc8: 'MPCK', ape: 'MAC ', tta: 'TTA1'} as const;

type Codec = FrameCodec | keyof typeof SIGNATURES | undefined;

/** The length of the ID3v2 tag at `at`, or 0 (ID3v2.4, section 3.1). */
function tagLength(view: View, at: number): number {
  if (!view.has(at, 'ID3') || !(view.u8(at + 3) >= 2 && view.u8(at + 3) <= 4) || view.lacks(at + 10)) return 0;
  let size = 0;
  for (let i = 6; i < 10; i++) size = size * 128 + (view.u8(at + i) & 127);
  return size + (view.u8(at + 5) & 16 ? 20 : 10);
}

function countZeros(view: View): number {
  let count = 0;
  while (count < view.length && view.u8(count) === 0) count++;
  return count;
}

function signatureAt(view: View, at: number): Codec {
  for (const codec in SIGNATURES) if (view.has(at, SIGNATURES[codec as keyof typeof SIGNATURES])) return codec as Codec;
  return undefined;
}

function findFrames(view: View, end: number): Codec {
  for (let at = view.indexOf(0xff, 0, end); at >= 0; at = view.indexOf(0xff, at + 1, end)) {
    if (view.u8(at + 1) >= 0xe0 && hasFrameRun(view, at, at === 0 ? 2 : 3)) return codecAt(view, at);
  }
  return undefined;
}

/** The first tag or FLAC signature among stray bytes. */
function findMark(view: View): number {
  const end = Math.min(view.length - 10, MAX_STRAY_BYTES_BEHIND_TAG);
  for (let at = 1; at < end; at++) if (tagLength(view, at) > 0 || view.has(at, 'fLaC\0\0\0"')) return at;
  return -1;
}

function* readBehindTags(head: View, probe: Probe, isTagged: boolean): Task<Codec> {
  for (let offset = tagLength(head, 0); ; ) {
    // Most steps are over a tag, and need only its header.
    const start = yield* probe.view(offset, 10);
    // Nearly all that starts with a tag is MP3, so that is the guess for a file cut inside one.
    if (start.lacks(10)) return isTagged ? 'mp3' : undefined;
    const signed = isTagged ? signatureAt(start, 0) : undefined;
    if (signed) return signed;
    let skipped = tagLength(start, 0);
    if (skipped === 0) {
      const view = yield* probe.view(offset, WINDOW);
      if (view.length === 0) return isTagged ? 'mp3' : undefined;
      skipped = countZeros(view);
      if (!isTagged && offset + skipped >= WINDOW) return undefined;
      if (skipped === 0) {
        const codec = findFrames(view, isTagged ? MAX_STRAY_BYTES_BEHIND_TAG : MAX_STRAY_BYTES);
        if (codec || !isTagged) return codec;
        // Right behind a tag, one header is enough.
        if (frameLength(view, 0) >= 0) return codecAt(view, 0);
        skipped = findMark(view);
        if (skipped < 0) return undefined;
        // Each place in the search counts, so that stray bytes between endless tags reach a limit soon.
        if (!probe.spend('maxEntries', MAX_STRAY_BYTES_BEHIND_TAG)) return 'mp3';
      }
    }
    offset += skipped;
  }
}

function readTagged(head: View, probe: Probe): Task<Codec> | Codec {
  return tagLength(head, 0) > 0 ? readBehindTags(head, probe, true) : undefined;
}

function readUntagged(head: View, probe: Probe): Task<Codec> | Codec {
  return head.length > 8 && head.u32(0) === 0 ? readBehindTags(head, probe, false) : findFrames(head, MAX_STRAY_BYTES);
}

/**
 * A check on the audio behind one or more ID3v2 tags, their padding and stray bytes.
 * @__NO_SIDE_EFFECTS__
 */
export function behindId3(...codecs: Codec[]): Check {
  return sharedCheck(readTagged, found => found !== undefined && codecs.includes(found));
}

/**
 * A check on frames that have no tag, but perhaps padding or stray bytes, in front.
 * @__NO_SIDE_EFFECTS__
 */
export function untaggedFrames(codec: FrameCodec): Check {
  return sharedCheck(readUntagged, found => found === codec);
}

/**
 * A check for a format that starts either with its own signature or with ID3.
 * @__NO_SIDE_EFFECTS__
 */
export function bareOrBehindId3(checkBare: Check, ...codecs: Codec[]): Check {
  const checkTagged = behindId3(...codecs);
  return (head, probe) => (head.has(0, 'ID3') ? checkTagged : checkBare)(head, probe);
}
