// Formats that state their size once, at a fixed place.
import type {View} from '@filepeek/core';
import {NO_SIZE, type Size} from './size.js';

/** Truevision TGA 2.0, field 5. */
export function readTgaSize(head: View): Size {
  return {width: head.u16(12, true), height: head.u16(14, true)};
}

/** Direct3D's `DDS_HEADER`. */
export function readDdsSize(head: View): Size {
  return {width: head.u32(16, true), height: head.u32(12, true)};
}

/** A texture of one dimension states a height of 0. */
function textureSize(head: View, at: number, isLittleEndian: boolean): Size {
  return {width: head.u32(at, isLittleEndian), height: Math.max(1, head.u32(at + 4, isLittleEndian))};
}

/** KTX 1.1, section 2. */
export function readKtxSize(head: View): Size {
  const isLittleEndian = head.has(12, '\x01\x02\x03\x04');
  return isLittleEndian || head.has(12, '\x04\x03\x02\x01') ? textureSize(head, 36, isLittleEndian) : NO_SIZE;
}

/** KTX 2.0, section 3. */
export function readKtx2Size(head: View): Size {
  return textureSize(head, 20, true);
}
