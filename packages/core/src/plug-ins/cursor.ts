import type {Token} from '../detection/probe-types.js';
import {type SourceProbe, STOP} from '../detection/source-probe.js';
import type {View} from '../detection/view.js';
import type {ReadOptions, Tokenizer} from './tokenizer-types.js';

export const END_OF_STREAM = 'EndOfStreamError';

/** Plug-ins know the end of the data by strtok3's name and message for it. */
function endOfStream(): Error {
  return Object.assign(new Error('End-Of-Stream'), {name: END_OF_STREAM});
}

export interface Cursor extends Tokenizer {
  position: number;
  setPosition(position: number): void;
}

/**
 * A tokenizer with a position of its own, on top of a probe.
 * @param onFailure Hears of an I/O error even if the detector swallows it.
 */
export function createCursor(probe: SourceProbe, onFailure: (error: unknown) => void): Cursor {
  let queue: Promise<unknown> = Promise.resolve();

  async function load(offset: number, length: number): Promise<View> {
    const task = probe.view(offset, length);
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      if (step.value === STOP) throw endOfStream();
      try {
        await step.value();
      } catch (error) {
        onFailure(error);
        throw error;
      }
    }
  }

  async function token<T>(method: 'peekBuffer' | 'readBuffer', type: Token<T>, position?: number | null): Promise<T> {
    const buffer = new Uint8Array(type.len);
    await cursor[method](buffer, {position: position ?? cursor.position});
    return type.get(buffer, 0);
  }

  const cursor: Cursor = {
    fileInfo: {size: probe.size},
    position: 0,
    async peekBuffer(buffer: Uint8Array, options: ReadOptions = {}): Promise<number> {
      const {length = buffer.length, position = cursor.position, mayBeLess} = options;
      // A source serves one read at a time, whereas a detector may start several.
      const turn = queue.then(() => load(position, length));
      queue = turn.catch(() => {});
      const view = await turn;
      if (view.length < length && probe.source.size === undefined) probe.limitReached = true;
      if (!mayBeLess && view.lacks(length)) throw endOfStream();
      buffer.set(view.bytes());
      return view.length;
    },
    async readBuffer(buffer: Uint8Array, options?: ReadOptions): Promise<number> {
      const position = options?.position ?? cursor.position;
      const count = await cursor.peekBuffer(buffer, options);
      cursor.position = position + count;
      return count;
    },
    peekToken: (type, position) => token('peekBuffer', type, position),
    readToken: (type, position) => token('readBuffer', type, position),
    peekNumber: type => token('peekBuffer', type),
    readNumber: type => token('readBuffer', type),
    async ignore(length: number): Promise<number> {
      const count = Math.min(length, Math.max(0, (probe.size ?? Infinity) - cursor.position));
      cursor.position += count;
      return count;
    },
    setPosition(position: number): void {
      cursor.position = position;
    },
    supportsRandomAccess: () => probe.size !== undefined,
    async close(): Promise<void> {},
    async abort(): Promise<void> {},
  };
  return cursor;
}
