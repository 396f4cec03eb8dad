// Opens a source, and judges it as far as it can be read ahead.
import type {FileTypeResult as Type} from '@filepeek/core';
import {type Chunks, DISK_LOOKAHEAD, type OpenedSource, sources} from '@filepeek/core/internal';
import {dependsOnSize, refusalBySize} from './decision/size.js';
import type {Judge, Judgement} from './judge.js';
import {sizeLimited} from './streams/size-limit.js';
import type {CheckOptions, GuardOptions, MaxSize, Source} from './types.js';
import {type ExplainedRefusal, GuardError} from './verdict.js';

/** A source that has been judged, and is still open. */
export interface Examined extends Judgement {
  readonly source: OpenedSource;
  /** A stream's type, if its format or a trait that the options ask about is not settled. */
  readonly unsettled: Type | undefined;
  /** The size at which a stream is stopped, under a per-type `maxSize`. */
  readonly ceiling: number;
  /** The file from its first byte, up to `ceiling`. */
  replay(): Chunks;
}

/** @param isForDisk Reads any source as a stream, with a small look-ahead. */
export type Examine = (input: Source, claims: CheckOptions, isForDisk?: boolean) => Promise<Examined>;

/** Enough for the type of nearly every file, however small a limit is. */
const MIN_LOOKAHEAD = 65_536;

function throwIf(refusal: ExplainedRefusal | undefined): void {
  if (refusal) throw new GuardError(refusal);
}

/** The returned function rejects with a `GuardError` if the file is too large. */
export function examinerFor({fileType, rule}: GuardOptions<MaxSize>, judge: Judge): Examine {
  const {forAll, byType, largest} = judge.limits;
  const through = (chunks: Chunks): Chunks => sizeLimited(chunks, forAll);
  const smallest = Math.min(...byType.map(({limit}) => limit));

  /** A stream is not read ahead beyond its limit, which is known only once its type is. */
  function detect(source: OpenedSource, claims: CheckOptions, isForDisk?: boolean): Promise<Type | undefined> {
    const within = (limit: number): Promise<Type | undefined> =>
      source.detect(fileType, {signal: claims.signal, maxLookahead: Math.max(MIN_LOOKAHEAD, limit)});
    if (isForDisk) return within(DISK_LOOKAHEAD);
    if (source.size !== undefined || smallest === Infinity) return within(Infinity);
    return within(smallest).then(type =>
      source.isOutgrown ? within(type ? judge.ceilingOf(type, claims) : largest) : type,
    );
  }

  return async (input, claims, isForDisk) => {
    const source = await sources.open(input, {through, asStream: isForDisk === true});
    try {
      throwIf(refusalBySize(source.extent, forAll));
      const type = await detect(source, claims, isForDisk);
      const {verdict, judgeAs, hopeFor} = await judge.withOpening(type, claims, source);
      const ceiling = type ? judge.ceilingOf(verdict.type, claims) : largest;
      if (dependsOnSize(verdict)) throwIf(refusalBySize(source.extent, ceiling, verdict.type));
      const lacksTraits = verdict.ok ? rule && source.isOutgrown : verdict.code === 'inconclusive';
      const unsettled = source.size === undefined && (type?.incomplete || lacksTraits) ? type : undefined;
      const replay = (): Chunks => sizeLimited(source.replay(), ceiling, verdict.type);
      return {verdict, judgeAs, hopeFor, source, unsettled, ceiling, replay};
    } catch (error) {
      await source.release(error);
      throw error;
    }
  };
}
