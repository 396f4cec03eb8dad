// The header of a JPEG XL frame: ISO/IEC 18181-1.
import {type JxlBits, type JxlMetadata, readJxlDisplay, readJxlMetadata} from '@filepeek/containers/internal';
import type {Size} from './size.js';

const REGULAR_FRAME = 0;
const USES_LF_FRAME = 32;
const REPLACE = 0;
const BLEND = 2;
const ALPHA_WEIGHTED_ADD = 3;
const MULTIPLY = 4;

function skipPasses(bits: JxlBits): void {
  const passes = bits.u32(1, 2, 3, [4, 3]);
  if (passes === 1) return;
  const downsamplings = bits.u32(0, 1, 2, [3, 1]);
  bits.skip(2 * (passes - 1) + 2 * downsamplings);
  for (let i = 0; i < downsamplings; i++) bits.skipU32(0, 0, 0, 3); // The last pass of each
}

/** Whether the frame leaves part of the canvas uncovered. */
function readCrop(bits: JxlBits, canvas: Size): boolean {
  if (!bits.flag()) return false;
  const field = (): number => bits.u32([0, 8], [256, 11], [2304, 14], [18_688, 30]);
  const signed = (packed: number): number => (packed % 2 ? -(packed + 1) / 2 : packed / 2);
  const left = signed(field());
  const top = signed(field());
  const right = left + field();
  const bottom = top + field();
  return left > 0 || top > 0 || right < canvas.width || bottom < canvas.height;
}

function skipBlending(bits: JxlBits, hasExtraChannels: boolean, isPartial: boolean): void {
  const mode = bits.u32(0, 1, 2, [3, 2]);
  const usesAlpha = hasExtraChannels && (mode === BLEND || mode === ALPHA_WEIGHTED_ADD);
  if (usesAlpha) bits.skipU32(0, 0, 0, 3); // Which channel that is
  if (usesAlpha || mode === MULTIPLY) bits.skip(1);
  if (mode !== REPLACE || isPartial) bits.skip(2);
}

function isLastFrame(bits: JxlBits, {hasTimecodes, extraChannels, isXyb}: JxlMetadata, canvas: Size): boolean {
  if (bits.flag()) return true;
  if (bits.read(2) !== REGULAR_FRAME) return false;
  const isModular = bits.flag();
  const usesLfFrame = (bits.u64() & USES_LF_FRAME) !== 0;
  const isYCbCr = !isXyb && bits.flag();
  // Subsampling, and upsampling for each channel.
  if (!usesLfFrame) bits.skip((isYCbCr ? 6 : 0) + 2 + 2 * extraChannels);
  // The group size, or the scales of the quantization.
  bits.skip(isModular ? 2 : isXyb ? 6 : 0);
  skipPasses(bits);
  const isPartial = readCrop(bits, canvas);
  for (let i = 0; i <= extraChannels; i++) skipBlending(bits, extraChannels > 0, isPartial);
  bits.skipU32(0, 0, 8, 32); // Duration
  if (hasTimecodes) bits.skip(32);
  return bits.flag();
}

/** Continues after the size. The animation flag is trusted, unless the first frame can be reached and is the last. */
export function readAnimated(bits: JxlBits, canvas: Size): boolean {
  const display = readJxlDisplay(bits);
  if (!display.hasAnimation || display.hasPreview) return display.hasAnimation;
  const metadata = readJxlMetadata(bits, display);
  return !metadata || metadata.hasProfile || !bits.isZeroToByteEnd() || !isLastFrame(bits, metadata, canvas);
}
