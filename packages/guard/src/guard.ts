import {abortable, type Chunks, isBlob, watched, wrongArgument} from '@filepeek/core/internal';
import {safeName} from './decision/stored-name.js';
import {type Examine, type Examined, examinerFor} from './examine.js';
import {FULL_KNOWLEDGE, type Knowledge} from './facts/mime-types.js';
import {Judge, type SecondLook} from './judge.js';
import {asOneMail} from './one-mail.js';
import {validate} from './options.js';
import {acceptOf} from './rules/accept.js';
import {bestCase} from './streams/best-case.js';
import {judgedAtEnd} from './streams/judged-at-end.js';
import {StreamEnds} from './streams/stream-ends.js';
import type {CheckOptions, GuardOptions, MaxSize, Source, TypedGuard} from './types.js';
import {type Acceptance, GuardError, type TypedVerdict as Verdict} from './verdict.js';

/** A file's chunks, the verdict so far, and the final verdict, which resolves once they have been read. */
interface Flow {
  readonly chunks: Chunks;
  /** Its `safeName` is empty if the name is known only with `final`. */
  readonly verdict: Verdict;
  readonly final?: Promise<Verdict>;
}

interface CheckParts extends Pick<TypedGuard, 'check'> {
  readonly judge: Judge;
  readonly examine: Examine;
  flowOf(examined: Examined, claims: CheckOptions): Promise<Flow>;
}

export interface GuardParts extends CheckParts, Pick<TypedGuard, 'stream'> {}

export function claimsOf(source: Source, options: CheckOptions = {}): CheckOptions {
  for (const key of ['name', 'mime'] as const) {
    const value = options[key] ?? '';
    if (typeof value !== 'string') throw new TypeError(`Expected ${key} to be a string, got ${typeof value}`);
  }
  return isBlob(source) ? {name: (source as File).name, mime: source.type, ...options} : options;
}

function drain(chunks: Chunks, {signal}: CheckOptions): Promise<void> {
  return abortable(signal, async () => {
    while (await chunks.read());
  }).finally(chunks.cancel);
}

/** Without `stream`, which a form's bundle does not need. */
export function createCheckParts(
  options: GuardOptions<MaxSize>,
  knowledge: Knowledge,
  secondLook?: SecondLook,
): CheckParts {
  validate(options);
  const {fileType, onInconclusive, rule} = options;
  const judge = new Judge(options, knowledge, secondLook);
  const examine = examinerFor(options, judge);

  /** Defers the verdict to the stream's end. `undefined` if `read-on` does not apply or cannot change a refusal. */
  function readOn({verdict, unsettled, judgeAs, hopeFor, replay}: Examined, claims: CheckOptions): Flow | undefined {
    if (!unsettled || onInconclusive !== 'read-on') return undefined;
    const hoped = bestCase(unsettled, claims.name, fileType.formats, hopeFor);
    if (!hoped && !verdict.ok && verdict.code !== 'inconclusive') return undefined;
    let ends: StreamEnds | undefined = new StreamEnds();
    const {chunks, final} = judgedAtEnd(
      watched(replay(), chunk => chunk && ends?.add(chunk)),
      async size => judge.withSize(judgeAs(await ends?.detect(fileType, unsettled)), claims, size),
    );
    // Frees the buffered ends, even if the caller keeps the stream.
    const forget = (): void => {
      ends = undefined;
    };
    final.then(forget, forget);
    return {
      chunks,
      final,
      verdict: {
        ok: true,
        type: unsettled,
        safeName: hoped?.safeName ?? '',
      },
    };
  }

  async function flowOf(examined: Examined, claims: CheckOptions): Promise<Flow> {
    const {source, verdict, ceiling, replay} = examined;
    const {length, isWhole} = source.extent;
    const flow = readOn(examined, claims);
    if (flow) return flow;
    if (isWhole) return {verdict: judge.withSize(verdict, claims, length), chunks: replay()};
    const chunks = replay();
    // "Too large" is the more useful answer, and the one that a seekable source gets.
    if (!verdict.ok && verdict.code === 'inconclusive' && ceiling < Infinity) await drain(chunks, claims);
    const awaitsSize = verdict.ok && (rule || (verdict.type.incomplete && judge.limits.byType.length > 0));
    return {
      chunks,
      verdict,
      ...(awaitsSize && judgedAtEnd(chunks, async size => judge.withSize(verdict, claims, size))),
    };
  }

  async function check(input: Source, given?: CheckOptions): Promise<Verdict> {
    const claims = claimsOf(input, given);
    let examined: Examined | undefined;
    try {
      examined = await examine(input, claims);
      const {size} = examined.source;
      if (size !== undefined) return judge.withSize(examined.verdict, claims, size);
      const {chunks, verdict, final} = await flowOf(examined, claims);
      const hasLimit = Math.min(examined.ceiling, judge.limits.forAll) < Infinity;
      if (verdict.ok && (final || hasLimit)) await drain(chunks, claims);
      return await (final ?? verdict);
    } catch (error) {
      if (error instanceof GuardError) return error.refusal;
      throw error;
    } finally {
      const closing = examined?.source.release();
      if (closing) await closing;
    }
  }

  return {check, judge, examine, flowOf};
}

async function stream({examine, flowOf}: CheckParts, input: Source, given?: CheckOptions): Promise<object> {
  const claims = claimsOf(input, given);
  const examined = await examine(input, claims);
  try {
    const {chunks, verdict, final} = await flowOf(examined, claims);
    if (!verdict.ok) throw new GuardError(verdict);
    const named = {...verdict, safeName: verdict.safeName || safeName(claims.name, verdict.type)};
    const guarded = examined.source.toStream(chunks);
    const label = ({type, safeName}: Acceptance): object => Object.assign(guarded, {fileType: type, safeName});
    final?.then(
      settled => settled.ok && label(settled),
      () => {},
    );
    return Object.assign(label(named), {verdict: final ?? Promise.resolve(verdict)});
  } catch (error) {
    await examined.source.release();
    throw error;
  }
}

export function createParts(options: GuardOptions<MaxSize>, knowledge: Knowledge): GuardParts {
  const parts = createCheckParts(options, knowledge, asOneMail);
  return {
    ...parts,
    stream: ((input: Source, given?: CheckOptions) => stream(parts, input, given)) as TypedGuard['stream'],
  };
}

/** Builds the public guard object. */
export function toGuard(
  options: GuardOptions<MaxSize>,
  saverOf: (parts: GuardParts) => TypedGuard['save'],
): TypedGuard {
  const parts = createParts(options, FULL_KNOWLEDGE);
  const {check, judge} = parts;
  const needsSize = options.rule !== undefined || judge.limits.byType.length > 0;
  return Object.freeze<TypedGuard>({
    check,
    stream: parts.stream,
    save: saverOf(parts),
    judge(type, claims = {}) {
      const {size} = claims;
      const verdict = judge.byType(type, claims);
      if (typeof size === 'number' && size >= 0) return judge.withSize(verdict, claims, size);
      if (needsSize) throw wrongArgument('a size, for the option rule or a maxSize for each type', size);
      return verdict;
    },
    get accept() {
      return acceptOf(judge.settings.policy);
    },
  });
}
