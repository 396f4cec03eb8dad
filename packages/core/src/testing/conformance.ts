import type {Detector, FileType, FileTypeResult, Format} from '@filepeek/core';
import {toBytes} from '../bytes/arguments.js';
import {isFormat} from '../declarations/define-format.js';
import {FileType as Factory} from '../index.node.js';
import {damagedCopies, proseFor, seededBytes} from './noise.js';
import {seekableSources, streamSources} from './sources.js';

export interface Sample {
  /** The id that it must be detected as. That is the extension, unless the format declares an id. */
  readonly id: string;
  readonly bytes: ArrayBufferLike | ArrayBufferView;
  /** For messages. */
  readonly name?: string;
  /** Set for a format that is recognized only by its trailer, so that streams are not tested. */
  readonly needsSeeking?: boolean;
}

export interface ConformanceOptions {
  /** An engine to append the detectors to, such as `fileType`, to see whether its formats shadow them. */
  readonly after?: FileType;
  /** Files that none of the detectors may match, such as a similar format. Being detected as a parent is allowed. */
  readonly mustNotMatch?: readonly Pick<Sample, 'bytes' | 'name'>[];
}

export interface Problem {
  /**
   * - `no-sample`: a format has no sample.
   * - `wrong-result`: a sample gets another answer, or an incomplete one.
   * - `shadowed`: an earlier format, yours or in the engine `after`, matches first. Make it the parent, or check more.
   * - `sources-disagree`: a file, blob, tokenizer or stream gives another answer than memory.
   * - `truncation`: a prefix (each up to 64 KiB is tried) gets a complete answer other than its format or a parent.
   * - `noise`: random bytes, or prose after a short signature, match.
   * - `false-match`: a file in `mustNotMatch` matches.
   * - `throws`: a detector threw on a whole, truncated or damaged sample.
   */
  readonly kind:
    | 'no-sample'
    | 'wrong-result'
    | 'shadowed'
    | 'sources-disagree'
    | 'truncation'
    | 'noise'
    | 'false-match'
    | 'throws';
  readonly message: string;
}

type Result = FileTypeResult | undefined;

/** Up to here every length is tried. Beyond it, lengths grow by 1%. */
const EVERY_TRUNCATION_UP_TO = 65_536;
const RANDOM_BUFFERS = 2000;
const DAMAGED_COPIES = 100;

const show = (result: Result): string =>
  result ? `${result.id}${result.incomplete ? ' (incomplete)' : ''}` : 'unknown';

const descendsFrom = (result: Result, id: string): boolean =>
  !!result && (result.id === id || descendsFrom(result.parent, id));

async function checkResult(
  engine: FileType,
  formats: Format[],
  id: string,
  bytes: Uint8Array,
): Promise<Problem | undefined> {
  const result = await engine.fromBuffer(bytes);
  if (result?.id === id && !result.incomplete) return undefined;
  const alone = await Factory.create(formats.filter(format => format.id === id)).fromBuffer(bytes);
  return result?.id !== id && alone?.id === id
    ? {kind: 'shadowed', message: `${id} matches, but is shadowed by ${show(result)}`}
    : {kind: 'wrong-result', message: `expected ${id}, got ${show(result)}`};
}

async function checkSources(engine: FileType, bytes: Uint8Array, needsSeeking?: boolean): Promise<Problem | undefined> {
  const expected = show(await engine.fromBuffer(bytes));
  for (const [name, detect] of Object.entries({...seekableSources, ...(needsSeeking ? {} : streamSources)})) {
    const actual = show(await detect(engine, bytes));
    if (actual !== expected)
      return {kind: 'sources-disagree', message: `${name} gave ${actual}, and memory ${expected}`};
  }
  return undefined;
}

