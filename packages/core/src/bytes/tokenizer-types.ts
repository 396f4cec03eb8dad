import type {IFileInfo, ITokenizer} from './strtok3.cjs';
import type {View} from './view.js';

/** strtok3's `ITokenizer`, under a name that users can reach without depending on strtok3. */
export interface Tokenizer extends ITokenizer {}

export type FileInfo = IFileInfo;

/** The tokenizer that a foreign detector is given. Each has its own position, which it may set. */
export interface Cursor extends ITokenizer {
  position: number;
  setPosition(position: number): void;
}

/** What a cursor reads from. */
export interface CursorSource {
  readonly fileInfo: FileInfo;
  readonly isSeekable: boolean;
  /** `undefined` once the detector has gone so far beyond the limits that it is stopped. */
  view(offset: number, length: number): Promise<View | undefined>;
}
