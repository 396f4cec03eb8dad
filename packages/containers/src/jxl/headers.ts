// The headers of a JPEG XL codestream, ISO/IEC 18181-1, in the order in which they are to be read.
import type {JxlBits} from './bits.js';

/** Width to height, by the `ratio` field from 1 on. With 0 the width is stated. */
const RATIO_WIDTHS = [1, 12, 4, 3, 16, 5, 2];
const RATIO_HEIGHTS = [1, 10, 3, 2, 9, 4, 1];

const FLOAT16 = 16;
const CHANNEL = {alpha: 0, spotColour: 2, filterArray: 5, thermal: 6, unknown: 15, optional: 16};
const COLOUR_SPACE = {grey: 1, xyb: 2, unknown: 3};
const CUSTOM = 2;
const WHITE_POINTS = [1, 2, 10, 11];
const PRIMARIES = [1, 2, 9, 11];
const TRANSFER_FUNCTIONS = [1, 2, 8, 13, 16, 17, 18];
const LAST_RENDERING_INTENT = 3;
const UPSAMPLING_WEIGHTS = [15, 55, 210];

/** SizeHeader. */
export function readJxlSize(bits: JxlBits): {width: number; height: number} {
  const isSmall = bits.flag();
  const side = (): number => (isSmall ? (bits.read(5) + 1) * 8 : bits.u32([1, 9], [1, 13], [1, 18], [1, 30]));
  const height = side();
  const ratio = bits.read(3) - 1;
  const across = RATIO_WIDTHS[ratio];
  return {width: across ? Math.floor((height * across) / (RATIO_HEIGHTS[ratio] as number)) : side(), height};
}

/** The start of ImageMetadata. */
export interface JxlDisplay {
  readonly isDefault: boolean;
  readonly hasExtraFields: boolean;
  readonly hasPreview: boolean;
  readonly hasAnimation: boolean;
}

export function readJxlDisplay(bits: JxlBits): JxlDisplay {
  const isDefault = bits.flag();
  const hasExtraFields = !isDefault && bits.flag();
  if (!hasExtraFields) return {isDefault, hasExtraFields, hasPreview: false, hasAnimation: false};
  bits.skip(3); // Orientation
  const hasIntrinsicSize = bits.flag();
  if (hasIntrinsicSize) readJxlSize(bits);
  const hasPreview = bits.flag();
  if (hasPreview) {
    const sideBits = bits.flag() ? [0, 0, 5, 9] : [6, 8, 10, 12];
    bits.skipU32(...sideBits);
    if (bits.read(3) === 0) bits.skipU32(...sideBits);
  }
  return {isDefault, hasExtraFields, hasPreview, hasAnimation: bits.flag()};
}

function hasBitDepth(bits: JxlBits): boolean {
  if (!bits.flag()) return bits.u32(8, 10, 12, [1, 6]) <= 32;
  const depth = bits.u32(32, 16, 24, [1, 6]);
  const exponent = bits.read(4) + 1;
  const mantissa = depth - exponent - 1;
  return exponent >= 2 && exponent <= 8 && mantissa >= 2 && mantissa <= 23;
}

function hasExtraChannel(bits: JxlBits): boolean {
  const isDefault = bits.flag();
  if (isDefault) return true;
  const type = bits.enum();
  if (!hasBitDepth(bits)) return false;
  bits.skipU32(0, 0, 0, 3); // Subsampling
  const nameLength = bits.u32(0, [0, 4], [16, 5], [48, 10]);
  bits.skip(8 * nameLength);
  if (type === CHANNEL.alpha) bits.skip(1);
  if (type === CHANNEL.spotColour) bits.skip(4 * FLOAT16);
  if (type === CHANNEL.filterArray) bits.skipU32(0, 2, 4, 8);
  return nameLength >= 0 && (type <= CHANNEL.thermal || type === CHANNEL.unknown || type === CHANNEL.optional);
}

/** A white point or primaries: a known set, or custom coordinates. */
function hasChromaticity(bits: JxlBits, known: number[], coordinates: number): boolean {
  const value = bits.enum();
  for (let i = 0; value === CUSTOM && i < coordinates; i++) bits.skipU32(19, 19, 20, 21);
  return known.includes(value);
}

/** How the colours are described; `undefined` for an invalid header. */
type Colours = 'fields' | 'icc' | undefined;

function readColourEncoding(bits: JxlBits): Colours {
  const isDefault = bits.flag();
  if (isDefault) return 'fields';
  const hasProfile = bits.flag();
  const space = bits.enum();
  if (!(space <= COLOUR_SPACE.unknown)) return undefined;
  if (hasProfile) return 'icc';
  if (space !== COLOUR_SPACE.xyb) {
    if (!hasChromaticity(bits, WHITE_POINTS, 2)) return undefined;
    if (space !== COLOUR_SPACE.grey && !hasChromaticity(bits, PRIMARIES, 6)) return undefined;
    const hasGamma = bits.flag();
    if (hasGamma) bits.skip(24);
    else if (!TRANSFER_FUNCTIONS.includes(bits.enum())) return undefined;
  }
  return bits.enum() <= LAST_RENDERING_INTENT ? 'fields' : undefined;
}

/** The matrix that undoes XYB, and the weights for upsampling. */
function skipTransform(bits: JxlBits, isXyb: boolean): void {
  const isDefault = bits.flag();
  if (isDefault) return;
  if (isXyb && !bits.flag()) bits.skip(16 * FLOAT16);
  const mask = bits.read(3);
  for (const [bit, count] of UPSAMPLING_WEIGHTS.entries()) if (mask & (1 << bit)) bits.skip(count * FLOAT16);
}

/** The rest of ImageMetadata, as far as the layout of what follows depends on it. */
export interface JxlMetadata {
  readonly hasTimecodes: boolean;
  readonly extraChannels: number;
  readonly isXyb: boolean;
  /** An ICC profile is next. The first frame follows it, and cannot be found without decoding it. */
  readonly hasProfile: boolean;
}

/** Gives `undefined` at the first field that is not valid. */
export function readJxlMetadata(bits: JxlBits, display: JxlDisplay): JxlMetadata | undefined {
  if (display.isDefault) {
    skipTransform(bits, true);
    return {hasTimecodes: false, extraChannels: 0, isXyb: true, hasProfile: false};
  }
  if (display.hasAnimation) {
    bits.skipU32(0, 0, 10, 30); // Ticks per second: numerator
    bits.skipU32(0, 0, 8, 10); // and denominator
    bits.skipU32(0, 3, 16, 32); // Loops
  }
  const hasTimecodes = display.hasAnimation && bits.flag();
  if (!hasBitDepth(bits)) return undefined;
  bits.skip(1); // Whether 16-bit buffers are enough
  const extraChannels = bits.u32(0, 1, [2, 4], [1, 12]);
  for (let i = 0; i < extraChannels; i++) if (!hasExtraChannel(bits)) return undefined;
  const isXyb = bits.flag();
  const colours = readColourEncoding(bits);
  if (display.hasExtraFields && !bits.flag()) bits.skip(3 * FLOAT16 + 1); // ToneMapping
  // No extension is defined.
  if (bits.u64() !== 0) return undefined;
  skipTransform(bits, isXyb);
  return colours && {hasTimecodes, extraChannels, isXyb, hasProfile: colours === 'icc'};
}
