import {createFactory} from './engine/create-engine.js';
import {fileMethods} from './engine/file-methods.js';
import type {FileTypeFactory} from './engine/file-type.js';
import {node} from './sources/node/platform.js';

export * from './shared-exports.js';

export const FileType: FileTypeFactory = createFactory(node, fileMethods);
