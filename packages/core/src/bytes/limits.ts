import {wrongArgument} from './arguments.js';

/** What one detection may use. Reaching a limit gives an `incomplete` result. */
export interface Limits {
  /** Bytes that every check is given at once. A stream must deliver them, or end, before detection starts. */
  readonly headLength?: number;
  /** Bytes held from a source that cannot seek. */
  readonly maxLookahead: number;
  /** Bytes that detectors may peek at, added up. Likewise the bytes that are loaded from a source that can seek. */
  readonly maxBytesRead: number;
  readonly maxPeeks: number;
  /** Reads from a source that may be remote: ranges, a URL, or a tokenizer that is not on a file. */
  readonly maxRequests?: number;
  readonly maxInflatedBytes: number;
  /** Entries of a container's directory. */
  readonly maxEntries: number;
  /** Levels of nested structure. */
  readonly maxDepth: number;
}

export type ResolvedLimits = Required<Limits>;

const defaults: ResolvedLimits = {
  headLength: 4096,
  maxLookahead: 2 ** 24,
  maxBytesRead: 2 ** 25,
  maxPeeks: 25_000,
  maxRequests: 256,
  maxInflatedBytes: 2 ** 21,
  maxEntries: 150_000,
  maxDepth: 256,
};

export function resolveLimits(options: Partial<Limits> = {}): ResolvedLimits {
  if (typeof options !== 'object') throw wrongArgument('limits', options);
  const limits = {...defaults};
  for (const [name, value] of Object.entries(options)) {
    if (!(name in defaults)) throw wrongArgument(`one of the limits ${Object.keys(defaults)}`, name);
    if (value === undefined) continue;
    if (!(value > 0 && value === Math.floor(value))) {
      throw wrongArgument(`${name} to be a positive integer`, value);
    }
    limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}
