import {txt} from '@filepeek/charsets';
import {plainText as usual} from '@filepeek/detectors-text';

export * from '@filepeek/charsets';
// Naming one type of the core lets a user's declarations reach them all, also where `@filepeek/core` is hidden.
export type {Format} from '@filepeek/core';

/** Stands in for the usual `plainText`, and names legacy encodings by labels that `TextDecoder` takes. */
// Its `txt` comes first, because each of the others brings the usual one along as its parent.
export const plainText: readonly (typeof usual)[number][] = [txt, ...usual.filter(({id}) => id !== txt.id)];
