// The bytes that a <match> element asks for.

export interface Pattern {
  /** The first and the last offset at which it may start. */
  readonly from: number;
  readonly to: number;
  readonly bytes: readonly number[];
  /** Bytes beyond it count in full. */
  readonly mask: readonly number[];
}

/** No more of a file is read for these rules. */
const MAX_REACH = 1024 * 1024;

const NUMBER_TYPE = /^(?:byte|(big|little|host)(16|32))$/;
const HEX = /^0x(?:[\da-f]{2})+$/i;
const ESCAPE_OR_CHARACTER = /\\(?:x([\da-f]{1,2})|([0-7]{1,3})|(.))|./gisu;
const CONTROLS: Readonly<Record<string, number>> = {b: 8, t: 9, n: 10, v: 11, f: 12, r: 13};
const CASE_BIT = 0x20;

const isHostLittleEndian = (): boolean => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const fromHex = (text: string): number[] => (text.slice(2).match(/../g) ?? []).map(pair => Number.parseInt(pair, 16));

/** In C's notation: hexadecimal, octal or decimal. */
function numberBytes(text: string, size: number, isLittleEndian: boolean): number[] {
  const value = /^0[0-7]+$/.test(text) ? Number.parseInt(text, 8) : text ? Number(text) : NaN;
  if (!(Number.isInteger(value) && Math.abs(value) < 256 ** size))
    throw new Error(`"${text}" is not a number of ${size} bytes`);
  const bytes = Array.from({length: size}, (_, index) => (value >> (8 * index)) & 255);
  return isLittleEndian ? bytes : bytes.reverse();
}

/** With C's escapes. Tika also writes bytes as one hexadecimal number. */
function stringBytes(text: string): number[] {
  if (HEX.test(text)) return fromHex(text);
  const utf8 = (character: string): number[] => [...new TextEncoder().encode(character)];
  return [...text.matchAll(ESCAPE_OR_CHARACTER)].flatMap(([whole, hex, octal, escaped]) => {
    if (hex || octal) return Number.parseInt(hex ?? (octal as string), hex ? 16 : 8) & 255;
    return escaped ? (CONTROLS[escaped] ?? utf8(escaped)) : utf8(whole);
  });
}

function bytesAndMask(type: string, value: string, mask: string | undefined): Pick<Pattern, 'bytes' | 'mask'> {
  const [isNumber, order, bits = '8'] = NUMBER_TYPE.exec(type) ?? [];
  if (isNumber) {
    const isLittleEndian = order === 'little' || (order === 'host' && isHostLittleEndian());
    const toBytes = (text: string): number[] => numberBytes(text, Number(bits) / 8, isLittleEndian);
    return {bytes: toBytes(value), mask: mask ? toBytes(mask) : []};
  }
  if (mask && !HEX.test(mask)) throw new Error(`the mask "${mask}" is not hexadecimal`);
  const maskBytes = mask ? fromHex(mask) : [];
  if (type === 'string') return {bytes: stringBytes(value), mask: maskBytes};
  if (type === 'stringignorecase') {
    const bytes = stringBytes(value);
    const isLetter = (byte: number): boolean => /[a-z]/i.test(String.fromCharCode(byte));
    return {bytes, mask: bytes.map((byte, index) => (maskBytes[index] ?? 255) & ~(isLetter(byte) ? CASE_BIT : 0))};
  }
  if (type !== 'unicodeLE' && type !== 'unicodeBE') throw new Error(`the type "${type}" is not supported`);
  const units = new TextDecoder().decode(Uint8Array.from(stringBytes(value))).split('');
  return {bytes: units.flatMap(unit => numberBytes(`${unit.charCodeAt(0)}`, 2, type === 'unicodeLE')), mask: maskBytes};
}

/** Throws if the attributes cannot be expressed. */
export function toPattern({
  type = 'string',
  offset = '0',
  value = '',
  mask,
}: Readonly<Record<string, string | undefined>>): Pattern {
  const [, first, last = first] = /^(\d+)(?::(\d+))?$/.exec(offset.trim()) ?? [];
  const [from, to] = [Number(first), Number(last)];
  if (!(from <= to)) throw new Error(`"${offset}" is not an offset or a range`);
  const pattern = {from, to, ...bytesAndMask(type, value, mask)};
  if (pattern.bytes.length === 0) throw new Error('it has no value');
  if (to + pattern.bytes.length > MAX_REACH) throw new Error(`the offset ${offset} lies beyond the first MiB`);
  return pattern;
}
