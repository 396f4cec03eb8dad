import {txt} from '@filepeek/charsets';
import {plainText as usual} from '@filepeek/detectors-text';

export * from '@filepeek/charsets';
// Re-exporting one core type lets a user's declaration files reach them all, even if `@filepeek/core` is not hoisted.
export type {Format} from '@filepeek/core';

/** Replaces the usual `plainText`, and names legacy encodings by labels that `TextDecoder` takes. */
// Its `txt` comes first, because each of the others brings the usual one along as its parent.
export const plainText: readonly (typeof usual)[number][] = [txt, ...usual.filter(({id}) => id !== txt.id)];
