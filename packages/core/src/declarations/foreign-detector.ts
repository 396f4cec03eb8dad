import type {Cursor} from '../bytes/tokenizer-types.js';

export type Answer = {
  readonly ext: string;
  readonly mime: string;
};

// biome-ignore lint/suspicious/noConfusingVoidType: a detector that finds nothing may simply not return
type Detect = (tokenizer: Cursor) => Promise<Answer | undefined | void> | Answer | undefined | void;

/** A detector that reads from a tokenizer: a function, or a file-type plug-in. */
export type ForeignDetector = Detect | {readonly id?: string; readonly detect: Detect};

export function foreignId(detector: ForeignDetector): string {
  return (typeof detector === 'function' ? detector.name : detector.id) || 'anonymous';
}
