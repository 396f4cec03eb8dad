import {inflate} from '@filepeek/containers/inflate';
import {bigEndian} from '@filepeek/containers/internal';
import type {Task} from '@filepeek/core';
import type {PdfFile} from './file.js';
import {isPredictor, restoreRows, storedRowLength} from './predictor.js';
import type {Entry, Section} from './section.js';
import type {Parser} from './syntax.js';
import {Dictionary, isCount, Reference, type Value} from './values.js';

const STREAM = /stream\r?\n/y;
const END_OF_STREAM = /^[\n\r ]{0,4}endstream/;
const WIDEST_FIELD = 8;
const PACKED = 2;

const only = (value: Value | undefined): Value | undefined =>
  Array.isArray(value) && value.length <= 1 ? value[0] : value;

const countsIn = (value: Value | undefined): number[] | undefined =>
  Array.isArray(value) && value.every(isCount) ? value : undefined;

/** `ranges` holds pairs of a first object and a count. */
function rowOf(ranges: readonly number[], objectNumber: number): number | undefined {
  for (let i = 0, row = 0; i + 1 < ranges.length; row += ranges[i + 1] as number, i += 2) {
    const index = objectNumber - (ranges[i] as number);
    if (index >= 0 && index < (ranges[i + 1] as number)) return row + index;
  }
  return undefined;
}

/** A cross-reference stream (ISO 32000-1, 7.5.8). It is never encrypted, and is inflated only on demand. */
class XrefStream implements Section {
  private readonly ranges: readonly number[];
  private readonly widths: readonly number[];
  private readonly width: number;
  private rows: Uint8Array | undefined;
  private isLoaded = false;

  constructor(
    private readonly file: PdfFile,
    readonly trailer: Dictionary,
    readonly start: number,
    private readonly dataOffset: number,
    readonly end: number,
  ) {
    this.ranges = countsIn(trailer.get('Index') ?? [0, trailer.get('Size') ?? null]) ?? [];
    this.widths = countsIn(trailer.get('W')) ?? [];
    this.width = this.widths.reduce((sum, width) => sum + width, 0);
  }

  *entryOf(objectNumber: number): Task<Entry> {
    if (this.ranges.length === 0 || !this.file.probe.spend('maxEntries', this.ranges.length >> 4)) return undefined;
    const index = rowOf(this.ranges, objectNumber);
    if (index === undefined) return 'unlisted';
    const row = (yield* this.load())?.subarray(index * this.width);
    if (!row) return undefined;
    const [typeWidth = 0, offsetWidth = 0] = this.widths;
    const type = typeWidth > 0 ? bigEndian(row.subarray(0, typeWidth)) : 1;
    const field = bigEndian(row.subarray(typeWidth, typeWidth + offsetWidth));
    if (type === PACKED) return new Reference(field, 0);
    return type === 1 ? field : 'free';
  }

  *isIntact(): Task<boolean> {
    const rows = yield* this.load();
    if (!rows || !END_OF_STREAM.test(yield* this.file.text(this.end, 16))) return false;
    const typeWidth = this.widths[0] as number;
    for (let at = 0; at < rows.length; at += this.width) {
      let type = 0;
      for (let i = 0; i < typeWidth; i++) type = type * 256 + (rows[at + i] as number);
      if (type > PACKED) return false;
    }
    return true;
  }

  private *load(): Task<Uint8Array | undefined> {
    if (this.isLoaded) return this.rows;
    this.isLoaded = true;
    const {ranges, widths, width} = this;
    if (widths.length !== 3 || widths.some(field => field > WIDEST_FIELD) || ranges.length % 2 > 0) return undefined;
    const parameters = only(this.trailer.get('DecodeParms')) ?? new Dictionary();
    if (!(parameters instanceof Dictionary) || ranges.some(number => number >= 2 ** 30)) return undefined;
    const predictor = parameters.get('Predictor') ?? 1;
    const hasBytes = (parameters.get('Colors') ?? 1) === 1 && (parameters.get('BitsPerComponent') ?? 8) === 8;
    if (!isPredictor(predictor) || !hasBytes || (predictor > 1 && parameters.get('Columns') !== width))
      return undefined;
    const count = ranges.reduce((sum, number, i) => sum + (i % 2) * number, 0);
    const length = count * storedRowLength(predictor, width);
    const data = yield* this.data(length, predictor);
    if (width > 0 && data?.length === length) this.rows = restoreRows(data, predictor, width);
    return this.rows;
  }

  private *data(length: number, predictor: number): Task<Uint8Array | undefined> {
    const {file, dataOffset, end} = this;
    // Reaching the limit would void the answer, which a scan may still find. `inflate` counts each of its attempts.
    if (file.decodedLength + length >= file.probe.limits.maxInflatedBytes * 0.45) return undefined;
    file.decodedLength += length + 1;
    const filter = only(this.trailer.get('Filter'));
    if (filter === undefined && predictor === 1)
      return yield* file.bytes(dataOffset, Math.min(length, end - dataOffset));
    if (filter !== 'FlateDecode') return undefined;
    const zlibHeader = bigEndian(yield* file.bytes(dataOffset, 2));
    if ((zlibHeader & 0x8f20) !== 0x0800 || zlibHeader % 31 !== 0) return undefined;
    const offset = dataOffset + 2;
    // One byte more, so that damage after the last row is found too.
    return yield* inflate(file.probe, {offset, compressedSize: end - offset}, length + 1);
  }
}

/** `offset` is where the parser's text starts in the file. */
export function parseXrefStream(file: PdfFile, parser: Parser, offset: number): Section | undefined {
  if (parser.objectHeader() === undefined) return undefined;
  const trailer = parser.dictionary();
  const length = trailer?.get('Length');
  if (trailer?.get('Type') !== 'XRef' || !isCount(length) || !parser.match(STREAM)) return undefined;
  const dataOffset = offset + parser.at;
  return dataOffset + length < file.size
    ? new XrefStream(file, trailer, offset, dataOffset, dataOffset + length)
    : undefined;
}
