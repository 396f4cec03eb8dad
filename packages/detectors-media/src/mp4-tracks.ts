import {BoxFinder} from '@filepeek/containers/isobmff';
import type {Probe, Task, View} from '@filepeek/core';
import {readMp4Start} from './mp4-start.js';

/** `undefined` if the tracks are neither, or were not all seen. */
export type Content = 'audio' | 'video' | undefined;

/** What the handlers of the movie's tracks add up to, wherever `moov` is. */
export function* readMp4Content(_head: View, probe: Probe): Task<Content> {
  const start = yield* probe.once(readMp4Start);
  const boxes = new BoxFinder(probe);
  const movie = yield* boxes.find({start: start?.offset ?? 0, end: Infinity}, 'moov');
  if (!movie) return undefined;
  let hasAudio = false;
  for (
    let track = yield* boxes.find(movie, 'trak');
    track;
    track = yield* boxes.find({start: track.end, end: movie.end}, 'trak')
  ) {
    const handlerBox = yield* boxes.find(track, 'mdia', 'hdlr');
    const handler = handlerBox && (yield* probe.view(handlerBox.start + 8, 4)).text(0, 4);
    hasAudio ||= handler === 'soun';
    if (handler !== 'vide') continue;
    // Audiobooks and podcasts keep their chapter pictures in a video track.
    const descriptions =
      /^M4[AB]/.test(start?.brand ?? '') && (yield* boxes.find(track, 'mdia', 'minf', 'stbl', 'stsd'));
    const coding = descriptions && (yield* probe.view(descriptions.start + 12, 4)).text(0, 4);
    if (coding !== 'jpeg' && coding !== 'png ') return 'video';
  }
  const isCut = movie.end < Infinity && (yield* probe.view(movie.end - 1, 1)).lacks(1);
  return hasAudio && !isCut ? 'audio' : undefined;
}
