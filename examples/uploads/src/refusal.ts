import {GuardError} from 'filepeek/guard';

export const FIELD = 'file';
export const MAX_FILES = 10;

export interface Refusal {
  readonly status: number;
  readonly body: {readonly code: string; readonly message: string};
}

/** The answer to an error from reading a form. `undefined` if the fault is the server's, such as a full disk. */
export function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof GuardError) return {status: error.statusCode, body: {code: error.code, message: error.message}};
  // The parsers report a malformed form with plain errors. Those of the file system have a `syscall`.
  if (!(error instanceof Error) || error instanceof TypeError || 'syscall' in error) return undefined;
  const message = `${error.message}. Send multipart/form-data with 1 to ${MAX_FILES} files in the field "${FIELD}".`;
  return {status: 400, body: {code: 'bad-form', message}};
}
