import {wrongArgument} from '../bytes/arguments.js';
import {DetectorError} from '../bytes/errors.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import {isTask, type Task, type Wait} from '../bytes/probe-types.js';
import type {Verdict} from '../declarations/define-format.js';
import {copyOf, type FileTypeResult} from '../declarations/result.js';
import {hasSignature, isDistinctive} from '../declarations/signature.js';
import {NO_RANKS} from '../registry/ranks.js';
import type {Candidate} from '../registry/registry.js';
import type {Search, Tier} from '../registry/tier.js';
import type {Source} from '../sources/source.js';
import {SourceProbe, STOP} from './source-probe.js';

/** A format whose signature is there, and whose check ran out of data. */
interface CutMatch {
  /** `undefined` if that holds for several formats. */
  readonly result: FileTypeResult | undefined;
  readonly required: number;
}

/**
 * Walks the registry for one file. This is a state machine and not a generator, so that a file whose checks need
 * only the head costs no generator at all.
 */
export class Detection implements Search {
  readonly probe: SourceProbe;
  // Where it is in the current tier: see `Search`.
  rank = -1;
  byMagic = NO_RANKS;
  knownUpTo = -1;
  passed = 0;
  byKeys: Search['byKeys'] = undefined;
  /** The declared result of the last format that matched. */
  best: FileTypeResult | undefined = undefined;
  private tier: Tier | undefined;
  /** A check, or the reader of a `sharedCheck`. */
  private task: Task<unknown> | undefined = undefined;
  private isAtRoot = true;
  private details: object | undefined = undefined;
  private cutMatch: CutMatch | undefined = undefined;

  constructor(roots: Tier | undefined, source: Source, limits: ResolvedLimits) {
    this.probe = new SourceProbe(source, limits);
    this.tier = roots;
  }

  /** Runs until a detector has to wait for the source, or to the end. */
  advance(): Wait | undefined {
    try {
      while (this.tier) {
        if (!this.task) {
          this.tryNext(this.tier);
          continue;
        }
        const step = this.task.next();
        if (step.done) this.settleTask(step.value);
        else if (step.value === STOP) this.stopRunaway();
        else if (typeof step.value === 'function') return step.value;
        else throw wrongArgument('yield*', step.value);
      }
    } catch (error) {
      throw this.blame(error);
    }
    return undefined;
  }

  /** Attributes an error to the detector that is running. */
  blame(error: unknown): DetectorError {
    return new DetectorError(this.current().id, error);
  }

  result(): FileTypeResult | undefined {
    const {limitReached} = this.probe;
    const {details} = this;
    const cut = this.isAtRoot ? this.cutMatch : undefined;
    const best = cut ? cut.result : this.best;
    const {required} = cut ?? this.probe;
    const isIncomplete = required > 0 || limitReached;
    if (!details && !(best && isIncomplete)) return best;
    const result = Object.assign(best ? copyOf(best) : {}, details) as ReturnType<typeof copyOf>;
    if (isIncomplete) result.incomplete = true;
    if (required > 0 && required < Infinity) result.minimumRequiredBytes = required;
    return result.id ? Object.freeze(result) : undefined;
  }

  private current(): Candidate {
    return (this.tier as Tier).candidates[this.rank] as Candidate;
  }

  private enter(tier: Tier | undefined): void {
    this.tier = tier;
    this.rank = -1;
    this.knownUpTo = -1;
    this.byMagic = NO_RANKS;
    this.byKeys = undefined;
  }

  private tryNext(tier: Tier): void {
    const {probe} = this;
    this.rank = tier.next(this, this.rank + 1);
    if (this.rank === tier.candidates.length) {
      this.enter(tier.weaker);
      return;
    }
    const {check, reader, test} = tier.candidates[this.rank] as Candidate;
    if (reader && test) {
      const reading = probe.recall(reader) ?? probe.start(reader);
      if (reading.task) this.task = reading.task;
      else this.settle(test(reading.value));
      return;
    }
    const outcome = !check || check(probe.head, probe);
    if (isTask(outcome)) this.task = outcome;
    else this.settle(outcome);
  }

  /** @param value What the candidate's check or reader gave. */
  private settleTask(value: unknown): void {
    const {test} = this.current();
    this.task = undefined;
    this.settle(test ? test(value) : (value as Verdict));
  }

  private settle(verdict: Verdict): void {
    this.probe.settleShortText(!!verdict);
    if (!verdict) {
      // Data that a top-level format missed does not matter to the next one. A child that missed data might have matched.
      if (this.isAtRoot && this.probe.required > 0) this.leaveCutCandidate();
      return;
    }
    if (typeof verdict === 'object') {
      if ('then' in verdict) throw wrongArgument('a function or a generator', verdict);
      // A truthy object that says nothing, such as a regular expression's match, is a plain yes.
      if ('charset' in verdict || 'ext' in verdict) this.details = verdict;
    }
    const {node} = this.current();
    this.best = node.result ?? this.best;
    this.isAtRoot = false;
    this.enter(node.children);
  }

  /** If nothing else matches, a distinctive signature is enough for an `incomplete` result. */
  private leaveCutCandidate(): void {
    const {head, required} = this.probe;
    const {signatures, node} = this.current();
    const isCut = required < Infinity && signatures.some(each => hasSignature(head, each) && isDistinctive(each));
    if (isCut) this.cutMatch = {result: this.cutMatch ? undefined : node.result, required};
    this.probe.required = 0;
  }

  /** Ends a detection whose detector ignores the limits. Its magic, if it has any, is all that is known. */
  private stopRunaway(): void {
    this.settle(this.current().signatures.length > 0);
    this.enter(undefined);
  }
}
