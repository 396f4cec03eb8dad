import type {BoxReader} from '@filepeek/containers/internal';

/** Whether one of these types comes twice. Decoders then differ on which box counts, or merge the two. */
export function repeatsAny(boxes: readonly BoxReader[], types: readonly number[]): boolean {
  let seen = 0;
  for (const box of boxes) {
    const index = types.indexOf(box.type);
    if (index < 0) continue;
    if (seen & (1 << index)) return true;
    seen |= 1 << index;
  }
  return false;
}
