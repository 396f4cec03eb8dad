import {hasMethod, wrongArgument} from '../bytes/arguments.js';
import {RangedSource} from './ranged.js';
import type {Source} from './source.js';

export function blobSource(blob: Blob): Source {
  if (!hasMethod(blob, 'slice') || !(blob.size >= 0)) throw wrongArgument('a Blob or File', blob);
  return new RangedSource(
    blob.size,
    async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
    blob.type ? {mimeType: blob.type} : undefined,
  );
}
