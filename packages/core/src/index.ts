import {createFactory} from './engine/create-engine.js';
import type {FileType as Engine, FileTypeFactory} from './engine/engine-types.js';
import type {FileTypeResult} from './formats/result.js';
import {openChunks} from './sources/chunks.js';
import {replayLike} from './sources/replay.js';

export * from './shared-exports.js';

export type FileType<Result extends FileTypeResult = FileTypeResult> = Engine<Result>;

/** Makes engines: `FileType.create([png, jpg])`. */
export const FileType: FileTypeFactory = createFactory({openChunks, replayLike});
