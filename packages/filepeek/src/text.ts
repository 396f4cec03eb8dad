// The text formats and the containers' text reader, which have the same subpath.
export * from '@filepeek/containers/text';
// Re-exporting one core type lets a user's declaration files reach them all, even if `@filepeek/core` is not hoisted.
export type {Format} from '@filepeek/core';
export * from '@filepeek/detectors-text';
