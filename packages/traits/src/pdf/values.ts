/** A PDF name is a `string`, and a PDF string is a `Uint8Array` (ISO 32000-1, 7.3). */
export type Value = null | boolean | number | string | Uint8Array | Reference | Value[] | Dictionary | typeof AMBIGUOUS;

/** What programs read differently: a key with two values, or a word that is not PDF. */
export const AMBIGUOUS: unique symbol = Symbol('ambiguous');

export class Dictionary extends Map<string, Value> {
  /** Whether it breaks the grammar, so that other programs may find other entries in it. */
  isDamaged = false;
}

export class Reference {
  constructor(
    readonly objectNumber: number,
    readonly generation: number,
  ) {}
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a instanceof Reference && b instanceof Reference)
    return a.objectNumber === b.objectNumber && a.generation === b.generation;
  if (a instanceof Dictionary && b instanceof Dictionary)
    return a.size === b.size && a.isDamaged === b.isDamaged && [...a].every(([key, item]) => isSame(item, b.get(key)));
  if (a instanceof Uint8Array && b instanceof Uint8Array)
    return a.length === b.length && a.every((byte, i) => byte === b[i]);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return a === b;
}
