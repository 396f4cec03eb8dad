import type {Writable} from 'node:stream';
import type {FileType, FileTypeResult} from '@filepeek/core';
import type {GuardOptions, MaxSize, Rules} from '@filepeek/guard';

export type Input =
  | string
  | URL
  | Request
  | {
      readonly url: string | URL;
      readonly method?: string;
      readonly headers?: RequestInit['headers'];
      readonly body?: RequestInit['body'];
    };

/** What was detected, if anything, and the Content-Type header: empty if there was none, the last valid one of several. */
export type DownloadType = Partial<FileTypeResult> & {readonly contentType: string};

export interface Progress {
  /** Bytes so far, after content decoding. */
  readonly received: number;
  /** Unknown without a Content-Length, or if the body is compressed. */
  readonly total: number | undefined;
}

export interface RequestOptions {
  readonly fileType: FileType;
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Sees the first URL and every redirect, before it is requested. Any falsy answer refuses. */
  readonly allowUrl?: ((url: URL) => unknown) | undefined;
  /** Accepts a status outside 2xx. */
  readonly ignoreStatus?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Milliseconds for the whole download, from the request to the last byte. */
  readonly timeout?: number | undefined;
}

export interface AcceptOptions<Size extends MaxSize = number> extends RequestOptions {
  readonly allow?: Rules | undefined;
  readonly deny?: Rules | undefined;
  readonly denyTraits?: GuardOptions['denyTraits'];
  readonly maxPixels?: GuardOptions['maxPixels'];
  /** In bytes, after content decoding. */
  readonly maxSize?: Size | undefined;
  /** As in a guard. Called when the body has ended. */
  rule?(type: FileTypeResult, size: number): boolean | string | null | undefined;
  /**
   * With `refuse`, a download fails if the server's name or Content-Type contradicts its bytes. By default, and with
   * `rename`, it passes under its true extension.
   */
  readonly onMismatch?: GuardOptions['onMismatch'];
  /** Gets the bytes that were read for detection. Any falsy answer refuses; it may be async. */
  readonly filter?: ((type: DownloadType, chunk: Buffer, statusCode: number) => unknown) | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface DownloadOptions<Size extends MaxSize = number> extends AcceptOptions<Size> {
  /** With `read-on`, a body whose start is inconclusive flows on, and the rules judge it at its end. */
  readonly onInconclusive?: GuardOptions['onInconclusive'];
  /** A function is called only once the status and the type have passed. */
  readonly target?: Writable | ((ext: string | undefined) => Writable | Promise<Writable>) | undefined;
}

export interface DownloadFileOptions<Size extends MaxSize = number> extends AcceptOptions<Size> {
  /**
   * Renames the finished file over an existing one. If the directory then cannot be synced, the download fails and
   * restores the old file. The new one stays if the file system has no hard links, or if restoring fails, which leaves
   * the old one as `.<random>.old`.
   */
  readonly overwrite?: boolean | undefined;
  /** In a directory, keeps the server's extension, or its lack of one, unless the bytes contradict it. */
  readonly keepName?: boolean | undefined;
}

export interface DownloadedFile {
  readonly path: string;
  readonly size: number;
  readonly type: DownloadType;
}
