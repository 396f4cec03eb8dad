import {DetectorError} from '../bytes/errors.js';
import {isTask, type Task, type Wait} from '../bytes/probe-types.js';
import type {Trait} from '../declarations/define-trait.js';
import {copyOf, type FileTypeResult} from '../declarations/result.js';
import {isCutShort, markCutShort} from './cut-short.js';
import type {Detection} from './detection.js';
import {STOP} from './source-probe.js';

/** What a driver runs. */
export type Steps = Pick<Detection, 'advance' | 'blame' | 'result'>;

/** Runs a detection, and then reads the traits through its probe, so within the same limits. */
export class TraitReading implements Steps {
  private readonly values: Record<string, unknown> = {};
  private type: FileTypeResult | undefined = undefined;
  /** The index of the trait that is being read. */
  private index = 0;
  private task: Task<unknown> | undefined = undefined;
  /** Whether truncation left a trait `null`. */
  private isCut = false;

  constructor(
    private readonly detection: Detection,
    private readonly traits: readonly Trait[],
  ) {}

  advance(): Wait | undefined {
    if (!this.type) {
      const wait = this.detection.advance();
      if (wait) return wait;
      this.type = this.detection.result();
    }
    try {
      while (this.type && this.index < this.traits.length) {
        const step = this.task?.next();
        if (!step) this.start(this.type);
        else if (step.done) this.settle(step.value);
        else if (step.value === STOP) this.settle(null);
        else return step.value;
      }
    } catch (error) {
      throw this.blame(error);
    }
    return undefined;
  }

  blame(error: unknown): DetectorError {
    return this.type ? new DetectorError(this.current().id, error) : this.detection.blame(error);
  }

  result(): FileTypeResult | undefined {
    const {type} = this;
    if (!type) return undefined;
    const result = type === this.detection.best ? copyOf(type) : {...type};
    result.traits = Object.freeze(this.values);
    if (this.isCut || (type.incomplete && isCutShort(type))) markCutShort(result);
    return Object.freeze(result);
  }

  private current(): Trait {
    return this.traits[this.index] as Trait;
  }

  private start(type: FileTypeResult): void {
    const {probe} = this.detection;
    const reader = this.current().readerFor(type);
    if (!reader) {
      this.index++;
      return;
    }
    probe.forgetShortage();
    const outcome = reader(probe.head, probe, type);
    if (isTask(outcome)) this.task = outcome;
    else this.settle(outcome);
  }

  /** If data was missing, only `true` is kept: the unread bytes could have changed any other value. */
  private settle(value: unknown): void {
    const {probe} = this.detection;
    probe.settleShortText(!!value);
    const isCertain = value === true || !(probe.required > 0 || probe.limitReached);
    if (value !== undefined || !isCertain) this.values[this.current().id] = isCertain ? value : null;
    if (probe.isCut && (!isCertain || value === null)) this.isCut = true;
    this.task = undefined;
    this.index++;
  }
}
