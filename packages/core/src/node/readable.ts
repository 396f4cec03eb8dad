import {Readable} from 'node:stream';
import {isNodeStream} from '../sources/chunks.js';
import {replayLike as portableReplayLike, type Replay} from '../sources/replay.js';

export function replayLike(original: unknown, replay: Replay): object {
  if (!isNodeStream(original)) return portableReplayLike(original, replay);
  return new Readable({
    read(): void {
      replay.read().then(
        chunk => this.push(chunk ?? null),
        error => this.destroy(error),
      );
    },
    destroy(error, done): void {
      replay.cancel(error);
      done(error);
    },
  });
}
