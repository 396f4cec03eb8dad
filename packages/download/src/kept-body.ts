// The fallback for servers without ranges: the body is read to its end, and only parts of it are kept.
import {createHash} from 'node:crypto';
import type {Chunks} from '@filepeek/core/internal';

const PAGE = 2 ** 16;
/** 16 MiB, for each of the start, the end and the window. */
const KEPT_PAGES = 256;

const pageOf = (offset: number): number => Math.floor(offset / PAGE);

/** A body's start and end, where formats have their headers and directories, and one window between them. */
export class KeptBody {
  size = 0;
  /** The SHA-256 of the whole body. */
  digest = '';
  private readonly pages = new Map<number, Uint8Array>();
  private readonly windowStart: number;
  private readonly windowEnd: number;

  private constructor(offset: number, length: number) {
    this.windowStart = pageOf(offset);
    this.windowEnd = Math.max(this.windowStart + KEPT_PAGES, pageOf(offset + length) + 1);
  }

  /** The window starts at `offset`, and has at least `length` bytes. */
  static async read(chunks: Chunks, offset = 0, length = 0): Promise<KeptBody> {
    const body = new KeptBody(offset, length);
    const hash = createHash('sha256');
    for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) {
      hash.update(chunk);
      body.append(chunk);
    }
    body.digest = hash.digest('hex');
    return body;
  }

  /** A copy of these bytes, if all of them were kept. */
  at(offset: number, length: number): Buffer | undefined {
    const parts: Uint8Array[] = [];
    for (let at = offset; at < offset + length; at += PAGE - (at % PAGE)) {
      const page = this.pages.get(pageOf(at));
      if (!page) return undefined;
      parts.push(page.subarray(at % PAGE));
    }
    return Buffer.concat(parts, length);
  }

  private append(chunk: Uint8Array): void {
    for (let rest = chunk; rest.length > 0; ) {
      const index = pageOf(this.size);
      const part = rest.subarray(0, PAGE - (this.size % PAGE));
      (this.pages.get(index) ?? this.addPage(index)).set(part, this.size % PAGE);
      this.size += part.length;
      rest = rest.subarray(part.length);
    }
  }

  /** Reuses the memory of the page that is now too far from the end. */
  private addPage(index: number): Uint8Array {
    const old = index - KEPT_PAGES;
    const isKept = old < KEPT_PAGES || (old >= this.windowStart && old < this.windowEnd);
    const page = isKept ? new Uint8Array(PAGE) : (this.pages.get(old) as Uint8Array);
    if (!isKept) this.pages.delete(old);
    this.pages.set(index, page);
    return page;
  }
}
