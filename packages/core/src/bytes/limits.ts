import {wrongArgument} from './arguments.js';

/** Resource limits for one detection. Reaching a limit gives an `incomplete` result. */
export interface Limits {
  /** The length of the head, which every check gets. A stream must deliver that much, or end, before detection. */
  readonly headLength?: number;
  /** The most bytes to buffer from a source that cannot seek. */
  readonly maxLookahead: number;
  /** The most bytes that detectors may peek at in total. Also caps the bytes loaded from a seekable source. */
  readonly maxBytesRead: number;
  readonly maxPeeks: number;
  /** The most reads from a source that may be remote: ranges, a URL, or a tokenizer that is not on a file. */
  readonly maxRequests?: number;
  readonly maxInflatedBytes: number;
  /** The most entries to read from a container's directory. */
  readonly maxEntries: number;
  /** The deepest nesting that a parser may enter. */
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
