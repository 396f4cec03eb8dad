import type {Probe, Task, View} from '@filepeek/core';
import {inflatePieces, PIECE_LENGTH, type PieceReader, spendOnPiece} from '../inflate/pieces.js';
import {type DeflateRange, inflate} from '../inflate.js';
import {
  CENTRAL,
  CENTRAL_ONLY,
  FLAG,
  type HeaderLayout,
  LOCAL,
  METHOD,
  UNICODE_PATH_EXTRA,
  ZIP64_EXTRA,
} from './layout.js';

const SLASH = 47;
const BACKSLASH = 92;

/** Letter case and the direction of slashes do not count: Office reads packages that way. */
function fold(code: number): number {
  return code === BACKSLASH ? SLASH : code >= 65 && code <= 90 ? code + 32 : code;
}

const STAR = 42;

/** See `ZipEntry.is`. Compares up to the `*` from either side: names in one folder start alike, so the end comes first. */
export function isNamed(bytes: Uint8Array, at: number, length: number, pattern: string): boolean {
  const spare = length - pattern.length;
  if (spare < -1) return false;
  let star = pattern.length - 1;
  for (; star >= 0 && pattern.charCodeAt(star) !== STAR; star--) {
    if (star + spare < 0 || fold(bytes[at + star + spare] as number) !== fold(pattern.charCodeAt(star))) return false;
  }
  if (star < 0) return spare === 0;
  for (let i = star - 1; i >= 0; i--) if (fold(bytes[at + i] as number) !== fold(pattern.charCodeAt(i))) return false;
  for (let i = star + spare; i >= star; i--) if (fold(bytes[at + i] as number) === SLASH) return false;
  return true;
}

export interface ZipEntry {
  /** One character for each byte of the name. */
  readonly name: string;
  /** Whether the name is `pattern`, in any letter case and with either slash. One `*` matches anything but a slash. */
  is(pattern: string): boolean;
  /** Whether the entry uses any of ZIP's own kinds of encryption. */
  readonly isEncrypted: boolean;
  /** Whether it is stored or deflated, and not encrypted. */
  readonly isReadable: boolean;
  /** Up to `maxLength` bytes of content. If they cannot be read there are none, and the result is `incomplete`. */
  read(probe: Probe, maxLength: number): Task<Uint8Array>;
}

/** Where an entry is in the file. */
interface Extent {
  readonly compressedSize: number;
  readonly localHeaderOffset: number;
}

/** A local or central header. Its fields stay in the view until they are asked for. */
export class Header implements ZipEntry {
  private readonly nameAt: number;
  private readonly nameLength: number;

  /** @param measuredSize Only for a local header whose sizes follow the data. */
  constructor(
    private readonly view: View,
    private readonly layout: HeaderLayout,
    private readonly at: number,
    private readonly measuredSize?: number,
  ) {
    this.nameAt = at + layout.name;
    this.nameLength = this.u16(layout.nameLength);
  }

  get name(): string {
    return this.view.text(this.nameAt, this.nameLength);
  }

  get hasDescriptor(): boolean {
    return (this.u16(this.layout.flags) & FLAG.hasDescriptor) !== 0;
  }

  get isEncrypted(): boolean {
    return (this.u16(this.layout.flags) & FLAG.encrypted) !== 0;
  }

  get isReadable(): boolean {
    const method = this.u16(this.layout.method);
    return !this.isEncrypted && (method === METHOD.stored || method === METHOD.deflated);
  }

  /** Whether it is stored, yet its two sizes differ. Programs disagree on which one counts. */
  get hasTwoSizes(): boolean {
    const {method, size, compressedSize} = this.layout;
    const sizes = [this.u32(size), this.u32(compressedSize)];
    const isPlain = this.u16(method) === METHOD.stored && !this.isEncrypted;
    return isPlain && sizes[0] !== sizes[1] && !sizes.includes(ZIP64_EXTRA.placeholder);
  }

  /** The length of a local header that has the same name and extra fields. */
  get likelyLocalLength(): number {
    return LOCAL.name + this.nameLength + this.u16(this.layout.extraLength);
  }

