// Shared by filepeek's own packages. Not public API: it may change in any release.
import {type Opener, openerFor} from './engine/opener.js';
import {portable} from './sources/platform.js';

export * from './shared-internal.js';
// Without Node's streams, an async iterable stands in for one.
export {openChunks, toIterable as toNodeStream} from './sources/chunks.js';

export const sources: Opener = openerFor(portable);

/** For the entries that need Node, where a tool resolves this one without the `node` condition. */
export const loadBuiltin = <Exports>(name: string): Exports => process.getBuiltinModule(name) as Exports;
