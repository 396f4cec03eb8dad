import type {Probe, Reader, Task, TraitReader, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {NO_SIZE, type Size} from './size.js';

const SHORTEST_WINDOW = 1024;
/** Bounds the memory that a server needs for each upload that it scans. */
const LONGEST_WINDOW = 256 * 1024;
/** A walk that resumes within this many bytes after its window counts as sequential, and gets a larger one. */
const NEAR = 256;

/**
 * A resumable parser that steps through a file's structures. A file's traits share one, and each advances it only as
 * far as it needs. It never reads outside its window, so it can tell a truncated file from an unreadable one.
 */
export abstract class Walk {
  /** The next step gets at least `need` bytes from `offset` on. */
  offset: number;
  view: View;
  /** The largest so far. */
  size: Size = NO_SIZE;
  isSizeFinal = false;
  /** `undefined` until it is known. */
  animated: boolean | null | undefined = undefined;
  /** Whether the file is truncated. */
  isCut = false;

  constructor(
    head: View,
    offset: number,
    public need: number,
  ) {
    this.view = head;
    this.offset = offset;
  }

  /** Reads the structure at `at`, and gives the number of bytes that the next step needs. */
  abstract step(view: View, at: number, probe: Probe): number;

  /** Whether a whole file may end at `size`, though the next step would read on. */
  mayEndAt(_size: number): boolean {
    return false;
  }

  /** Called when the file ends before the bytes that the next step needs. */
  runOut(): void {
    this.finish();
  }

  /** Leaves the size as it is, and `animated` as `null` if it is still unknown. */
  finish(): number {
    this.isSizeFinal = true;
    this.animated ??= null;
    return 0;
  }

  fail(): number {
    this.size = NO_SIZE;
    return this.finish();
  }

  /** Decoders differ on what comes next, so whatever is still unknown is `null`. */
  stop(): number {
    return this.isSizeFinal ? this.finish() : this.fail();
  }
}

export interface Question<State extends Walk, Value> {
  isOpen(walk: State): boolean;
  answer(walk: State): Value;
}

function windowLength({view, offset, need}: Walk): number {
  const isOnward = offset >= view.offset && offset <= view.offset + view.length + NEAR;
  return Math.max(need, SHORTEST_WINDOW, isOnward ? Math.min(view.length * 4, LONGEST_WINDOW) : 0);
}

/** Walks as far as the window goes. Returns whether the question needs another window. */
function advance<State extends Walk>(walk: State, probe: Probe, question: Question<State, unknown>): boolean {
  while (question.isOpen(walk)) {
    const {view, offset, need} = walk;
    const at = offset - view.offset;
    if (!probe.spend('maxEntries', 1)) walk.fail();
    else if (at >= 0 && at + need <= view.length) walk.need = walk.step(view, at, probe);
    else return true;
  }
  return false;
}

function* reachEnd(walk: Walk, probe: Probe): Task<void> {
  // Only `tail` distinguishes a stream that has ended from one that exceeds the look-ahead.
  const tail = probe.size === undefined ? yield* probe.tail(1) : undefined;
  if (tail?.length === 0) return void walk.fail();
  const size = tail ? tail.offset + tail.length : (probe.size as number);
  walk.isCut ||= walk.offset + walk.need > size && !walk.mayEndAt(size);
  walk.runOut();
}

/** Every trait that shares a walk reports the truncation, whichever of them hit it. */
function answer<State extends Walk, Value>(walk: State, probe: Probe, question: Question<State, Value>): Value {
  if (walk.isCut) noteCutShort(probe);
  return question.answer(walk);
}

function* readOn<State extends Walk, Value>(walk: State, probe: Probe, question: Question<State, Value>): Task<Value> {
  do {
    const view = yield* probe.view(walk.offset, windowLength(walk));
    if (view.length >= walk.need) walk.view = view;
    else yield* reachEnd(walk, probe);
  } while (advance(walk, probe, question));
  return answer(walk, probe, question);
}

/** Makes a trait reader that answers `question` from the shared walk that `start` creates. */
export function ask<State extends Walk, Value>(
  start: (head: View, probe: Probe) => State,
  question: Question<State, Value>,
): TraitReader<Value> {
  return (_head, probe) => {
    // A walk is not a task, so `known` always returns it, as long as it has no method called `next`.
    const {value: walk} = probe.known(start as Reader<State>) as {value: State};
    return advance(walk, probe, question) ? readOn(walk, probe, question) : answer(walk, probe, question);
  };
}

/** Advances a walk that no other trait shares as far as the question needs. */
export function* follow<State extends Walk, Value>(
  walk: State,
  probe: Probe,
  question: Question<State, Value>,
): Task<Value> {
  return advance(walk, probe, question) ? yield* readOn(walk, probe, question) : answer(walk, probe, question);
}
