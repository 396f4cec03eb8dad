import type {View} from '@filepeek/core';

const TAR_BLOCK = 512;
const TAR_CHECKSUM = 148;

/** Whether a block is a tar header of any dialect: its checksum is right (POSIX pax, "ustar Interchange Format"). */
export function isTarHeader(block: Uint8Array): boolean {
  if (block.length < TAR_BLOCK) return false;
  let field = '';
  for (let at = TAR_CHECKSUM; at < TAR_CHECKSUM + 8; at++) field += String.fromCharCode(block[at] as number);
  if (!/^ *[0-7]+[\0 ]*$/.test(field)) return false;
  // The field itself counts as spaces.
  let unsigned = 0;
  for (let at = 0; at < 8; at++) unsigned += 32 - field.charCodeAt(at);
  let highBytes = 0;
  for (let at = 0; at < TAR_BLOCK; at++) {
    const byte = block[at] as number;
    unsigned += byte;
    highBytes += byte >> 7;
  }
  const checksum = Number.parseInt(field, 8);
  // Some old programs summed signed bytes. Every header has NUL padding, which text has not.
  return (checksum === unsigned || checksum === unsigned - 256 * highBytes) && block.lastIndexOf(0, TAR_BLOCK - 1) > 0;
}

/** Numbers in a tar header are octal, and may be padded with spaces. */
const mayBeOctalDigit = (byte: number): boolean => byte === 0x20 || (byte >= 0x30 && byte <= 0x37);

/** A tar starts with a file's name, and that may spell any printable signature. */
export function isTar(head: View): boolean {
  // Three digits of the checksum and some padding rule out nearly all else, without adding up.
  return (
    head.length >= TAR_BLOCK &&
    mayBeOctalDigit(head.u8(TAR_CHECKSUM + 1)) &&
    mayBeOctalDigit(head.u8(TAR_CHECKSUM + 2)) &&
    mayBeOctalDigit(head.u8(TAR_CHECKSUM)) &&
    head.indexOf(0, 0, TAR_CHECKSUM + 16) > 0 &&
    isTarHeader(head.bytes())
  );
}

/** A control character that text does not use. Tab to carriage return, and escape, are used. */
export function isBinaryByte(byte: number): boolean {
  return byte < 9 || (byte > 13 && byte < 32 && byte !== 27);
}

/** The least that a printable signature needs after it: the file is neither prose nor a tar that starts alike. */
export function hasBinaryHeader(head: View): boolean {
  const end = Math.min(head.length, 512);
  for (let at = 0; at < end; at++) if (isBinaryByte(head.u8(at))) return !isTar(head);
  return false;
}
