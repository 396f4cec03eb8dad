import type {Probe, Task, View} from '@filepeek/core';

const SMALLEST = 512;
const LARGEST = 262_144;
/** Reading this much data between two headers costs less than another request. */
const CHEAP_GAP = 16_384;

/** A window that moves forward over a file. It grows while headers lie close together, so that one peek holds many. */
export class Window {
  offset = 0;
  bytes: Uint8Array;
  private wanted = SMALLEST;
  private bytesRead = 0;

  constructor(
    head: View,
    private readonly probe: Probe,
  ) {
    this.bytes = head.bytes();
  }

  get end(): number {
    return this.offset + this.bytes.length;
  }

  /** False if the data ends before `length` bytes. */
  *moveTo(offset: number, length: number): Task<boolean> {
    // Most of `maxBytesRead` is kept for the headers themselves.
    const longestGap = this.bytesRead < this.probe.limits.maxBytesRead / 4 ? CHEAP_GAP : SMALLEST;
    this.wanted = offset - this.end <= longestGap ? Math.min(2 * this.wanted, LARGEST) : SMALLEST;
    this.bytes = (yield* this.probe.view(offset, Math.max(length, this.wanted))).bytes();
    this.offset = offset;
    this.bytesRead += this.bytes.length;
    return this.bytes.length >= length;
  }
}
