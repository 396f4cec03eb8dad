// ISO/IEC 23008-12, section 9.3.
import {type BoxReader, fourCc} from '@filepeek/containers/internal';

const IPMA = fourCc('ipma');

/**
 * Visits the properties of the wanted items, in the order in which they apply.
 * @param boxes Those in `iprp`.
 * @param visit Gets the property's place in `ipco`, or -1 for "no property".
 */
export function forEachProperty(
  boxes: readonly BoxReader[],
  isWanted: (item: number) => boolean,
  visit: (item: number, index: number) => void,
): void {
  for (const box of boxes) {
    if (box.type !== IPMA) continue;
    const versionAndFlags = box.read(4);
    const idSize = versionAndFlags >>> 24 === 0 ? 2 : 4;
    const indexSize = versionAndFlags & 1 ? 2 : 1;
    const indexMask = indexSize === 2 ? 0x7fff : 0x7f;
    for (let entries = box.read(4); entries > 0 && box.hasMore(); entries--) {
      const item = box.read(idSize);
      const count = box.read(1);
      if (!isWanted(item)) box.skip(count * indexSize);
      else if (box.hasMore(count >>> 3)) {
        for (let i = 0; i < count; i++) visit(item, (box.read(indexSize) & indexMask) - 1);
      }
    }
  }
}
