// The signature of a JPEG XL codestream (ISO/IEC 18181-1) is two bytes, so its headers must be valid too.
import {JxlBits, readJxlDisplay, readJxlMetadata, readJxlSize} from '@filepeek/containers/internal';
import type {View} from '@filepeek/core';

/** Level 5 is the level of a codestream outside a container. */
const MAX_PIXELS = 2 ** 28;
const SHORTEST_CODESTREAM = 12;

/** Noise, patches, splines, "use LF frame" and "skip adaptive LF smoothing". */
const FRAME_FLAGS = 1 | 2 | 16 | 32 | 128;

function hasFrameHeader(bits: JxlBits): boolean {
  if (!bits.isZeroToByteEnd()) return false;
  const isDefault = bits.flag();
  // The table of contents is next: a permutation, or else padding.
  if (isDefault) return bits.flag() || bits.isZeroToByteEnd();
  bits.skip(3); // Frame type and encoding
  const flags = bits.u64();
  return flags === (flags & FRAME_FLAGS);
}

export function isJxlCodestream(head: View): boolean {
  if (head.length < SHORTEST_CODESTREAM) return false;
  const bits = new JxlBits(head);
  const {width, height} = readJxlSize(bits);
  const metadata = width * height <= MAX_PIXELS && readJxlMetadata(bits, readJxlDisplay(bits));
  // A profile starts with its encoded size.
  return !!metadata && (metadata.hasProfile ? bits.u64() > 0 : hasFrameHeader(bits));
}
