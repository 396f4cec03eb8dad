// The binary encoding, ISO/IEC 8632-3. The text family has the other two.
import {defineFormat, type View} from '@filepeek/core';

const MAX_ELEMENTS_BEFORE_VERSION = 4;

/** BEGIN METAFILE, and then METAFILE VERSION, perhaps after no-ops or other descriptor elements. */
function isBinaryCgm(head: View): boolean {
  for (let at = 0, count = 0; count < MAX_ELEMENTS_BEFORE_VERSION; count++) {
    const short = head.u8(at + 1) & 31;
    at += short < 31 ? 2 + short : 4 + head.u16(at + 2);
    at += at % 2;
    if (head.has(at, '\x10"\0')) return true;
    const command = head.u16(at);
    if (!(command < 32 || command >> 12 === 1)) return false;
  }
  return false;
}

export const cgm = defineFormat({
  ext: 'cgm',
  mime: 'image/cgm',
  name: 'Computer graphics metafile',
  kind: 'image',
  drawing: true,
  magic: {bytes: '\0 ', mask: '\xff\xe0'},
  check: isBinaryCgm,
});
