import type {View} from '@filepeek/core';

/** A preamble is free for any use, and is often a TIFF header. Meta information, group 2, follows (DICOM PS3.10, 7.1). */
export function hasDicomPreamble(head: View): boolean {
  return head.length >= 132 && head.has(128, 'DICM') && (head.has(133, '\0') || head.has(132, '\0') || head.lacks(134));
}

const META_GROUP = 2;
const IDENTIFYING_GROUP = 8;

/** The SOP class, the SOP instance and the transfer syntax, in the meta information or the data set (PS3.6). */
const UID_TAGS = [0x0002_0002, 0x0002_0003, 0x0002_0010, 0x0008_0016, 0x0008_0018];
const LAST_UID_TAG = 0x0008_0018;
const MAX_UID_LENGTH = 64;

/** The value representations that have two reserved bytes and a 32-bit length (PS3.5, 7.1.2). */
const LONG_VR = /O[BDFLVW]|S[QV]|U[CNRTV]/;

/** Without a preamble there is no signature. Elements must follow in rising order, up to a UID that every object has. */
export function isBareDataSet(head: View): boolean {
  const start = head.has(0, 'DICM') ? 4 : 0;
  const littleEndian = head.u8(start) !== 0;
  const group = head.u16(start, littleEndian);
  if (group !== META_GROUP && group !== IDENTIFYING_GROUP) return false;
  for (let at = start, previous = 0; ; ) {
    const tag = head.u16(at, littleEndian) * 0x1_0000 + head.u16(at + 2, littleEndian);
    if (!(tag > previous && tag <= LAST_UID_TAG)) return false;
    const vr = head.text(at + 4, 2);
    const isLong = LONG_VR.test(vr);
    const isShort = !isLong && /[A-Z]{2}/.test(vr);
    const value = at + (isLong ? 12 : 8);
    const length = isShort ? head.u16(value - 2, littleEndian) : head.u32(value - 4, littleEndian);
    if (UID_TAGS.includes(tag) && length > 0) {
      return length <= MAX_UID_LENGTH && /^\d+(?:\.\d+){2,}[\0 ]?$/.test(head.text(value, length));
    }
    previous = tag;
    at = value + length;
  }
}