/** A truncated file may be unknown, incomplete or a parent of the full file's format, but nothing else. */
async function checkTruncations(engine: FileType, bytes: Uint8Array): Promise<Problem | undefined> {
  const whole = await engine.fromBuffer(bytes);
  for (let length = 0; length < bytes.length; length += length < EVERY_TRUNCATION_UP_TO ? 1 : Math.ceil(length / 100)) {
    const result = await engine.fromBuffer(bytes.subarray(0, length));
    if (result && !result.incomplete && !descendsFrom(whole, result.id)) {
      return {kind: 'truncation', message: `its first ${length} bytes are settled as ${show(result)}`};
    }
  }
  return undefined;
}

/** Any answer will do for a damaged file, as long as nothing throws. */
async function checkDamage(engine: FileType, bytes: Uint8Array): Promise<undefined> {
  for (const copy of damagedCopies(bytes, DAMAGED_COPIES)) await engine.fromBuffer(copy);
  return undefined;
}

async function checkNoMatch(engine: FileType, formats: Format[], bytes: Uint8Array): Promise<Problem | undefined> {
  const result = await engine.fromBuffer(bytes);
  const isOwn = (id: string): boolean => formats.some(format => format.id === id);
  const isOnlyParent = engine.formats.some(({id}) => id === result?.id && !isOwn(id));
  return result && !isOnlyParent ? {kind: 'false-match', message: `taken for ${show(result)}`} : undefined;
}

async function checkRandomBytes(engine: FileType): Promise<Problem | undefined> {
  const random = seededBytes();
  for (let i = 0; i < RANDOM_BUFFERS; i++) {
    const result = await engine.fromBuffer(random(4096));
    if (result) return {kind: 'noise', message: `taken for ${show(result)}`};
  }
  return undefined;
}

async function checkProse(format: Format): Promise<Problem | undefined> {
  const engine = Factory.create(format);
  const hasShortMagic = format.signatures.some(({bytes}) => bytes.length < 4);
  // Prose can start with any two or three given letters. With four or more, a check is the author's choice.
  for (const prose of hasShortMagic ? proseFor(format) : []) {
    const result = await engine.fromBuffer(prose);
    if (result?.id === format.id) return {kind: 'noise', message: `taken for ${show(result)} by its first letters`};
  }
  return undefined;
}

/**
 * Tests detectors on their samples (through every kind of source, truncated and damaged) and on noise. Returns the
 * problems found, and needs no test runner.
 */
export async function checkConformance(
  detectors: Detector,
  samples: readonly Sample[],
  {after, mustNotMatch = []}: ConformanceOptions = {},
): Promise<Problem[]> {
  const own: FileType = Factory.create(detectors);
  const engine = after?.append(detectors) ?? own;
  const formats = ([detectors] as unknown[]).flat(Infinity).filter(isFormat);
  const problems: Problem[] = [];

  async function report(subject: string, check: Promise<Problem | undefined>): Promise<void> {
    const problem = await check.catch((error): Problem => ({kind: 'throws', message: `${error}`}));
    if (problem) problems.push({kind: problem.kind, message: `${subject}: ${problem.message}`});
  }

  for (const format of formats) {
    if (!samples.some(({id}) => id === format.id))
      problems.push({kind: 'no-sample', message: `${format.id} has no sample`});
    await report('Prose', checkProse(format));
  }
  for (const {id, name = `The sample of ${id}`, bytes: content, needsSeeking} of samples) {
    const bytes = toBytes(content);
    await report(name, checkResult(engine, formats, id, bytes));
    await report(name, checkSources(engine, bytes, needsSeeking));
    await report(name, checkTruncations(own, bytes));
    await report(name, checkDamage(own, bytes));
  }
  for (const [index, {name = `mustNotMatch[${index}]`, bytes}] of mustNotMatch.entries())
    await report(name, checkNoMatch(own, formats, toBytes(bytes)));
  await report('Random bytes', checkRandomBytes(own));
  return problems;
}

/** Like `checkConformance`, but rejects with an error that lists the problems. */
export async function assertConformance(
  detectors: Detector,
  samples: readonly Sample[],
  options?: ConformanceOptions,
): Promise<void> {
  const problems = await checkConformance(detectors, samples, options);
  if (problems.length > 0) throw new Error(problems.map(({kind, message}) => `[${kind}] ${message}`).join('\n'));
}
