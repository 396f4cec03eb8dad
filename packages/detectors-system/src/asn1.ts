import type {View} from '@filepeek/core';

export const INTEGER = 2;
export const OCTET_STRING = 4;
export const OBJECT_IDENTIFIER = 6;
export const SEQUENCE = 0x30;
export const SET = 0x31;

/** Where the content of the ASN.1 value at `at` starts, if it has this tag (ITU-T X.690, 8.1). */
export function contentOf(head: View, at: number, tag: number): number {
  const length = head.u8(at + 1);
  return head.u8(at) === tag ? at + 2 + (length < 128 ? 0 : length & 127) : NaN;
}

export function behind(head: View, at: number, tag: number): number {
  const start = contentOf(head, at, tag);
  const width = start - at - 2;
  return start + (width === 0 ? head.u8(at + 1) : width === 1 ? head.u8(at + 2) : head.u16(at + 2));
}
