import {hasMethod, wrongArgument} from '../bytes/arguments.js';
import {isTask, type Probe, type Task} from '../bytes/probe-types.js';
import type {View} from '../bytes/view.js';
import {type Check, type Format, isFormat, type Verdict} from '../declarations/define-format.js';
import type {Trait} from '../declarations/define-trait.js';
import {type ForeignDetector, foreignId} from '../declarations/foreign-detector.js';
import type {FileTypeResult} from '../declarations/result.js';
import {endOf, hasSignature, type Signature} from '../declarations/signature.js';
import {type Candidate, type Node, Tier} from './tier.js';

export type Entry = Format | ForeignDetector | Trait;

const isTrait = (value: unknown): value is Trait => hasMethod(value, 'readerFor');

const candidate = (id: string, signatures: readonly Signature[], check: Check | undefined, node: Node): Candidate => ({
  id,
  signatures,
  check,
  node,
});

/** A format's place in the tree, with the candidates among its children. */
interface Branch extends Node {
  readonly strong: Candidate[];
  readonly weak: Candidate[];
}

export interface Registry {
  readonly roots: Tier | undefined;
  readonly formats: readonly FileTypeResult[];
  readonly traits: readonly Trait[];
  readonly minimumBytes: number;
  /** The first detector that can only run asynchronously. */
  readonly asyncDetectorId: string | undefined;
}

export function flatten(detectors: unknown): Entry[] {
  const entries = [detectors].flat(Infinity);
  for (const entry of entries) {
    if (!isFormat(entry) && !isTrait(entry) && typeof entry !== 'function' && !hasMethod(entry, 'detect')) {
      throw wrongArgument('a format, a function or {id, detect}', entry);
    }
  }
  return [...new Set(entries as Entry[])];
}

/**
 * Identifies a format across copies of its package, as when both `import` and `require` have loaded it. A foreign
 * detector is its own key.
 */
export function keyOf(entry: Entry | FileTypeResult): unknown {
  const {id, mime, parent} = entry as Format;
  return mime ? `${parent ? keyOf(parent) : ''} ${id} ${mime}` : entry;
}

/** Magic that lies beyond the head cannot be indexed, so it becomes part of the check. */
function distantMagicCheck({signatures, check, parent}: Format): Check {
  const shortest = Math.min(...signatures.map(endOf));
  function* read(head: View, probe: Probe): Task<Verdict> {
    for (const signature of signatures) {
      if (!hasSignature(yield* probe.view(signature.offset, signature.bytes.length), signature)) continue;
      const outcome = check ? check(head, probe) : true;
      return isTask(outcome) ? yield* outcome : outcome;
    }
    return false;
  }
  return (head, probe) => (!parent && (probe.size ?? Infinity) < shortest ? false : read(head, probe));
}

const furthestEnd = (end: number, signature: Signature): number => Math.max(end, endOf(signature));

function toTiers({strong, weak}: Branch, isTopLevel: boolean): Tier | undefined {
  const weaker = weak.length > 0 ? new Tier(weak, undefined, isTopLevel) : undefined;
  return strong.length > 0 ? new Tier(strong, weaker, isTopLevel) : weaker;
}

/**
 * @param unreported Keys of removed formats, which remain only as the parents of others.
 * @param foreignCheck Makes the check that runs a foreign detector.
 */
export function compile(
  entries: readonly Entry[],
  unreported: readonly unknown[],
  headLength: number,
  foreignCheck: (detector: ForeignDetector, formats: readonly FileTypeResult[]) => Check,
): Registry {
  const newNode = (result?: FileTypeResult): Branch => ({result, strong: [], weak: [], children: undefined});
  const root = newNode();
  const nodesByKey = new Map<unknown, Branch>();
  const nodesByFormat = new Map<Format, Branch>();
  const formats: FileTypeResult[] = [];
  let minimumBytes = headLength;
  let asyncDetectorId: string | undefined;

  function register(format: Format): Branch {
    const registered = nodesByFormat.get(format);
    if (registered) return registered;
    const {id, result, signatures, check, fallback} = format;
    const parent = format.parent ? register(format.parent) : root;
    const key = keyOf(result);
    let node = nodesByKey.get(key);
    if (!node) {
      node = newNode(unreported.includes(key) ? undefined : result);
      nodesByKey.set(key, node);
      if (node.result) formats.push(result);
    }
    nodesByFormat.set(format, node);
    const reach = signatures.reduce(furthestEnd, 0);
    minimumBytes = Math.max(minimumBytes, reach);
    const tier = format.weak ? parent.weak : parent.strong;
    if (reach > headLength) tier.push(candidate(id, [], distantMagicCheck(format), node));
    else if (reach > 0 || check) tier.push(candidate(id, signatures, check, node));
    if (fallback) parent.weak.push(candidate(id, [], fallback, node));
    return node;
  }

  for (const entry of entries) {
    if (isFormat(entry)) {
      register(entry);
      continue;
    }
    if (isTrait(entry)) continue;
    const id = foreignId(entry);
    asyncDetectorId ??= id;
    root.strong.push(candidate(id, [], foreignCheck(entry, formats), newNode()));
  }
  for (const node of nodesByKey.values()) node.children = toTiers(node, false);
  return {
    roots: toTiers(root, true),
    formats: Object.freeze(formats),
    traits: entries.filter(isTrait),
    minimumBytes,
    asyncDetectorId,
  };
}
