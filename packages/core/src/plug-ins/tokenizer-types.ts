/// <reference path="./without-node-types.d.ts" preserve="true" />
// biome-ignore syntax/correctness/noTypeOnlyImportAttributes: it lets CommonJS projects read the types of an ES module
import type {IFileInfo, ITokenizer} from 'strtok3/core' with {'resolution-mode': 'import'};
import type {View} from '../detection/view.js';

/** strtok3's `ITokenizer`. */
export type Tokenizer = ITokenizer;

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
  /** `undefined` once the detector has gone far beyond the limits. */
  view(offset: number, length: number): Promise<View | undefined>;
}
