import type {ByteStream, FileType, FileTypeResult} from '@filepeek/core';
import {accidents} from './accidents.js';
import type {Claims} from './claims.js';
import {judge} from './judge.js';
import {validate} from './options.js';
import {bestCase, ReadOn} from './read-on.js';
import {relay, type Stage, sizeLimit} from './relay.js';
import {createPolicy} from './rules.js';
import {safeName} from './safe-name.js';
import {discard, drain, isBlob, isBytes, isStream, isWebStream, type Source, wrongSource} from './sources.js';
import type {CheckOptions, Guard, GuardOptions} from './types.js';
import {type Acceptance, accepted, GuardError, refuse, tooLarge, type Verdict} from './verdict.js';

/** What Node adds: paths, and its own kind of stream. */
export interface Platform {
  /** `undefined` if the source is not a path. */
  sizeOfPath?(source: Source): Promise<number | undefined>;
  openPath?(source: Source): ByteStream | undefined;
  /** The same bytes as a stream that can be relayed. Like `relay`, it gives `undefined` for other kinds of stream. */
  detach?(stream: ByteStream, signal: AbortSignal | undefined): Promise<ByteStream> | undefined;
  relay?(stream: ByteStream, stage: Stage): ByteStream | undefined;
}

export interface Peeked {
  readonly stream: AsyncIterable<Uint8Array>;
  readonly verdict: Verdict;
  /** The answer, if it is not settled. */
  readonly open: FileTypeResult | undefined;
}

/** A stream with the verdict so far, and the one that comes when the stream has been read. */
interface Opened {
  readonly stream: object;
  readonly verdict: Verdict;
  readonly final?: Promise<Verdict>;
}

export interface GuardParts extends Omit<Guard, 'save'> {
  peek(source: Source, options: CheckOptions): Promise<Peeked>;
}

export function claimsOf(source: Source, options: CheckOptions = {}): CheckOptions {
  for (const key of ['name', 'mime'] as const) {
    const value = options[key] ?? '';
    if (typeof value !== 'string') throw new TypeError(`Expected ${key} to be a string, got ${typeof value}`);
  }
  return isBlob(source) ? {name: (source as File).name, mime: source.type, ...options} : options;
}

export function createParts(options: GuardOptions, platform: Platform): GuardParts {
  validate(options);
  const {fileType, allow, deny = [], maxSize = Infinity, onMismatch, onInconclusive} = options;
  const policy = createPolicy(allow, deny, fileType.formats);
  let withAccidents: FileType | undefined;
  // Made on first use: a download makes a guard each time, and only calls `judge`.
  const engine = (): FileType => (withAccidents ??= fileType.append(accidents));
  const judgeType = (type: FileTypeResult | undefined, claims: Claims = {}): Verdict =>
    judge(type, claims, {policy, formats: fileType.formats, onMismatch});

  function toStream(source: Source): ByteStream {
    if (isStream(source)) return source;
    if (isBlob(source)) return source.stream();
    const stream = isBytes(source) ? new Blob([source as BlobPart]).stream() : platform.openPath?.(source);
    if (!stream) throw wrongSource(source);
    return stream;
  }

  const through = (stream: ByteStream, stage: Stage): ByteStream =>
    platform.relay?.(stream, stage) ?? relay(stream, stage);

  async function peek(source: Source, {signal, ...claims}: CheckOptions): Promise<Peeked> {
    let input = toStream(source);
    if (maxSize < Infinity) input = through((await platform.detach?.(input, signal)) ?? input, sizeLimit(maxSize));
    const stream = await engine().peekStream(input, {signal});
    const type = stream.fileType;
    return {stream, verdict: judgeType(type, claims), open: type?.incomplete ? type : undefined};
  }

  async function openStream(source: ByteStream, claims: CheckOptions): Promise<Opened> {
    const {stream, verdict, open} = await peek(source, claims);
    if (!open || onInconclusive !== 'read-on') return {stream, verdict};
    const judgeClaimed = (type: FileTypeResult | undefined): Verdict => judgeType(type, claims);
    const hoped = bestCase(open, claims.name, fileType.formats, judgeClaimed);
    if (!hoped && !verdict.ok && verdict.code !== 'inconclusive') return {stream, verdict};
    // Web and Node streams hand their chunks over.
    const stage = new ReadOn(open, engine(), judgeClaimed, !isWebStream(stream) && !('unpipe' in stream));
    const provisional: Verdict = {ok: true, type: open, safeName: hoped?.safeName ?? safeName(claims.name, open)};
    return {stream: through(stream, stage), verdict: provisional, final: stage.verdict};
  }

  async function checkStream(source: ByteStream, claims: CheckOptions): Promise<Verdict> {
    try {
      const {stream, verdict, final} = await openStream(source, claims);
      if (verdict.ok && (final || maxSize < Infinity)) await drain(stream, claims.signal);
      else discard(stream);
      return final ?? verdict;
    } catch (error) {
      if (error instanceof GuardError) return refuse(error.code, error.message, error.type);
      throw error;
    }
  }

  function detectSeekable(
    source: Exclude<Source, ByteStream>,
    options: CheckOptions,
  ): Promise<FileTypeResult | undefined> {
    if (isBytes(source)) return engine().fromBuffer(source, options);
    return isBlob(source) ? engine().fromBlob(source, options) : engine().fromFile(source, options);
  }

  async function check(source: Source, given?: CheckOptions): Promise<Verdict> {
    const claims = claimsOf(source, given);
    if (isStream(source)) return checkStream(source, claims);
    const size = isBytes(source)
      ? source.byteLength
      : isBlob(source)
        ? source.size
        : await platform.sizeOfPath?.(source);
    if (size === undefined) throw wrongSource(source);
    if (size > maxSize) return tooLarge(maxSize, size);
    return judgeType(await detectSeekable(source, claims), claims);
  }

  /** A source that can seek need not be judged by its look-ahead. */
  async function openSeekable(source: Source, claims: CheckOptions): Promise<Opened> {
    const {stream} = await peek(source, claims);
    try {
      return {stream, verdict: await check(source, claims)};
    } catch (error) {
      discard(stream);
      throw error;
    }
  }

  async function stream(source: Source, given?: CheckOptions): Promise<object> {
    const claims = claimsOf(source, given);
    const {stream, verdict, final} = await (isStream(source)
      ? openStream(source, claims)
      : openSeekable(source, claims));
    if (!verdict.ok) discard(stream);
    const label = ({type, safeName}: Acceptance): object => Object.assign(stream, {fileType: type, safeName});
    final?.then(
      settled => settled.ok && label(settled),
      () => {},
    );
    return Object.assign(label(accepted(verdict)), {verdict: final ?? Promise.resolve(verdict)});
  }

  return {check, stream: stream as Guard['stream'], judge: judgeType, peek};
}
