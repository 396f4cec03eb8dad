// Frame headers of AC-3 and E-AC-3 (ATSC A/52, 5.4.1 and E.2.3.1).
import type {View} from '@filepeek/core';

export const AC3_SYNC = '\vw';

const AC3_BIT_RATES = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640];

/** A bit stream id above 10 marks E-AC-3, which states its frame size. */
export const isEnhancedAc3 = (view: View): boolean => view.u8(5) >> 3 > 10;

/** In bytes, or `NaN` if the header is not valid. */
function frameSize(view: View): number {
  if (isEnhancedAc3(view)) return view.u8(5) >> 3 <= 16 ? ((view.u16(2) & 0x7ff) + 1) * 2 : NaN;
  const code = view.u8(4);
  const bitRate = AC3_BIT_RATES[(code & 63) >> 1] ?? NaN;
  return 2 * ([bitRate * 2, Math.floor((bitRate * 320) / 147) + (code & 1), bitRate * 3][code >> 6] ?? NaN);
}

export function hasAc3Header(view: View): boolean {
  return view.has(0, AC3_SYNC) && frameSize(view) > 8;
}

/** Whether the first frame ends at the next one, or with the file. */
export function hasWholeAc3Frame(head: View): boolean {
  const size = frameSize(head);
  return size > 8 && (head.has(size, AC3_SYNC) || size === head.length);
}
