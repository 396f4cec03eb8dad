import type {Probe, Task, View} from '@filepeek/core';
import {inflate} from '../inflate.js';

export const LOCAL_HEADER = 'PK\x03\x04';
export const CENTRAL_HEADER = 'PK\x01\x02';

const STORED = 0;
const DEFLATED = 8;
const SLASH = 47;
const BACKSLASH = 92;

/** Letter case and the direction of slashes do not count: Office reads packages that way. */
export function fold(code: number): number {
  return code === BACKSLASH ? SLASH : code >= 65 && code <= 90 ? code + 32 : code;
}

export interface ZipEntry {
  /** One character for each byte of the name. */
  readonly name: string;
  /** Whether the name is `pattern`, in any letter case. One `*` may stand for anything but a slash. */
  is(pattern: string): boolean;
  /** Whether it is stored or deflated, and not encrypted. */
  readonly isReadable: boolean;
  /** Up to `maxLength` bytes of content. If they cannot be read there are none, and the result is `incomplete`. */
  read(probe: Probe, maxLength: number): Task<Uint8Array>;
}

/** A local or central header (APPNOTE 4.3.7, 4.3.12). Its fields stay in the view until they are asked for. */
export class Header implements ZipEntry {
  /** Only for a local header whose sizes follow the data. */
  private readonly measuredSize: number | undefined;
  private readonly nameLength: number;
  private readonly view: View;
  /** Where the flags are. From there to the name's length, both kinds of header have the same fields. */
  private readonly fields: number;
  private readonly nameAt: number;
  private readonly isCentral: boolean;

  constructor(view: View, at: number, measuredSize?: number) {
    const isCentral = view.u8(at + 2) === 1;
    this.measuredSize = measuredSize;
    this.view = view;
    this.isCentral = isCentral;
    this.fields = at + (isCentral ? 8 : 6);
    this.nameAt = at + (isCentral ? 46 : 30);
    this.nameLength = view.u16(this.fields + 20, true);
  }

  get name(): string {
    return this.view.text(this.nameAt, this.nameLength);
  }

  get hasDescriptor(): boolean {
    return (this.view.u8(this.fields) & 8) !== 0;
  }

  get isReadable(): boolean {
    const isEncrypted = (this.view.u8(this.fields) & 1) !== 0;
    return !isEncrypted && (this.method === STORED || this.method === DEFLATED);
  }

  private get method(): number {
    return this.view.u16(this.fields + 2, true);
  }

  is(pattern: string): boolean {
    const {view, nameAt, nameLength} = this;
    const spare = nameLength - pattern.length;
    const star = spare < -1 ? -1 : pattern.indexOf('*');
    if (star < 0 && spare !== 0) return false;
    for (let i = 0; i < pattern.length; i++) {
      if (i !== star && fold(view.u8(nameAt + i + (i > star ? spare : 0))) !== fold(pattern.charCodeAt(i)))
        return false;
    }
    const [from, to] = [nameAt + star, nameAt + star + spare + 1];
    return star < 0 || (view.indexOf(SLASH, from, to) < 0 && view.indexOf(BACKSLASH, from, to) < 0);
  }

  /** Inflated size, compressed size and header offset. Those at their maximum are in the ZIP64 field, in this order. */
  sizes(): [number, number, number] {
    const {view, fields} = this;
    const offset = this.isCentral ? view.u32(fields + 34, true) : view.offset + fields - 6;
    const sizes: [number, number, number] = [view.u32(fields + 16, true), view.u32(fields + 12, true), offset];
    if (!sizes.includes(0xffffffff)) return sizes;
    let at = this.nameAt + this.nameLength;
    const end = at + view.u16(fields + 22, true);
    while (at < end && view.u16(at, true) !== 1) at += 4 + view.u16(at + 2, true);
    for (let i = 0, next = at + 4; i < 3 && at < end; i++) {
      if (sizes[i] !== 0xffffffff) continue;
      sizes[i] = view.u64(next, true);
      next += 8;
    }
    return sizes;
  }

  *read(probe: Probe, maxLength: number): Task<Uint8Array> {
    const [, statedCompressedSize, headerOffset] = this.sizes();
    const compressedSize = this.measuredSize ?? statedCompressedSize;
    const local = yield* probe.view(headerOffset, 30);
    const offset = headerOffset + 30 + local.u16(26, true) + local.u16(28, true);
    if (!this.isReadable || !local.has(0, LOCAL_HEADER)) {
      if (!local.lacks(30)) probe.giveUp();
      return new Uint8Array();
    }
    if (this.method === STORED) {
      const length = Math.min(compressedSize, maxLength);
      const allowed = Math.min(length, probe.limits.maxInflatedBytes);
      probe.spend('maxInflatedBytes', length);
      return yield* probe.peek(offset, allowed);
    }
    return yield* inflate(probe, {offset, compressedSize}, maxLength);
  }
}
