import {uintAt} from '@filepeek/containers/internal';
import type {View} from '@filepeek/core';

export const INTEGER = 2;
export const OCTET_STRING = 4;
export const OBJECT_IDENTIFIER = 6;
export const SEQUENCE = 0x30;
export const SET = 0x31;

/** In BER, in place of a length: the content runs up to two zero bytes. */
const INDEFINITE = 0x80;

/** Where the content of the ASN.1 value at `at` starts, if it has this tag (ITU-T X.690, 8.1). */
export function contentOf(head: View, at: number, tag: number): number {
  const length = head.u8(at + 1);
  return head.u8(at) === tag ? at + 2 + (length < 128 ? 0 : length & 127) : NaN;
}

function behindDefinite(head: View, at: number): number {
  const first = head.u8(at + 1);
  if (first < 128) return at + 2 + first;
  const width = first - 128;
  return width <= 4 ? at + 2 + width + uintAt(head, at + 2, width) : NaN;
}

/** Where the value at `at` ends, if it has this tag. */
export function behind(head: View, at: number, tag: number): number {
  if (head.u8(at) !== tag) return NaN;
  let end = at;
  let open = 0;
  do {
    if (head.u8(end + 1) === INDEFINITE) open++;
    else if (head.u16(end) === 0) open--;
    end = behindDefinite(head, end);
  } while (open > 0 && !Number.isNaN(end));
  return end;
}
