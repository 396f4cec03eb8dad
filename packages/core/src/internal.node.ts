import {type Opener, openerFor} from './engine/opener.js';
import {node} from './sources/node/platform.js';

export * from './shared-internal.js';
export {loadBuiltin} from './sources/node/builtin.js';
export {openChunks, toNodeStream} from './sources/node/readable.js';

export const sources: Opener = openerFor(node);
