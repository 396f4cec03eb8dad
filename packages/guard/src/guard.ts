import type {FileTypeResult} from '@filepeek/core';
import {abortable, type Chunks, isBlob, type OpenedSource, sources} from '@filepeek/core/internal';
import {safeName} from './decision/stored-name.js';
import type {Knowledge} from './facts/mime-types.js';
import {createJudge, type Judgement} from './judge.js';
import {validate} from './options.js';
import {bestCase, readOn} from './streams/read-on.js';
import {sizeLimited} from './streams/size-limit.js';
import type {CheckOptions, Guard, GuardOptions, Source} from './types.js';
import {type Acceptance, GuardError, refusalOf, tooLarge, type Verdict} from './verdict.js';

/** A source that has been judged, and is still open. */
export interface Examined extends Judgement {
  readonly source: OpenedSource;
  /** A stream's type, if its format or a trait that the rules ask about is not settled. */
  readonly unsettled: FileTypeResult | undefined;
}

/** A file's chunks with the verdict so far, and the one that comes when they have been read. */
interface Flow {
  readonly chunks: Chunks;
  readonly verdict: Verdict;
  readonly final?: Promise<Verdict>;
}

export interface GuardParts extends Omit<Guard, 'save'> {
  /** @param maxLookahead Reads any source as a stream, and holds no more of it than this. */
  examine(source: Source, claims: CheckOptions, maxLookahead?: number): Promise<Examined>;
}

export function claimsOf(source: Source, options: CheckOptions = {}): CheckOptions {
  for (const key of ['name', 'mime'] as const) {
    const value = options[key] ?? '';
    if (typeof value !== 'string') throw new TypeError(`Expected ${key} to be a string, got ${typeof value}`);
  }
  return isBlob(source) ? {name: (source as File).name, mime: source.type, ...options} : options;
}

async function drain(chunks: Chunks): Promise<void> {
  while (await chunks.read());
}

export function createParts(options: GuardOptions, knowledge: Knowledge): GuardParts {
  validate(options);
  const {fileType, maxSize = Infinity, onInconclusive} = options;
  const judge = createJudge(options, knowledge);
  const through = maxSize < Infinity ? (chunks: Chunks): Chunks => sizeLimited(chunks, maxSize) : undefined;

  async function examine(input: Source, claims: CheckOptions, maxLookahead?: number): Promise<Examined> {
    const source = await sources.open(input, {through, asStream: maxLookahead !== undefined});
    try {
      if (source.size !== undefined && source.size > maxSize) throw new GuardError(tooLarge(maxSize, source.size));
      const type = await source.detect(fileType, {signal: claims.signal, maxLookahead});
      const judgement = await judge.withOpening(type, claims, source);
      const {verdict} = judgement;
      const isSettled =
        source.size !== undefined || !(type?.incomplete || (!verdict.ok && verdict.code === 'inconclusive'));
      return {...judgement, source, unsettled: isSettled ? undefined : type};
    } catch (error) {
      await source.release(error);
      throw error;
    }
  }

  function flowOf({source, verdict, judgeAs, hopeFor, unsettled}: Examined, {name}: CheckOptions): Flow {
    const chunks = source.replay();
    if (!unsettled || onInconclusive !== 'read-on') return {chunks, verdict};
    const hoped = bestCase(unsettled, name, fileType.formats, hopeFor);
    if (!hoped && !verdict.ok && verdict.code !== 'inconclusive') return {chunks, verdict};
    const provisional: Verdict = {ok: true, type: unsettled, safeName: hoped?.safeName ?? safeName(name, unsettled)};
    return {...readOn(chunks, unsettled, fileType, judgeAs), verdict: provisional};
  }

  async function checkToEnd({chunks, verdict, final}: Flow, {signal}: CheckOptions): Promise<Verdict> {
    try {
      if (verdict.ok && (final || through)) await abortable(signal, () => drain(chunks));
      return final ?? verdict;
    } finally {
      chunks.cancel();
    }
  }

  async function check(input: Source, given?: CheckOptions): Promise<Verdict> {
    const claims = claimsOf(input, given);
    try {
      const examined = await examine(input, claims);
      if (examined.source.size === undefined) return await checkToEnd(flowOf(examined, claims), claims);
      await examined.source.release();
      return examined.verdict;
    } catch (error) {
      if (error instanceof GuardError) return refusalOf(error);
      throw error;
    }
  }

  async function stream(input: Source, given?: CheckOptions): Promise<object> {
    const claims = claimsOf(input, given);
    const examined = await examine(input, claims);
    const {chunks, verdict, final} = flowOf(examined, claims);
    if (!verdict.ok) {
      await examined.source.release();
      throw new GuardError(verdict);
    }
    const guarded = examined.source.toStream(chunks);
    const label = ({type, safeName}: Acceptance): object => Object.assign(guarded, {fileType: type, safeName});
    final?.then(
      settled => settled.ok && label(settled),
      () => {},
    );
    return Object.assign(label(verdict), {verdict: final ?? Promise.resolve(verdict)});
  }

  return {check, stream: stream as Guard['stream'], judge: judge.byType, examine};
}
