import type {FileTypeResult} from '@filepeek/core';

export type RefusalCode = 'not-allowed' | 'unknown-type' | 'mismatch' | 'too-large' | 'inconclusive' | 'empty';

export interface Acceptance {
  readonly ok: true;
  readonly type: FileTypeResult;
  /** The claimed name made fit for a file system, with an extension that fits the bytes. */
  readonly safeName: string;
}

export interface Refusal {
  readonly ok: false;
  readonly code: RefusalCode;
  /** What was found and what was expected. Safe to log; escape it as any text before it goes into a page. */
  readonly message: string;
  readonly type?: FileTypeResult;
}

export type Verdict = Acceptance | Refusal;

export function refuse(code: RefusalCode, message: string, type?: FileTypeResult): Refusal {
  return type ? {ok: false, code, message, type} : {ok: false, code, message};
}

export function tooLarge(maxSize: number, size?: number): Refusal {
  return refuse('too-large', `Found ${size ?? `more than ${maxSize}`} bytes, expected at most ${maxSize}.`);
}

/** A refusal, where it has to be thrown. */
export class GuardError extends Error {
  override readonly name = 'GuardError';
  readonly code: RefusalCode;
  readonly type: FileTypeResult | undefined;
  /** The HTTP status to answer an upload with. */
  readonly statusCode: 413 | 415;

  constructor({code, message, type}: Omit<Refusal, 'ok'>) {
    super(message);
    this.code = code;
    this.type = type;
    this.statusCode = code === 'too-large' ? 413 : 415;
  }
}

export const refusalOf = ({code, message, type}: GuardError): Refusal => refuse(code, message, type);

export function accepted(verdict: Verdict): Acceptance {
  if (!verdict.ok) throw new GuardError(verdict);
  return verdict;
}
