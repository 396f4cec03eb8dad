// The text formats and the containers' text reader, which have the same subpath.
export * from '@filepeek/containers/text';
// Naming one type of the core lets a user's declarations reach them all, also where `@filepeek/core` is hidden.
export type {Format} from '@filepeek/core';
export * from '@filepeek/detectors-text';
