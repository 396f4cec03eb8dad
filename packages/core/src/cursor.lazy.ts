// A separate chunk, loaded when the first foreign detector runs: importing strtok3 takes longer than importing all of
// the core.
import type {IGetToken} from '@tokenizer/token';
import {AbstractTokenizer, EndOfStreamError, type IFileInfo, type IReadChunkOptions} from 'strtok3/core';
import type {Cursor, CursorSource} from './bytes/tokenizer-types.js';

/** A tokenizer with a position of its own. Moving or closing it does not affect the source. */
export class SourceCursor extends AbstractTokenizer implements Cursor {
  readonly fileInfo: IFileInfo;

  constructor(private readonly source: CursorSource) {
    super();
    this.fileInfo = source.fileInfo;
  }

  supportsRandomAccess(): boolean {
    return this.source.isSeekable;
  }

  setPosition(position: number): void {
    this.position = position;
  }

  async peekBuffer(buffer: Uint8Array, options?: IReadChunkOptions): Promise<number> {
    const length = options?.length ?? buffer.length;
    const view = await this.source.view(options?.position ?? this.position, length);
    if (!view || (!options?.mayBeLess && view.lacks(length))) throw new EndOfStreamError();
    buffer.set(view.bytes());
    return view.length;
  }

  async readBuffer(buffer: Uint8Array, options?: IReadChunkOptions): Promise<number> {
    const position = options?.position ?? this.position;
    const count = await this.peekBuffer(buffer, options);
    this.position = position + count;
    return count;
  }

  // The base class refuses to seek back in a stream. A cursor can, because the engine buffers the stream's start.
  override peekToken<Value>(token: IGetToken<Value>, position?: number | null): Promise<Value> {
    return this.decode('peekBuffer', token, position);
  }

  override readToken<Value>(token: IGetToken<Value>, position?: number): Promise<Value> {
    return this.decode('readBuffer', token, position);
  }

  private async decode<Value>(
    method: 'peekBuffer' | 'readBuffer',
    token: IGetToken<Value>,
    position?: number | null,
  ): Promise<Value> {
    const buffer = new Uint8Array(token.len);
    await this[method](buffer, {position: position ?? this.position});
    return token.get(buffer, 0);
  }
}
