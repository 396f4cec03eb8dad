import {toBytes, wrongArgument} from '../bytes/arguments.js';
import type {View} from '../bytes/view.js';

/** In a string, each character is one byte: `'\x89PNG'`. */
type Bytes = string | readonly number[] | Uint8Array;

type Pattern = Bytes | {readonly bytes: Bytes; readonly offset?: number; readonly mask?: Bytes};

/** The bytes by which a format is found, or a list of alternatives. */
export type Magic = Pattern | readonly Pattern[];

/** One alternative of a format's magic. Only the bits set in `mask` count; bytes beyond the mask count in full. */
export interface Signature {
  readonly offset: number;
  readonly bytes: string;
  readonly mask: string;
}

const WIDE_CHARACTER = /[\u0100-\uffff]/;

const isByteString = (value: unknown): value is string => typeof value === 'string' && !WIDE_CHARACTER.test(value);

function toByteString(value: Bytes): string {
  if (isByteString(value)) return value;
  const isByteList = Array.isArray(value) && value.every(byte => byte === (byte & 255));
  return String.fromCharCode(...(isByteList ? value : toBytes(value, 'magic bytes')));
}

/** A frozen signature is reused as it is, so that formats can share one object. */
function isShared(pattern: Pattern): pattern is Signature {
  const {offset, bytes, mask} = (pattern ?? {}) as Signature;
  return (
    Object.isFrozen(pattern) &&
    offset >= 0 &&
    Number.isInteger(offset) &&
    isByteString(bytes) &&
    bytes !== '' &&
    isByteString(mask)
  );
}

/** The text formats all share the same dozen signatures, so each is validated only once. */
const knownAsShared = new WeakSet<Signature>();

function toSignature(pattern: Pattern): Signature {
  if (pattern && isByteString(pattern)) return {offset: 0, bytes: pattern, mask: ''};
  if (knownAsShared.has(pattern as Signature)) return pattern as Signature;
  if (isShared(pattern)) {
    knownAsShared.add(pattern);
    return pattern;
  }
  const {
    bytes,
    offset = 0,
    mask = '',
  } = (pattern as {bytes?: Bytes})?.bytes === undefined
    ? {bytes: pattern as Bytes}
    : (pattern as Exclude<Pattern, Bytes>);
  if (!(Number.isInteger(offset) && offset >= 0)) throw wrongArgument('a magic offset', offset);
  const signature = {offset, bytes: toByteString(bytes), mask: mask && toByteString(mask)};
  if (!signature.bytes) throw wrongArgument('magic bytes', bytes);
  return signature;
}

const NO_SIGNATURES: readonly Signature[] = [];

export function toSignatures(magic: Magic | undefined): readonly Signature[] {
  if (magic === undefined) return NO_SIGNATURES;
  const isList = Array.isArray(magic) && magic.length > 0 && typeof magic[0] !== 'number';
  return isList ? (magic as Pattern[]).map(toSignature) : [toSignature(magic as Pattern)];
}

export function maskAt({mask}: Signature, index: number): number {
  return index < mask.length ? mask.charCodeAt(index) : 255;
}

export function endOf(signature: Signature): number {
  return signature.offset + signature.bytes.length;
}

/** Whether the signature is in the view. If it matches as far as the data goes, the rest is noted as missing. */
export function hasSignature(view: View, signature: Signature): boolean {
  const {bytes} = signature;
  const at = signature.offset - view.offset;
  for (let i = 0; i < bytes.length && at + i < view.length; i++) {
    if ((view.u8(at + i) ^ bytes.charCodeAt(i)) & maskAt(signature, i)) return false;
  }
  return !view.lacks(at + bytes.length);
}

/** Whether random bytes, a list of small numbers or a sentence are unlikely to start with this signature. */
export function isDistinctive(signature: Signature): boolean {
  if (signature.offset > 0 || signature.bytes.length < 4) return false;
  const fixed = [...signature.bytes].filter((_, index) => maskAt(signature, index) === 255).join('');
  const isText = /^[\t\n\r -~]*$/.test(fixed);
  return fixed.replaceAll('\0', '').length >= (isText ? 8 : 4);
}
