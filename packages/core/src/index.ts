import {createFactory} from './engine.js';
import type {FileType as Engine, FileTypeFactory} from './file-type.js';
import type {FileTypeResult} from './result.js';
import {openChunks} from './sources/chunks.js';
import {replayLike} from './sources/replay.js';

export * from './api.js';

export type FileType<Result extends FileTypeResult = FileTypeResult> = Engine<Result>;

/** Makes engines: `FileType.create([png, jpg])`. */
export const FileType: FileTypeFactory = createFactory({openChunks, replayLike});
