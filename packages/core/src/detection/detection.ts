import {wrongArgument} from '../bytes/arguments.js';
import {DetectorError} from '../bytes/errors.js';
import type {ResolvedLimits} from '../bytes/limits.js';
import {isTask, type Task, type Wait} from '../bytes/probe-types.js';
import type {Verdict} from '../declarations/define-format.js';
import {copyOf, type FileTypeResult} from '../declarations/result.js';
import {hasSignature, isDistinctive} from '../declarations/signature.js';
import type {Candidate, Tier, TierCursor} from '../registry/tier.js';
import type {Source} from '../sources/source.js';
import {markCutShort} from './cut-short.js';
import {SourceProbe, STOP} from './source-probe.js';

/** A format whose signature matched, but whose check ran out of data. */
interface CutMatch {
  /** `undefined` if several formats match this way. */
  readonly result: FileTypeResult | undefined;
  readonly required: number;
  readonly isCut: boolean;
}

/**
 * Walks the registry for one file. This is a state machine and not a generator, so that a file whose checks need
 * only the head costs no generator at all.
 */
export class Detection {
  readonly probe: SourceProbe;
  /** The declared result of the last format that matched. */
  best: FileTypeResult | undefined = undefined;
  private cursor: TierCursor | undefined;
  private task: Task<Verdict> | undefined = undefined;
  private isAtRoot = true;
  private details: object | undefined = undefined;
  private cutMatch: CutMatch | undefined = undefined;

  constructor(roots: Tier | undefined, source: Source, limits: ResolvedLimits) {
    this.probe = new SourceProbe(source, limits);
    this.cursor = roots?.cursor(this.probe);
  }

  /** Runs until a detector has to wait for the source, or to the end. */
  advance(): Wait | undefined {
    try {
      while (this.cursor) {
        if (!this.task) {
          this.tryNext(this.cursor);
          continue;
        }
        const step = this.task.next();
        if (step.done) this.settle(step.value);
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
    const {required, isCut} = cut ?? this.probe;
    const isIncomplete = required > 0 || limitReached;
    if (!details && !(best && isIncomplete)) return best;
    const result = Object.assign(best ? copyOf(best) : {}, details) as ReturnType<typeof copyOf>;
    if (isIncomplete) result.incomplete = true;
    if (required > 0 && required < Infinity) result.minimumRequiredBytes = required;
    if (isIncomplete && isCut) markCutShort(result);
    return result.id ? Object.freeze(result) : undefined;
  }

  private current(): Candidate {
    return this.cursor?.current() as Candidate;
  }

  private enter(tier: Tier | undefined): void {
    this.cursor = tier?.cursor(this.probe);
  }

  private tryNext(cursor: TierCursor): void {
    const candidate = cursor.next();
    if (!candidate) {
      this.enter(cursor.tier.weaker);
      return;
    }
    const {check} = candidate;
    const outcome = !check || check(this.probe.head, this.probe);
    if (isTask(outcome)) this.task = outcome;
    else this.settle(outcome);
  }

  private settle(verdict: Verdict): void {
    this.task = undefined;
    this.probe.settleShortText(!!verdict);
    if (!verdict) {
      // Data that a top-level format lacked is irrelevant to the next. A child that lacked data might have matched.
      if (this.isAtRoot && this.probe.required > 0) this.leaveCutCandidate();
      return;
    }
    if (typeof verdict === 'object') {
      if ('then' in verdict) throw wrongArgument('a function or a generator', verdict);
      // Any other object, such as a regular expression's match, just means `true`.
      if ('charset' in verdict || 'ext' in verdict) this.details = verdict;
    }
    const {node} = this.current();
    this.best = node.result ?? this.best;
    this.isAtRoot = false;
    this.enter(node.children);
  }

  /** If nothing else matches, a distinctive signature is enough for an `incomplete` result. */
  private leaveCutCandidate(): void {
    const {head, required, isCut} = this.probe;
    const {signatures, node} = this.current();
    const isMatch = required < Infinity && signatures.some(each => hasSignature(head, each) && isDistinctive(each));
    if (isMatch) this.cutMatch = {result: this.cutMatch ? undefined : node.result, required, isCut};
    this.probe.forgetShortage();
  }

  /** Ends a detection whose detector ignores the limits. Its magic, if it has any, is all that is known. */
  private stopRunaway(): void {
    this.settle(this.current().signatures.length > 0);
    this.enter(undefined);
  }
}
