// What the portable `internal` and Node's have in common.
export {abortable, signalOf, throwIfAborted} from './bytes/abort.js';
export {classOf, isBytes, toBytes, wrongArgument} from './bytes/arguments.js';
export {finished, isTask} from './bytes/probe-types.js';
export {normalName} from './declarations/matches.js';
export type {DeclaredResult, Fact} from './declarations/result.js';
export {isCutShort, noteCutShort} from './detection/cut-short.js';
export {DISK_LOOKAHEAD, OpenedRanges, type OpenedSource, OpenedStream} from './engine/opened-source.js';
export {type Chunks, selfReleasing, toChunk, toWebStream, watched} from './sources/chunks.js';
export {FIRST_BLOCK} from './sources/ranged.js';
export {isBlob, openRanges} from './sources/ranges.js';