  /** The name in a Unicode path field. Programs differ on one that is repeated or too long, so the result is then `incomplete`. */
  unicodeName(probe: Probe): string | undefined {
    const {id, name} = UNICODE_PATH_EXTRA;
    const at = this.findExtra(id);
    if (at === undefined) return undefined;
    const end = at + this.view.u16(at - 2, true);
    if (end > this.extrasEnd || this.findExtra(id, end) !== undefined) probe.giveUp();
    return this.view.text(at + name, Math.max(0, Math.min(end, this.extrasEnd) - at - name));
  }

  is(pattern: string): boolean {
    return isNamed(this.view.bytes(), this.nameAt, this.nameLength, pattern);
  }

  extent(): Extent {
    const {layout, view} = this;
    const compressedSize = this.u32(layout.compressedSize);
    const localHeaderOffset = layout === CENTRAL ? this.u32(CENTRAL_ONLY.localHeaderOffset) : view.offset + this.at;
    const {placeholder} = ZIP64_EXTRA;
    let next =
      compressedSize === placeholder || localHeaderOffset === placeholder ? this.findExtra(ZIP64_EXTRA.id) : undefined;
    if (next === undefined) return {compressedSize, localHeaderOffset};
    // The extra field has only the values that did not fit, in this order.
    if (this.u32(layout.size) === placeholder) next += 8;
    const offsetAt = compressedSize === placeholder ? next + 8 : next;
    return {
      compressedSize: compressedSize === placeholder ? view.u64(next, true) : compressedSize,
      localHeaderOffset: localHeaderOffset === placeholder ? view.u64(offsetAt, true) : localHeaderOffset,
    };
  }

  /** Where the data is, if it can be read. */
  private *locate(probe: Probe): Task<DeflateRange | undefined> {
    const {localHeaderOffset, compressedSize} = this.extent();
    const local = yield* probe.view(localHeaderOffset, LOCAL.name);
    if (!this.isReadable || !local.has(0, LOCAL.signature)) {
      if (!local.lacks(LOCAL.name)) probe.giveUp();
      return undefined;
    }
    return {
      offset: localHeaderOffset + headerLength(local, LOCAL, 0),
      compressedSize: this.measuredSize ?? compressedSize,
    };
  }

  /** Streams all content to `take`. If some cannot be read, the result is `incomplete`. */
  *readPieces(probe: Probe, take: PieceReader): Task<void> {
    const range = yield* this.locate(probe);
    if (!range) return;
    if (this.u16(this.layout.method) === METHOD.deflated) return yield* inflatePieces(probe, range, take);
    for (let at = 0; at < range.compressedSize; at += PIECE_LENGTH) {
      const length = Math.min(range.compressedSize - at, PIECE_LENGTH);
      const piece = yield* probe.view(range.offset + at, length);
      if (!spendOnPiece(probe, length) || !take(piece.bytes()) || piece.lacks(length)) return;
    }
  }

  *read(probe: Probe, maxLength: number): Task<Uint8Array> {
    const range = yield* this.locate(probe);
    if (!range) return new Uint8Array();
    if (this.u16(this.layout.method) === METHOD.deflated) return yield* inflate(probe, range, maxLength);
    const {offset, compressedSize} = range;
    const length = Math.min(compressedSize, maxLength);
    probe.spend('maxInflatedBytes', length);
    return yield* probe.peek(offset, Math.min(length, probe.limits.maxInflatedBytes));
  }

  private u16(field: number): number {
    return this.view.u16(this.at + field, true);
  }

  private u32(field: number): number {
    return this.view.u32(this.at + field, true);
  }

  private get extrasEnd(): number {
    return this.nameAt + this.nameLength + this.u16(this.layout.extraLength);
  }

  /** Where the content of the next extra field with this id is. A field is an id, a length and its content (APPNOTE 4.5.1). */
  private findExtra(id: number, start = this.nameAt + this.nameLength): number | undefined {
    const {view, extrasEnd} = this;
    for (let at = start; at + 4 <= extrasEnd; at += 4 + view.u16(at + 2, true)) {
      if (view.u16(at, true) === id) return at + 4;
    }
    return undefined;
  }
}

/** The fixed part, the name, the extra field and, in the directory, the comment. */
export function headerLength(view: View, layout: HeaderLayout, at: number): number {
  const commentLength = layout === CENTRAL ? view.u16(at + CENTRAL_ONLY.commentLength, true) : 0;
  return layout.name + view.u16(at + layout.nameLength, true) + view.u16(at + layout.extraLength, true) + commentLength;
}
