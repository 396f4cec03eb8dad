import {type Box, findBox} from '@filepeek/containers/isobmff';
import type {Probe, Task, View} from '@filepeek/core';
import {readMp4Start} from './mp4-start.js';

/** `undefined` if the tracks are neither, or were not all seen. */
export type Content = 'audio' | 'video' | undefined;

function* descend(probe: Probe, from: Box | undefined, ...path: string[]): Task<Box | undefined> {
  let box = from;
  for (const type of path) box &&= yield* findBox(probe, type, box);
  return box;
}

function* textIn(probe: Probe, box: Box | undefined, at: number): Task<string> {
  return box ? (yield* probe.view(box.start + at, 4)).text(0, 4) : '';
}

/** What the handlers of the movie's tracks add up to, wherever `moov` is. */
export function* readMp4Content(_head: View, probe: Probe): Task<Content> {
  const start = yield* probe.once(readMp4Start);
  const movie = yield* findBox(probe, 'moov', {start: start?.offset ?? 0, end: Infinity});
  if (!movie) return undefined;
  const hasAudioBrand = /^M4[AB]/.test(start?.brand ?? '');
  let hasAudio = false;
  for (
    let track = yield* findBox(probe, 'trak', movie);
    track;
    track = yield* findBox(probe, 'trak', {start: track.end, end: movie.end})
  ) {
    const media = yield* descend(probe, track, 'mdia');
    const handler = yield* textIn(probe, yield* descend(probe, media, 'hdlr'), 8);
    hasAudio ||= handler === 'soun';
    if (handler !== 'vide') continue;
    // Audiobooks and podcasts keep their chapter pictures in a video track.
    const coding = hasAudioBrand && (yield* textIn(probe, yield* descend(probe, media, 'minf', 'stbl', 'stsd'), 12));
    if (coding !== 'jpeg' && coding !== 'png ') return 'video';
  }
  const isCut = movie.end < Infinity && (yield* probe.view(movie.end - 1, 1)).lacks(1);
  return hasAudio && !isCut ? 'audio' : undefined;
}
