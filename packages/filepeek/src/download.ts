import type {FileTypeResult} from '@filepeek/core';
import * as adapter from '@filepeek/download';
import type {MaxSize} from '@filepeek/guard';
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
export type {ExplainedRefusal, MaxSize, Refusal, RefusalDetails, RefusalReason} from '@filepeek/guard';

export type RequestOptions = WithDefaultEngine<adapter.RequestOptions>;
export type AcceptOptions<Size extends MaxSize = number> = WithDefaultEngine<adapter.AcceptOptions<Size>>;
export type DownloadOptions<Size extends MaxSize = number> = WithDefaultEngine<adapter.DownloadOptions<Size>>;
export type DownloadFileOptions<Size extends MaxSize = number> = WithDefaultEngine<adapter.DownloadFileOptions<Size>>;

/** Downloads as a stream, through which no byte flows until the status and the type have passed. */
export function download(input: adapter.Input, options?: DownloadOptions<MaxSize>): adapter.Download {
  return adapter.download(input, withDefaultEngine(options));
}

/** Resolves, with the type, once `target` is fully written. */
download.promise = (input: adapter.Input, options: DownloadOptions<MaxSize>): Promise<adapter.DownloadType> =>
  adapter.download.promise(input, withDefaultEngine(options));

/** Downloads to a file, or into a directory under a safe name. A failure leaves no trace. */
export function downloadFile(
  input: adapter.Input,
  destination: string | URL,
  options?: DownloadFileOptions<MaxSize>,
): Promise<adapter.DownloadedFile> {
  return adapter.downloadFile(input, destination, withDefaultEngine(options));
}

/** Detects a remote file from a few ranges of it. */
export function detectUrl(input: adapter.Input, options?: RequestOptions): Promise<FileTypeResult | undefined> {
  return adapter.detectUrl(input, withDefaultEngine(options));
}
