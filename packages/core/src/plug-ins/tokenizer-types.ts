import type {Token} from '../detection/probe-types.js';

export interface ReadOptions {
  length?: number;
  position?: number;
  mayBeLess?: boolean;
}

/** strtok3's `ITokenizer`, by shape: this package works with any version of strtok3, and depends on none. */
export interface Tokenizer {
  readonly fileInfo: {size?: number; mimeType?: string; path?: string; url?: string};
  readonly position: number;
  peekBuffer(buffer: Uint8Array, options?: ReadOptions): Promise<number>;
  readBuffer(buffer: Uint8Array, options?: ReadOptions): Promise<number>;
  peekToken<T>(token: Token<T>, position?: number | null): Promise<T>;
  readToken<T>(token: Token<T>, position?: number): Promise<T>;
  peekNumber(token: Token<number>): Promise<number>;
  readNumber(token: Token<number>): Promise<number>;
  ignore(length: number): Promise<number>;
  close(): Promise<void>;
  abort(): Promise<void>;
  supportsRandomAccess(): boolean;
}
