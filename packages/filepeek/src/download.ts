import type {FileTypeResult} from '@filepeek/core';
import * as adapter from '@filepeek/download';
import {type WithDefaultEngine, withDefaultEngine} from './default-engine.js';

export type {
  Download,
  DownloadErrorCode,
  DownloadedFile,
  DownloadType,
  Input,
  OpenUrlOptions,
  Progress,
  RefusalCode,
  Rules,
} from '@filepeek/download';
export {DownloadError, GuardError, openUrl} from '@filepeek/download';

export type RequestOptions = WithDefaultEngine<adapter.RequestOptions>;
export type AcceptOptions = WithDefaultEngine<adapter.AcceptOptions>;
export type DownloadOptions = WithDefaultEngine<adapter.DownloadOptions>;
export type DownloadFileOptions = WithDefaultEngine<adapter.DownloadFileOptions>;

/** Downloads as a stream, through which no byte flows until the status and the type have passed. */
export function download(input: adapter.Input, options?: DownloadOptions): adapter.Download {
  return adapter.download(input, withDefaultEngine(options));
}

/** Resolves, with the type, once `target` is fully written. */
download.promise = (input: adapter.Input, options: DownloadOptions): Promise<adapter.DownloadType> =>
  adapter.download.promise(input, withDefaultEngine(options));

/** Downloads to a file, or into a directory under a safe name. A failure leaves no trace. */
export function downloadFile(
  input: adapter.Input,
  destination: string | URL,
  options?: DownloadFileOptions,
): Promise<adapter.DownloadedFile> {
  return adapter.downloadFile(input, destination, withDefaultEngine(options));
}

/** Detects a remote file from a few ranges of it. */
export function detectUrl(input: adapter.Input, options?: RequestOptions): Promise<FileTypeResult | undefined> {
  return adapter.detectUrl(input, withDefaultEngine(options));
}
