import type {FileTypeResult} from '@filepeek/core';

export type RefusalCode = 'not-allowed' | 'unknown-type' | 'mismatch' | 'too-large' | 'inconclusive' | 'empty';

export interface Acceptance<Type extends FileTypeResult = FileTypeResult> {
  readonly ok: true;
  readonly type: Type;
  /** The claimed name made fit for a file system, with an extension that fits the bytes. */
  readonly safeName: string;
}

/** Any refusal. A guard's own are `ExplainedRefusal`s, a union discriminated by `reason`. */
export interface Refusal {
  readonly ok: false;
  readonly code: RefusalCode;
  /** What was found and what was expected. Safe to log; escape it before putting it into HTML. */
  readonly message: string;
  readonly type?: FileTypeResult;
  readonly reason?: RefusalReason;
  readonly limit?: number;
  readonly actual?: number | string | undefined;
  readonly trait?: string;
}

export type Verdict = Acceptance | Refusal;

/** For each reason, the fields that a refusal has besides its message. */
export type RefusalDetails<Type = FileTypeResult> = {
  /** The rules do not admit this format. */
  format: {readonly type: Type};
  /** It is text of no format that the engine knows. */
  text: unknown;
  unknown: unknown;
  empty: unknown;
  /** The name's extension, which is `actual`, contradicts the bytes. */
  name: {readonly type: Type; readonly actual: string};
  mime: {readonly type: Type; readonly actual: string};
  /** In bytes. A stream that was stopped has no `actual`. */
  size: {readonly type?: Type; readonly limit: number; readonly actual?: number | undefined};
  pixels: {readonly type: Type; readonly limit: number; readonly actual: number};
  trait: {readonly type: Type; readonly trait: string};
  /** A trait that the options ask about could not be read. For `maxPixels` that is `width`. */
  unreadable: {readonly type: Type; readonly trait: string};
  /** The file ends before its type or a trait is settled. */
  truncated: {readonly type: Type};
  /** The file is damaged, or a limit was reached, before its type is settled. */
  unsettled: {readonly type: Type};
  /** The option `rule` refused it. */
  rule: {readonly type: Type};
};

export type RefusalReason = keyof RefusalDetails;

export type ExplainedRefusal<Reason extends RefusalReason = RefusalReason, Type = FileTypeResult> = {
  [Each in Reason]: Refusal & {readonly reason: Each} & RefusalDetails<Type>[Each];
}[Reason];

/** A table of custom messages, one for each reason. */
export type RefusalMessages = {readonly [Reason in RefusalReason]: (refusal: ExplainedRefusal<Reason>) => string};

export type TypedVerdict<Type extends FileTypeResult = FileTypeResult> =
  Acceptance<Type> | ExplainedRefusal<RefusalReason, Type>;

/** A `GuardError` made without a reason gets the first one listed for its code. */
const CODES: Record<RefusalReason, RefusalCode> = {
  format: 'not-allowed',
  trait: 'not-allowed',
  rule: 'not-allowed',
  unknown: 'unknown-type',
  text: 'unknown-type',
  empty: 'empty',
  name: 'mismatch',
  mime: 'mismatch',
  size: 'too-large',
  pixels: 'too-large',
  unsettled: 'inconclusive',
  unreadable: 'inconclusive',
  truncated: 'inconclusive',
};

export function refuse<Reason extends RefusalReason>(
  reason: Reason,
  message: string,
  details: RefusalDetails[Reason] & object,
): ExplainedRefusal {
  return Object.assign({ok: false, code: CODES[reason], message, reason}, details) as ExplainedRefusal;
}

/** A refusal as an error, for the calls that throw. */
export class GuardError extends Error {
  override readonly name = 'GuardError';
  readonly code: RefusalCode;
  readonly reason: RefusalReason;
  readonly type: FileTypeResult | undefined;
  declare readonly limit?: number;
  declare readonly actual?: number | string | undefined;
  declare readonly trait?: string;
  /** The HTTP status to answer an upload with. */
  readonly statusCode: 413 | 415;

  constructor(refusal: Omit<Refusal, 'ok'>) {
    const {code, message, type, reason} = refusal;
    super(message);
    this.code = code;
    this.reason = reason ?? (Object.keys(CODES) as RefusalReason[]).find(each => CODES[each] === code) ?? 'rule';
    this.type = type;
    this.statusCode = code === 'too-large' ? 413 : 415;
    Object.assign(this, present(refusal, ['limit', 'actual', 'trait']));
  }

  /** The refusal as `check` would return it, so that one table of messages serves both. */
  get refusal(): ExplainedRefusal {
    return {
      ok: false,
      ...present(this, ['code', 'message', 'reason', 'type', 'limit', 'actual', 'trait']),
    } as ExplainedRefusal;
  }
}

const present = <From>(from: From, keys: readonly (keyof From)[]): object =>
  Object.fromEntries(keys.flatMap(key => (from[key] === undefined ? [] : [[key, from[key]]])));

export function accepted(verdict: Verdict): Acceptance {
  if (!verdict.ok) throw new GuardError(verdict);
  return verdict;
}
