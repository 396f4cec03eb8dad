import {toUint8Array} from 'uint8array-extras';

/** The built-in class of a value. Unlike `instanceof`, this works for values from another realm. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? classOf(value) : String(value);
}

export function wrongArgument(expected: string, got: unknown): TypeError {
  return new TypeError(`Expected ${expected}, got ${describe(got)}`);
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[name] === 'function';
}

const isArrayBuffer = (value: unknown): boolean => classOf(value).endsWith('ArrayBuffer');

/** Whether `toBytes` takes it. */
export const isBytes = (value: unknown): boolean => ArrayBuffer.isView(value) || isArrayBuffer(value);

/** The same memory as a `Uint8Array`. Nothing is copied. */
export function toBytes(value: unknown, expected = 'an ArrayBuffer or a view of one'): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) return toUint8Array(value as DataView);
  // `toUint8Array` takes neither a shared buffer nor one from another realm.
  if (isArrayBuffer(value)) return new Uint8Array(value as ArrayBuffer);
  throw wrongArgument(expected, value);
}
