import type {ResolvedLimits} from '../bytes/limits.js';
import {
  finished,
  isFinished,
  isTask,
  type Probe,
  type Reader,
  type Task,
  type Token,
  type Wait,
} from '../bytes/probe-types.js';
import {ByteView, type View} from '../bytes/view.js';
import type {Block, Source} from '../sources/source.js';

/** Past a limit, peeks come back empty so that a detector can still answer. After this many more, it is stopped. */
const PEEKS_AFTER_LIMIT = 1000;

export const STOP: Wait = () => {};

const NO_BYTES = new Uint8Array();

/** Turns a float into a small integer where it fits. A single float would make V8 box that field in every view. */
const narrow = (value: number): number => ((value | 0) === value ? value | 0 : value);

/** The data that reads needed but did not get. */
interface Shortage {
  readonly required: number;
  readonly requiredForText: number;
  readonly isCut: boolean;
}

const NO_SHORTAGE: Shortage = {required: 0, requiredForText: 0, isCut: false};

/** A reader's cached value. A detection uses few readers, so a linked list is cheaper than a Map. */
interface Memo<T> extends Shortage {
  readonly reader: Reader<T>;
  readonly reading: Task<T>;
  readonly next: Memo<unknown> | undefined;
}

/** Answers detectors from a source, enforces the limits, and records what was missing. */
export class SourceProbe implements Probe {
  readonly head: ByteView;
  /** The length that the data would need for the reads so far; 0 if none fell short, and `Infinity` if no length would do. */
  required = 0;
  /** Whether a read fell short because the file had ended. */
  isCut = false;
  limitReached = false;
  private requiredForText = 0;
  private peeks = 0;
  private bytesRead = 0;
  private refusals = 0;
  private entryCount = 0;
  private inflatedBytes = 0;
  private memos: Memo<unknown> | undefined = undefined;

  /** The source must hold its head already. */
  constructor(
    readonly source: Source,
    readonly limits: ResolvedLimits,
  ) {
    const {bytes, end} = source.held(0, limits.headLength) as Block;
    this.head = new ByteView(this, bytes, 0, 0, Math.min(end, limits.headLength), limits.headLength);
  }

  get size(): number | undefined {
    return this.source.seekable ? this.source.size : undefined;
  }

  missed(end: number): void {
    if (end > this.required) this.required = Math.min(end, 2 ** 53 - 1);
    // A stream that has not ended, but will be buffered no further, has reached `maxLookahead`.
    if (this.source.isFull) this.limitReached = true;
    this.noteCut(end);
  }

  /** A stream has no size until it ends, so until then it does not count as truncated. */
  noteCut(end: number): void {
    if (end > (this.source.size ?? Infinity)) this.isCut = true;
  }

  /** Resets the record of missing data, which is irrelevant to the next check or trait. */
  forgetShortage(): void {
    this.required = 0;
    this.isCut = false;
  }

  missedText(end: number): void {
    this.requiredForText = Math.max(this.requiredForText, end);
  }

  /** Truncated text matters only to a check that failed. */
  settleShortText(hasPassed: boolean): void {
    if (this.requiredForText > 0 && !hasPassed) this.missed(this.requiredForText);
    this.requiredForText = 0;
  }

  view(offset: number, length: number): Task<View> {
    const {source, limits} = this;
    // Offsets come from the file, so an invalid one means a damaged file and must not throw.
    const isRange = Number.isInteger(offset) && offset >= 0 && length > 0;
    const wanted = isRange ? Math.floor(length) : 0;
    const end = Math.min(offset + wanted, source.size ?? limits.maxLookahead);
    if (++this.peeks > limits.maxPeeks || this.bytesRead + end - offset > limits.maxBytesRead)
      return this.refuse(offset);
    if (!isRange || offset >= end) return finished(new ByteView(this, NO_BYTES, 0, narrow(offset), 0, wanted));
    const block = source.held(offset, end);
    return block ? finished(this.viewOf(block, offset, end, wanted)) : this.load(offset, end, wanted);
  }

  private *refuse(offset: number): Task<View> {
    this.limitReached = true;
    if (++this.refusals > PEEKS_AFTER_LIMIT) yield STOP;
    return new ByteView(this, NO_BYTES, 0, offset, 0, 0);
  }

  private *load(offset: number, end: number, wanted: number): Task<View> {
    yield () => this.source.load(offset, end);
    const block = this.source.held(offset, end);
    return block ? this.viewOf(block, offset, end, wanted) : yield* this.refuse(offset);
  }

