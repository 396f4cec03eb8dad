import type {FileType, FileTypeResult} from '@filepeek/core';
import {OpenedRanges} from '@filepeek/core/internal';

const START_LENGTH = 4 * 1024 * 1024;
/** Room for the directory of a zip with 100,000 entries, or the `moov` box of a film of several hours. */
const END_LENGTH = 16 * 1024 * 1024;

/** A detector asked for bytes between the two ends. */
class NotKept extends Error {}

/** Keeps the start of a stream and a sliding end, so that it can be detected like a file once it has ended. */
export class StreamEnds {
  private size = 0;
  private readonly start = new Uint8Array(START_LENGTH);
  /** A ring: the byte at offset `n` is at `n % END_LENGTH`. */
  private readonly end = new Uint8Array(END_LENGTH);

  add(chunk: Uint8Array): void {
    if (this.size < START_LENGTH) this.start.set(chunk.subarray(0, START_LENGTH - this.size), this.size);
    for (let done = 0; done < chunk.length; ) {
      const at = (this.size + done) % END_LENGTH;
      const part = chunk.subarray(done, done + END_LENGTH - at);
      this.end.set(part, at);
      done += part.length;
    }
    this.size += chunk.length;
  }

  /** The answer that the whole file would get, or `fallback` if that depends on bytes which were not kept. */
  async detect(engine: FileType, fallback: FileTypeResult): Promise<FileTypeResult | undefined> {
    const read = (offset: number, length: number): Uint8Array => this.copyOf(offset, length);
    try {
      return await new OpenedRanges({size: this.size, read, isLocal: true}).detect(engine);
    } catch (error) {
      if (error instanceof NotKept || (error as Error).cause instanceof NotKept) return fallback;
      throw error;
    }
  }

  private copyOf(position: number, length: number): Uint8Array {
    const target = new Uint8Array(length);
    for (let done = 0; done < length; ) {
      const part = this.keptFrom(position + done).subarray(0, length - done);
      target.set(part, done);
      done += part.length;
    }
    return target;
  }

  private keptFrom(offset: number): Uint8Array {
    if (offset < START_LENGTH) return this.start.subarray(offset);
    if (offset < this.size - END_LENGTH) throw new NotKept();
    return this.end.subarray(offset % END_LENGTH);
  }
}
