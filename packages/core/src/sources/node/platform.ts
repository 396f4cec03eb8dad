import {streamLike} from '../chunks.js';
import type {Platform} from '../platform.js';
import {isPath, openFile, streamFile} from './file.js';
import {isNodeStream, openChunks, toNodeStream} from './readable.js';

export const node: Platform = {
  openChunks,
  streamLike: (original, chunks) =>
    isNodeStream(original) || isPath(original) ? toNodeStream(chunks) : streamLike(original, chunks),
  paths: {isPath, open: openFile, stream: streamFile},
};
