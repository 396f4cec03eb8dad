import {toLatin1} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';
import {Parser} from './syntax.js';
import {isCount} from './values.js';

const HEADER = '%PDF-';
const LONGEST_SHORT_TEXT = 4096;
export const LARGEST_WINDOW = 262_144;
const WINDOWS = [1024, 16_384, LARGEST_WINDOW];
/** A read costs as much as this many entries. */
const ENTRIES_PER_READ = 32;

/** Reads that stay within the file, so that a wrong offset is not taken for missing data. */
export class PdfFile {
  readonly headerOffset: number;
  /** Bytes of cross-reference streams that have been asked for. */
  decodedLength = 0;
  private cachedHeadText: string | undefined;

  constructor(
    readonly probe: Probe,
    readonly size: number,
    private readonly head: View,
  ) {
    this.headerOffset = head.has(0, HEADER) ? 0 : Math.max(0, this.headText().indexOf(HEADER));
  }

  headText(): string {
    this.cachedHeadText ??= this.head.text(0, this.head.length);
    return this.cachedHeadText;
  }

  *bytes(offset: number, length: number): Task<Uint8Array> {
    const allowed = this.allow(offset, length);
    return allowed > 0 ? (yield* this.probe.view(offset, allowed)).bytes() : new Uint8Array();
  }

  *text(offset: number, length: number): Task<string> {
    const allowed = this.allow(offset, length);
    if (allowed === 0) return '';
    const view = yield* this.probe.view(offset, allowed);
    // `text` has less overhead, and `toLatin1` is fast for long input on any runtime.
    return view.length <= LONGEST_SHORT_TEXT ? view.text(0, view.length) : toLatin1(view.bytes());
  }

  private allow(offset: number, length: number): number {
    const isAllowed = isCount(offset) && offset < this.size && this.probe.spend('maxEntries', ENTRIES_PER_READ);
    return isAllowed ? Math.min(length, this.size - offset) : 0;
  }

  /** Runs `read` on the text at an offset. Retries with a larger window if the parser stops near the window's end. */
  *parse<T>(offset: number, read: (parser: Parser) => T | undefined): Task<T | undefined> {
    for (const length of WINDOWS) {
      const text = yield* this.text(offset, length);
      const parser = new Parser(text, 0, this.probe);
      const result = read(parser);
      if (!parser.pay(0)) break;
      if (text.length < length || parser.at < length - 64 || length === LARGEST_WINDOW) return result;
    }
    return undefined;
  }
}
