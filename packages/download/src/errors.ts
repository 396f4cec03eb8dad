export type DownloadErrorCode =
  | 'bad-url'
  | 'url-refused'
  | 'too-many-redirects'
  | 'bad-status'
  | 'invalid-type'
  | 'network'
  | 'integrity'
  | 'timeout';

/** A download that failed or was filtered out. What `allow`, `deny` and `maxSize` refuse is a `GuardError`. */
export class DownloadError extends Error {
  override readonly name: string;
  readonly code: DownloadErrorCode;
  /** Mirrors `GuardError.reason`: `filter` for `invalid-type`, and otherwise the code. */
  readonly reason: 'filter' | Exclude<DownloadErrorCode, 'invalid-type'>;
  /** The HTTP status, if there was a response. */
  readonly statusCode: number | undefined;

  constructor(
    code: DownloadErrorCode,
    message: string,
    {statusCode, ...options}: {statusCode?: number; cause?: unknown} = {},
  ) {
    super(message, options);
    this.name = code === 'timeout' ? 'TimeoutError' : 'DownloadError';
    this.code = code;
    this.reason = code === 'invalid-type' ? 'filter' : code;
    this.statusCode = statusCode;
  }
}

/** A URL for messages: its user, password and query may all be credentials. */
export function printable(url: URL): string {
  return `${url.origin}${url.pathname}`;
}

/** Node's `fetch` has limits of its own: 300 s for the headers, and as long between two chunks. */
const FETCH_TIMEOUTS = ['UND_ERR_HEADERS_TIMEOUT', 'UND_ERR_BODY_TIMEOUT'];

export function networkError(url: URL, error: unknown): DownloadError {
  const {message, cause} = error as Error;
  const reason = `${(cause as Error | undefined)?.message || message}`.replaceAll(url.href, printable(url));
  const code = FETCH_TIMEOUTS.includes((cause as {code?: string} | undefined)?.code ?? '') ? 'timeout' : 'network';
  return new DownloadError(code, `Could not download ${printable(url)}: ${reason}`, {cause: error});
}
