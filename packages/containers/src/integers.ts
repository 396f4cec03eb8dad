// Unsigned integers, beyond those that a `View` reads itself. All are `NaN` outside the data, and exact up to 2^53.
import type {View} from '@filepeek/core';

/** An integer of any number of bytes. Big-endian unless told otherwise. */
export function uintAt(view: View, at: number, size: number, littleEndian?: boolean): number {
  if (size === 2) return view.u16(at, littleEndian);
  if (size === 4) return view.u32(at, littleEndian);
  let value = 0;
  for (let i = 0; i < size; i++) value = value * 256 + view.u8(littleEndian ? at + size - 1 - i : at + i);
  return value;
}

// For bytes that do not come straight from the file: decrypted, inflated or joined.
export const u16le = (bytes: Uint8Array, at: number): number => (bytes[at] ?? NaN) + (bytes[at + 1] ?? NaN) * 0x100;
export const u32le = (bytes: Uint8Array, at: number): number => u16le(bytes, at) + u16le(bytes, at + 2) * 0x10000;
export const bigEndian = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

const LONGEST_VARINT = 10;

/** Seven bits in each byte, the lowest first, as in Protocol Buffers and RAR 5. `NaN` if it does not end before `limit`. */
export function varintAt(bytes: Uint8Array, from: number, limit: number = bytes.length): {value: number; end: number} {
  let end = from;
  for (let value = 0, weight = 1; end < limit && end < from + LONGEST_VARINT; weight *= 128) {
    const byte = bytes[end++] as number;
    value += (byte & 0x7f) * weight;
    if (byte < 0x80) return {value, end};
  }
  return {value: NaN, end};
}
