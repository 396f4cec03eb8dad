import {createFactory} from './engine.js';
import type {FileTypeFactory} from './file-type.js';
import {fileMethods} from './node/file.js';
import {openChunks, replayLike} from './node/readable.js';

export * from './api.js';

export const FileType: FileTypeFactory = createFactory({openChunks, replayLike, fileMethods});
