import type {FileInfo} from '../bytes/tokenizer-types.js';
import type {Block, Source} from './source.js';

// A read costs a system call or a request whatever its length, so neighbouring peeks share one block.
const FIRST_BLOCK = 16_384;
const BLOCK = 32_768;
const BLOCKS_KEPT = 16;

/** Gives fewer bytes than asked for only at the end of the data. */
type ReadRange = (start: number, length: number) => Uint8Array | Promise<Uint8Array>;

/** A source that can seek: a file, a blob, a remote object. */
export class RangedSource implements Source {
  readonly seekable = true;
  readonly fileInfo: FileInfo | undefined;
  size: number;
  private readonly read: ReadRange;
  private readonly blocks: Block[] = [];

  constructor(size: number, read: ReadRange, fileInfo?: FileInfo) {
    this.fileInfo = fileInfo;
    this.size = size;
    this.read = read;
  }

  held(start: number, end: number): Block | undefined {
    const last = Math.min(end, this.size);
    return this.blocks.find(block => block.start <= start && block.end >= last);
  }

  load(from: number, to: number): void | Promise<void> {
    const length = Math.min(this.size, Math.max(to - from, from === 0 ? FIRST_BLOCK : BLOCK));
    // Near the end a block reaches backwards, where the directory before a trailer is.
    const start = Math.min(from, this.size - length);
    const bytes = length > 0 ? this.read(start, length) : new Uint8Array();
    return 'then' in bytes ? bytes.then(read => this.keep(start, length, read)) : this.keep(start, length, bytes);
  }

  private keep(start: number, length: number, bytes: Uint8Array): void {
    const end = start + bytes.length;
    if (bytes.length < length) this.size = end;
    if (this.blocks.unshift({bytes, start, end}) > BLOCKS_KEPT) this.blocks.pop();
  }
}
