import type {IGetToken} from '@tokenizer/token';
import type {Limits} from './limits.js';
import type {View} from './view.js';

/** Work that the driver does before it resumes a detector. */
export type Wait = () => void | Promise<void>;

/** A generator that asks a probe for bytes. Call one from another with `yield*`. */
export type Task<T> = Generator<Wait, T, void>;

/** Parses something that several formats need. A generator, unless the head is enough. See `Probe.once`. */
export type Reader<T> = (head: View, probe: Probe) => Task<T> | T;

export function isTask<T>(outcome: Task<T> | T): outcome is Task<T> {
  return typeof outcome === 'object' && typeof (outcome as Task<T> | null)?.next === 'function';
}

/** An already completed task. It works with `yield*`, and is several times cheaper to create than a generator. */
export class Finished<T> {
  readonly done = true;

  constructor(readonly value: T) {}

  next(): this {
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export const finished = <T>(value: T): Task<T> => new Finished(value) as unknown as Task<T>;

export const isFinished = <T>(task: Task<T>): task is Task<T> & Finished<T> => (task as {done?: boolean}).done === true;

/** A `@tokenizer/token` token, such as those of `token-types`. */
export interface Token<T> extends IGetToken<T> {}

/** A detector's access to the file beyond its head. It works alike for every kind of source, and consumes nothing. */
export interface Probe {
  readonly limits: Limits;
  /** The size of a source that can seek; `undefined` for a stream. */
  readonly size: number | undefined;
  /** A window of up to `length` bytes. It may run past the end: only reading there counts as missing data. */
  view(offset: number, length: number): Task<View>;
  /** A copy of exactly these bytes, or of fewer if the data ends, which makes the result `incomplete`. */
  peek(offset: number, length: number): Task<Uint8Array>;
  /** The token's value, or `undefined` if the data ends. */
  peek<T>(offset: number, token: Token<T>): Task<T | undefined>;
  /** The file's last bytes. A stream is read to its end first; if it exceeds `maxLookahead`, the view is empty. */
  tail(length: number): Task<View>;
  /** Runs a reader once per detection, and gives every later caller the same value. */
  once<T>(reader: Reader<T>): Task<T>;
  /** Like `once`, but gives `{value}` only if the reader has already finished or is not a generator. */
  known<T>(reader: Reader<T>): {readonly value: T} | undefined;
  /** Counts work against a limit. Stop when it returns false. */
  spend(limit: 'maxEntries' | 'maxInflatedBytes', amount: number): boolean;
  /** Notes that part of the file could not be read or understood, so a result that relies on it is `incomplete`. */
  giveUp(): void;
  /** Whether a parser may go this deep. Stop when it returns false. */
  canNest(depth: number): boolean;
}
