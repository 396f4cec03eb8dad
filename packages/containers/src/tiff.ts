// TIFF 6.0, section 2, and BigTIFF.
import type {Probe, Task, View} from '@filepeek/core';

/** Bytes for each value, by field type. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** A real directory has dozens of fields. */
const MAX_FIELDS = 4096;

export interface TiffDirectory {
  has(tag: number): boolean;
  /** The first `maxCount` values of an integer or ASCII field; none if it is absent. */
  values(tag: number, maxCount: number): Task<number[]>;
}

/** Reads the directory at `offset`, or the first one. Gives `undefined` if there is none or it is cut. */
export function* readTiffDirectory(head: View, probe: Probe, offset?: number): Task<TiffDirectory | undefined> {
  const littleEndian = head.has(0, 'II');
  const isBig = head.u16(2, littleEndian) === 43;
  const [countSize, word] = isBig ? [8, 8] : [2, 4];
  const fieldSize = 4 + 2 * word;
  const integer = (view: View, at: number, size: number): number =>
    size === 1
      ? view.u8(at)
      : size === 2
        ? view.u16(at, littleEndian)
        : size === 4
          ? view.u32(at, littleEndian)
          : view.u64(at, littleEndian);

  const start = offset ?? integer(head, word, word);
  if (!(start >= 8)) return undefined;
  const count = integer(yield* probe.view(start, countSize), 0, countSize);
  if (count > MAX_FIELDS) probe.giveUp();
  if (!(count <= MAX_FIELDS)) return undefined;
  const length = count * fieldSize;
  const fields = yield* probe.view(start + countSize, length);
  if (fields.lacks(length)) return undefined;

  const tags: number[] = [];
  for (let at = 0; at < length; at += fieldSize) tags.push(fields.u16(at, littleEndian));

  return {
    has: tag => tags.includes(tag),
    *values(tag, maxCount) {
      const field = tags.indexOf(tag) * fieldSize;
      const size = field < 0 ? 0 : (TYPE_SIZES[fields.u16(field + 2, littleEndian)] ?? 0);
      if (size === 0) return [];
      const total = integer(fields, field + 4, word);
      const wanted = Math.min(total, maxCount);
      // Values that fit are stored in place of their offset.
      const isInline = total * size <= word;
      const view = isInline ? fields : yield* probe.view(integer(fields, field + 4 + word, word), wanted * size);
      const values: number[] = [];
      for (let i = 0; i < wanted; i++) values.push(integer(view, (isInline ? field + 4 + word : 0) + i * size, size));
      return values;
    },
  };
}
