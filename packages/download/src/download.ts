import {Readable, type Writable} from 'node:stream';
import {finished} from 'node:stream/promises';
import type {MaxSize} from '@filepeek/guard';
import {type Lifetime, startLifetime} from './lifetime.js';
import {warnOfSpareOptions} from './spare-options.js';
import {Transfer} from './transfer.js';
import type {DownloadOptions, DownloadType, Input, Progress} from './types.js';

export interface Download extends Readable {
  /** Stops the download. It emits `abort`, and no error. */
  abort(): void;
  on(event: 'type', listener: (type: DownloadType) => void): this;
  on(event: 'progress', listener: (progress: Progress) => void): this;
  on(event: 'complete' | 'abort', listener: () => void): this;
  on(event: 'error', listener: (error: Error) => void): this;
  // biome-ignore lint/suspicious/noExplicitAny: the stream's other events, as Node declares them
  on(event: string | symbol, listener: (...parameters: any[]) => void): this;
}

/** A few chunks, so that the network is read while the target writes. */
const READ_AHEAD = 256 * 1024;

class DownloadStream extends Readable implements Download {
  private readonly lifetime: Lifetime;
  /** Settles once bytes may flow. */
  private readonly accepted: Promise<Transfer>;
  private target: Writable | undefined = undefined;
  private readonly destinations = new Set<NodeJS.WritableStream>();
  private isComplete = false;

  constructor(input: Input, options: DownloadOptions<MaxSize>) {
    // The stream outlives its `end`, until its destinations have finished writing.
    super({autoDestroy: false, highWaterMark: READ_AHEAD});
    this.lifetime = startLifetime(options, input);
    const fail = (error: unknown): void => {
      if (this.destroyed || this.isComplete) return;
      if (this.lifetime.isAbortedByCaller()) this.emit('abort');
      this.destroy(error as Error);
    };
    if (typeof options.target === 'object') options.target.on('error', fail);
    this.accepted = this.open(input, options, fail);
    this.lifetime.race(this.accepted.then(() => this.finish())).catch(fail);
  }

  abort(): void {
    if (this.destroyed || this.isComplete) return;
    this.destroy();
    process.nextTick(() => this.emit('abort'));
  }

  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: {end?: boolean | undefined}): T {
    const isEnded =
      options?.end !== false &&
      (destination as unknown) !== process.stdout &&
      (destination as unknown) !== process.stderr;
    if (isEnded) this.destinations.add(destination);
    // `pipe` merely unpipes a destination that closes early, which would leave the connection open.
    destination.once('close', () => {
      if (!this.readableEnded && this.destinations.delete(destination) && this.destinations.size === 0) this.abort();
    });
    return super.pipe(destination, options);
  }

  override _read(): void {
    this.accepted
      .then(async transfer => (await transfer.read()) ?? this.announceSettledType(transfer))
      .then(
        chunk => {
          this.push(chunk ?? null);
          // Nobody is reading, so there is nothing to wait for.
          if (!chunk && this.readableFlowing === null) this.complete();
        },
        error => this.lifetime.end(error),
      );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.lifetime.end(error ?? undefined);
    if (!this.isComplete) this.target?.destroy();
    done(error);
  }

  private async announceSettledType(transfer: Transfer): Promise<void> {
    transfer.acceptSize(transfer.detected);
    const settled = await transfer.settled();
    if (settled) this.emit('type', await transfer.accept(settled));
  }

  private complete(): void {
    if (this.isComplete || this.destroyed) return;
    this.isComplete = true;
    this.lifetime.end();
    this.emit('complete');
  }

  private async open(
    input: Input,
    options: DownloadOptions<MaxSize>,
    fail: (error: unknown) => void,
  ): Promise<Transfer> {
    const onProgress = (progress: Progress): void => {
      this.emit('progress', progress);
      options.onProgress?.(progress);
    };
    const transfer = await Transfer.start(input, {...options, onProgress}, this.lifetime);
    const type = await transfer.accept(transfer.detected);
    this.emit('type', type);
    this.lifetime.signal.throwIfAborted();
    if (!options.target) return transfer;
    const target = typeof options.target === 'function' ? await options.target(type.ext) : options.target;
    if (typeof target?.write !== 'function')
      throw new TypeError(`Expected target to be or give a writable stream, got ${typeof target}`);
    this.target = target.on('error', fail);
    if (this.destroyed) target.destroy();
    if (target.destroyed) throw target.errored ?? new Error('The target is closed');
    this.pipe(target);
    return transfer;
  }

  private async finish(): Promise<void> {
    const ended = new Promise(resolve => this.once('end', resolve));
    // Fills the buffer even if nobody reads yet.
    this.read(0);
    await ended;
    await Promise.all([...this.destinations].map(destination => finished(destination, {readable: false})));
    this.complete();
    this.destroy();
  }
}

/** Downloads as a stream. No byte flows until the status and the type have been accepted. */
export function download(input: Input, options: DownloadOptions<MaxSize>): Download {
  warnOfSpareOptions('download', options);
  return new DownloadStream(input, options);
}

/** Resolves, with the type, once `target` is fully written. */
download.promise = (input: Input, options: DownloadOptions<MaxSize>): Promise<DownloadType> =>
  new Promise((resolve, reject) => {
    if (!options?.target) throw new TypeError('Expected the option target: there is no stream to pipe from');
    let type: DownloadType;
    download(input, options)
      .on('type', found => {
        type = found;
      })
      .on('complete', () => resolve(type))
      .on('error', reject)
      .on('close', () => reject(new Error('The target closed before the download was complete')));
  });
