import {inflate} from '@filepeek/containers/inflate';
import {bigEndian} from '@filepeek/containers/internal';
import type {Task} from '@filepeek/core';
import type {PdfFile} from './file.js';
import {restoreRow, storedRowLength} from './predictor.js';
import type {Entry, Section} from './section.js';
import {type Dictionary, isCount, type Parser, type Value} from './syntax.js';

const STREAM = /stream[ \t]{0,16}(?:\r\n|[\r\n])?/y;
const WIDEST_ROW = 32;
const BYTES_PER_ENTRY = 32;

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

/** A cross-reference stream (ISO 32000-1, 7.5.8). It is never encrypted, and is inflated only as far as it is asked. */
class XrefStream implements Section {
  private data: Uint8Array = new Uint8Array();
  private inflated = 0;

  constructor(
    private readonly file: PdfFile,
    readonly trailer: Dictionary,
    private readonly dataOffset: number,
  ) {}

  *entryOf(objectNumber: number): Task<Entry> {
    const ranges = countsIn(this.trailer.get('Index') ?? [0, this.trailer.get('Size') ?? null]);
    const widths = countsIn(this.trailer.get('W'));
    if (!ranges || !widths || !this.file.probe.spend('maxEntries', ranges.length >> 4)) return undefined;
    const index = rowOf(ranges, objectNumber);
    if (index === undefined) return 'unlisted';
    const [typeWidth = 0, offsetWidth = 0, generationWidth = 0] = widths;
    const row = yield* this.row(index, typeWidth + offsetWidth + generationWidth);
    if (!row) return undefined;
    const type = typeWidth > 0 ? bigEndian(row.subarray(0, typeWidth)) : 1;
    if (type === 0) return 'free';
    // Type 2 is in an object stream, which is encrypted, and so cannot hold what is needed to decrypt it.
    return type === 1 ? bigEndian(row.subarray(typeWidth, typeWidth + offsetWidth)) : undefined;
  }

  private *row(index: number, width: number): Task<Uint8Array | undefined> {
    const stated = only(this.trailer.get('DecodeParms'));
    const parameters: Dictionary = stated instanceof Map ? stated : new Map();
    const predictor = parameters.get('Predictor') ?? 1;
    if (!isCount(predictor) || width < 1 || width > WIDEST_ROW) return undefined;
    if (predictor > 1 && parameters.get('Columns') !== width) return undefined;
    const length = (index + 1) * storedRowLength(predictor, width);
    if (length > this.data.length) yield* this.load(length);
    if (length > this.data.length) return undefined;
    const isAllowed = this.file.probe.spend('maxEntries', Math.ceil(length / BYTES_PER_ENTRY));
    return isAllowed ? restoreRow(this.data, predictor, width, index) : undefined;
  }

  private *load(length: number): Task<void> {
    const {file, dataOffset} = this;
    // Reaching the limit would void the answer, which a scan may still find.
    if (this.inflated + length > file.probe.limits.maxInflatedBytes / 2) return;
    this.inflated += length;
    const filter = only(this.trailer.get('Filter'));
    if (filter === undefined) this.data = yield* file.bytes(dataOffset, length);
    if (filter !== 'FlateDecode' && filter !== 'Fl') return;
    const zlibHeader = bigEndian(yield* file.bytes(dataOffset, 2));
    if ((zlibHeader & 0x0f20) !== 0x0800 || zlibHeader % 31 !== 0) return;
    const offset = dataOffset + 2;
    this.data = yield* inflate(file.probe, {offset, compressedSize: file.size - offset}, length);
  }
}

/** `offset` is where the parser's text starts in the file. */
export function parseXrefStream(file: PdfFile, parser: Parser, offset: number): Section | undefined {
  if (parser.objectHeader() === undefined) return undefined;
  const trailer = parser.dictionary();
  if (!trailer || !(trailer.get('Type') === 'XRef' || trailer.has('W')) || !parser.match(STREAM)) return undefined;
  return new XrefStream(file, trailer, offset + parser.at);
}