  private viewOf(block: Block, offset: number, end: number, wanted: number): View {
    const available = narrow(Math.min(end, block.end) - offset);
    if (available <= 0) return new ByteView(this, NO_BYTES, 0, narrow(offset), 0, wanted);
    this.bytesRead += available;
    return new ByteView(this, block.bytes, narrow(offset - block.start), narrow(offset), available, wanted);
  }

  peek(offset: number, length: number): Task<Uint8Array>;
  peek<T>(offset: number, token: Token<T>): Task<T | undefined>;
  *peek<T>(offset: number, what: number | Token<T>): Task<Uint8Array | T | undefined> {
    const length = typeof what === 'number' ? what : what.len;
    const view = yield* this.view(offset, length);
    const isShort = view.lacks(length);
    const copy = view.bytes().slice();
    if (typeof what === 'number') return copy;
    return isShort ? undefined : what.get(copy, 0);
  }

  tail(length: number): Task<View> {
    const {size} = this.source;
    return size === undefined
      ? this.tailOfStream(length)
      : this.view(Math.max(0, size - length), Math.min(length, size));
  }

  private *tailOfStream(length: number): Task<View> {
    yield () => this.source.load(0, Infinity);
    if (this.source.size !== undefined) return yield* this.tail(length);
    this.limitReached = true;
    return yield* this.view(0, 0);
  }

  once<T>(reader: Reader<T>): Task<T> {
    for (let memo = this.memos; memo; memo = memo.next) {
      if (memo.reader !== reader) continue;
      // A cached value carries the data that its reader was missing.
      this.addShortage(memo);
      return memo.reading as Task<T>;
    }
    const before = this.swapShortage(NO_SHORTAGE);
    const outcome = reader(this.head, this);
    if (isTask(outcome) && !isFinished(outcome)) return this.finish(reader, outcome, this.swapShortage(before));
    return this.remember(reader, isTask(outcome) ? outcome : finished(outcome), before);
  }

  known<T>(reader: Reader<T>): {value: T} | undefined {
    const reading = this.once(reader);
    return isFinished(reading) ? reading : undefined;
  }

  /** What `read` gives, or `undefined` if it runs out of data. That does not make the result `incomplete`. */
  unlessCut<T>(read: (head: View, probe: Probe) => T): T | undefined {
    const before = this.swapShortage(NO_SHORTAGE);
    const value = read(this.head, this);
    const {required, requiredForText} = this.swapShortage(before);
    return required > 0 || requiredForText > 0 ? undefined : value;
  }

  /** @param soFar The data that the reader was missing when it returned its task. */
  private *finish<T>(reader: Reader<T>, task: Task<T>, soFar: Shortage): Task<T> {
    const before = this.swapShortage(soFar);
    return yield* this.remember(reader, finished(yield* task), before);
  }

  private remember<T>(reader: Reader<T>, reading: Task<T>, before: Shortage): Task<T> {
    const {required, requiredForText, isCut} = this;
    this.memos = {reader, reading, required, requiredForText, isCut, next: this.memos};
    this.addShortage(before);
    return reading;
  }

  /** Replaces the record of missing data, and returns the previous one. */
  private swapShortage({required, requiredForText, isCut}: Shortage): Shortage {
    const before = {required: this.required, requiredForText: this.requiredForText, isCut: this.isCut};
    this.required = required;
    this.requiredForText = requiredForText;
    this.isCut = isCut;
    return before;
  }

  private addShortage({required, requiredForText, isCut}: Shortage): void {
    if (isCut) this.isCut = true;
    if (required > this.required) this.required = required;
    if (requiredForText > this.requiredForText) this.requiredForText = requiredForText;
  }

  spend(limit: 'maxEntries' | 'maxInflatedBytes', amount: number): boolean {
    const {limits} = this;
    if (limit === 'maxEntries') this.entryCount += amount;
    else this.inflatedBytes += amount;
    return limit === 'maxEntries'
      ? this.within(this.entryCount, limits.maxEntries)
      : this.within(this.inflatedBytes, limits.maxInflatedBytes);
  }

  giveUp(): void {
    this.required = Infinity;
  }

  canNest(depth: number): boolean {
    return this.within(depth, this.limits.maxDepth);
  }

  private within(amount: number, limit: number): boolean {
    if (amount > limit) this.limitReached = true;
    return amount <= limit;
  }
}
