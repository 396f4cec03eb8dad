import {type Box, BoxFinder} from '@filepeek/containers/isobmff';
import type {Probe, Task, View} from '@filepeek/core';
import {knownMp4Start} from './mp4-start.js';

/** `undefined` if the tracks are neither, or were not all seen. */
export type Content = 'audio' | 'video' | undefined;

/** Audiobooks and podcasts keep their chapter pictures in a video track. */
function* holdsPictures(track: Box, boxes: BoxFinder, probe: Probe): Task<boolean> {
  const descriptions = yield* boxes.find(track, 'mdia', 'minf', 'stbl', 'stsd');
  const coding = descriptions && (yield* probe.view(descriptions.start + 12, 4)).text(0, 4);
  return coding === 'jpeg' || coding === 'png ';
}

/** What the handlers of the movie's tracks add up to, wherever `moov` is. */
export function* readMp4Content(head: View, probe: Probe): Task<Content> {
  const start = knownMp4Start(probe);
  const boxes = new BoxFinder(probe, head);
  const movie = yield* boxes.find({start: start?.offset ?? 0, end: Infinity}, 'moov');
  if (!movie) return undefined;
  let hasAudio = false;
  for (let rest = movie; ; ) {
    const track = yield* boxes.find(rest, 'trak');
    if (!track) break;
    rest = {start: track.end, end: movie.end};
    const handlerBox = yield* boxes.find(track, 'mdia', 'hdlr');
    const handler = handlerBox && (yield* probe.view(handlerBox.start + 8, 4)).text(0, 4);
    hasAudio ||= handler === 'soun';
    if (handler !== 'vide') continue;
    if (!/^M4[AB]/.test(start?.brand ?? '') || !(yield* holdsPictures(track, boxes, probe))) return 'video';
  }
  const isCut = movie.end > head.length && movie.end < Infinity && (yield* probe.view(movie.end - 1, 1)).lacks(1);
  return hasAudio && !isCut ? 'audio' : undefined;
}
