import type {ResolvedLimits} from '../bytes/limits.js';
import type {FileInfo} from '../bytes/tokenizer-types.js';
import {Blocks} from './blocks.js';
import type {Seekable} from './ranges.js';
import type {Block, Source} from './source.js';

// A read costs a system call or a request whatever its length, so neighbouring peeks share one block.
export const FIRST_BLOCK = 16_384;
const BLOCK = 32_768;

/** After this many requests, blocks are larger: 256 of them come near `maxBytesRead`. */
const FEW_REQUESTS = 16;
const LARGE_BLOCK = 131_072;

/** A source that can seek. It keeps what it loads, so random access still reads each byte only once. */
export class RangedSource implements Source {
  readonly seekable = true;
  readonly fileInfo: FileInfo | undefined;
  size: number;
  /** The last block loaded for a long peek. */
  private scanned: Block | undefined = undefined;
  private loads = 0;
  private bytesLoaded = 0;

  constructor(
    private readonly file: Seekable,
    private readonly limits: ResolvedLimits,
    private readonly blocks: Blocks = new Blocks(),
  ) {
    this.fileInfo = file.fileInfo;
    this.size = file.size;
  }

  held(start: number, end: number): Block | undefined {
    return this.blocks.spanning(start, Math.min(end, this.size));
  }

  load(from: number, to: number): void | Promise<void> {
    // Long peeks scan through a file and seldom come back, so for a local file only the last block is kept.
    if (this.scanned && to - from > BLOCK) this.blocks.remove(this.scanned);
    const gap = this.blocks.gapFrom(from);
    const gapEnd = Math.min(gap.end, this.size);
    const first = Math.max(from, gap.start);
    const last = Math.min(to, this.size);
    if (first >= last) return;
    const length = Math.max(last - first, this.blockLength());
    // At the end of a gap or of the file, a block extends backwards, since a directory precedes its trailer.
    const start = Math.max(gap.start, Math.min(first, gapEnd - length));
    const end = last > gapEnd ? (this.blocks.at(last - 1)?.end ?? last) : Math.min(start + length, gapEnd);
    if (!this.spend(end - start)) return;
    const bytes = this.file.read(start, end - start);
    return 'then' in bytes ? bytes.then(read => this.keep(start, end, read)) : this.keep(start, end, bytes);
  }

  private blockLength(): number {
    const {maxBytesRead, maxPeeks} = this.limits;
    const quarterOfRest = (maxBytesRead - this.bytesLoaded) / 4;
    if (this.loads === 0) return Math.floor(Math.min(FIRST_BLOCK, quarterOfRest));
    if (!this.file.isLocal) return Math.floor(Math.min(this.loads < FEW_REQUESTS ? BLOCK : LARGE_BLOCK, quarterOfRest));
    // An archive may have thousands of headers, far apart. Half of `maxBytesRead` is reserved for small reads.
    return Math.floor(
      Math.min(this.bytesLoaded < maxBytesRead / 2 ? BLOCK : maxBytesRead / 2 / maxPeeks, quarterOfRest),
    );
  }

  /** The first load, which reads the head, is exempt from the limits. */
  private spend(length: number): boolean {
    const {maxBytesRead, maxRequests} = this.limits;
    const isWithin = this.bytesLoaded + length <= maxBytesRead && (this.file.isLocal || this.loads < maxRequests);
    if (!isWithin && this.loads > 0) return false;
    this.loads++;
    this.bytesLoaded += length;
    return true;
  }

  private keep(start: number, end: number, bytes: Uint8Array): void {
    if (start + bytes.length < end) this.size = start + bytes.length;
    if (bytes.length === 0) return;
    const block = {bytes, start, end: start + bytes.length};
    this.blocks.add(block);
    if (this.file.isLocal && bytes.length > BLOCK) this.scanned = block;
  }
}
