// A server may answer a Range with less than was asked for (RFC 9110, 15.3.7), which must not be taken for all of it.
import {type Chunks, watched} from '@filepeek/core/internal';
import {DownloadError, printable} from './errors.js';
import type {Answer} from './request.js';

export interface ContentRange {
  readonly first: number;
  readonly last: number;
  /** `NaN` if the server does not know it. */
  readonly size: number;
}

export function contentRangeOf({status, headers}: Response): ContentRange | undefined {
  const [, first, last, size] = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(headers.get('content-range') ?? '') ?? [];
  return status === 206 && first ? {first: Number(first), last: Number(last), size: Number(size)} : undefined;
}

/** Whether the response covers a single requested range (14.1.2). Multiple ranges are left to the caller. */
function covers({first, last, size}: ContentRange, range: string): boolean {
  const [, from, to] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(range) ?? [];
  if (from === undefined) return true;
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = Math.min(from && to ? Number(to) : Infinity, size - 1);
  // Without the size, the file may end where the part does.
  return !(first > start || last < end);
}

/** Throws if the headers announce less than the requested range. The chunks fail if the body ends early. */
export function wholeRange(body: Chunks, {response, hop}: Answer): Chunks {
  const sent = contentRangeOf(response);
  if (!sent) return body;
  if (!covers(sent, hop.headers.get('range') ?? '')) {
    body.cancel();
    const part = `${sent.first}-${sent.last}`;
    throw new DownloadError('bad-status', `${printable(hop.url)} sent only the bytes ${part}`, {statusCode: 206});
  }
  if (hop.method === 'HEAD' || response.headers.has('content-encoding')) return body;
  let missing = sent.last - sent.first + 1;
  return watched(body, chunk => {
    missing -= chunk?.length ?? 0;
    if (!chunk && missing > 0) throw new DownloadError('network', `${printable(hop.url)} ended before its range did`);
  });
}
