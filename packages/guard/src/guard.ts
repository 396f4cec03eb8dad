import type {ByteStream, FileType, FileTypeResult} from '@filepeek/core';
import {accidents} from './accidents.js';
import type {Claims} from './claims.js';
import {judge} from './judge.js';
import {createPolicy} from './rules.js';
import {discard, drain, isBlob, isBytes, isStream, limitSize, type Source, wrongSource} from './sources.js';
import type {CheckOptions, Guard, GuardOptions} from './types.js';
import {accepted, GuardError, refuse, tooLarge, type Verdict} from './verdict.js';

/** What Node adds: paths, and its own kind of stream. */
export interface Platform {
  /** `undefined` if the source is not a path. */
  sizeOfPath?(source: Source): Promise<number> | undefined;
  openPath?(source: Source): ByteStream | undefined;
  limitSize?(stream: ByteStream, maxSize: number, signal: AbortSignal | undefined): Promise<ByteStream> | undefined;
}

export interface Peeked {
  readonly stream: AsyncIterable<Uint8Array>;
  readonly verdict: Verdict;
  readonly isSettled: boolean;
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

const OPTIONS = ['fileType', 'allow', 'deny', 'maxSize', 'onMismatch'];

function validateChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value as string))
    throw new TypeError(`Expected ${option} to be ${choices.join(' or ')}, got ${JSON.stringify(value)}`);
}

function validate(options: GuardOptions): void {
  const unknown = Object.keys(options ?? {}).find(key => !OPTIONS.includes(key));
  if (unknown) throw new TypeError(`Expected the options ${OPTIONS.join(', ')}, got ${unknown}`);
  if (!options?.fileType?.formats) {
    throw new TypeError("Expected an engine as the option fileType. The guard in 'filepeek/guard' has one by default.");
  }
  const {maxSize = Infinity} = options;
  if (typeof maxSize !== 'number' || !(maxSize >= 0))
    throw new TypeError(`Expected maxSize to be a number of bytes, got ${maxSize}`);
  validateChoice('onMismatch', options.onMismatch, ['refuse', 'rename']);
}

export function createParts(options: GuardOptions, platform: Platform): GuardParts {
  validate(options);
  const {fileType, allow, deny = [], maxSize = Infinity, onMismatch} = options;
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

  async function peek(source: Source, {signal, ...claims}: CheckOptions): Promise<Peeked> {
    let input = toStream(source);
    if (maxSize < Infinity) input = await (platform.limitSize?.(input, maxSize, signal) ?? limitSize(input, maxSize));
    const stream = await engine().peekStream(input, {signal});
    return {stream, verdict: judgeType(stream.fileType, claims), isSettled: !stream.fileType?.incomplete};
  }

  async function checkStream(source: ByteStream, claims: CheckOptions): Promise<Verdict> {
    try {
      const {stream, verdict} = await peek(source, claims);
      if (verdict.ok && maxSize < Infinity) await drain(stream, claims.signal);
      else discard(stream);
      return verdict;
    } catch (error) {
      if (error instanceof GuardError) return refuse(error.code, error.message);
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

  async function stream(source: Source, given?: CheckOptions): Promise<object> {
    const claims = claimsOf(source, given);
    const peeked = await peek(source, claims);
    // A source that can seek need not be judged by its look-ahead.
    const verdict = isStream(source)
      ? peeked.verdict
      : await check(source, claims).catch(error => {
          discard(peeked.stream);
          throw error;
        });
    if (!verdict.ok) discard(peeked.stream);
    const {type, safeName} = accepted(verdict);
    return Object.assign(peeked.stream, {fileType: type, safeName});
  }

  return {check, stream: stream as Guard['stream'], judge: judgeType, peek};
}
