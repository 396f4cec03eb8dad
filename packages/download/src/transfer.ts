import type {FileTypeResult} from '@filepeek/core';
import {type Chunks, type OpenedSource, openChunks} from '@filepeek/core/internal';
import {GuardError, type Source, safeName, type TypedVerdict, type Verdict} from '@filepeek/guard';
import {readOpening, sizeLimited, tooLarge} from '@filepeek/guard/internal';
import {Acceptance, type TransferOptions} from './acceptance.js';
import {type Incoming, receive} from './incoming.js';
import type {Lifetime} from './lifetime.js';
import type {DownloadType, Input} from './types.js';
import type {ServerClaims} from './unpacking.js';

/** A guard also accepts an `OpenedSource`, and reuses its detection. Its public types do not say so. */
const asSource = (source: OpenedSource): Source => source as unknown as Source;

/** A response whose start has been read and detected. */
export class Transfer {
  /** The server's claims, minus any content coding that `fetch` removed. The name is not yet safe. */
  claims!: ServerClaims;
  detected: FileTypeResult | undefined = undefined;
  /** Whether the start settles the format, and the traits that the options ask about. */
  isSettled = true;
  private chunks!: Chunks;
  private first!: Buffer;
  private delivered = 0;
  /** Whether a body of no known format is plain text. */
  private isText = false;
  /** Whether the guard applies the size and the option `rule` itself. */
  private isGuarded = false;
  /** With `read-on`: the provisional verdict, and the final one that comes at the end of the body. */
  private readingOn: {readonly assumed: Verdict; readonly final: Promise<Verdict>} | undefined = undefined;

  private constructor(
    private readonly incoming: Incoming,
    private readonly acceptance: Acceptance,
    private readonly options: TransferOptions,
    private readonly lifetime: Lifetime,
  ) {}

  /** @param maxLookahead Lowers the engine's `maxLookahead`. */
  static async start(
    input: Input,
    options: TransferOptions,
    lifetime: Lifetime,
    maxLookahead?: number,
  ): Promise<Transfer> {
    // Made first, so that a wrong rule or size is an error before any request.
    const acceptance = new Acceptance(options);
    const transfer = new Transfer(await receive(input, options, lifetime), acceptance, options, lifetime);
    await transfer.explaining(transfer.readStart(maxLookahead));
    return transfer;
  }

  /** The next chunk, from the first on; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const chunk = this.delivered < this.first.length ? this.first : await this.explaining(this.chunks.read());
    if (!chunk) return undefined;
    this.delivered += chunk.length;
    this.options.onProgress?.({received: this.delivered, total: this.incoming.total});
    return chunk;
  }

  /** Applies the rules and the filter to a type, and throws if they refuse it. */
  accept(type: FileTypeResult | undefined): Promise<DownloadType> {
    const {acceptance, readingOn} = this;
    const verdict = readingOn && type === this.detected ? readingOn.assumed : this.judge(type);
    return this.lifetime.race(acceptance.accept(type, verdict, this.first, this.incoming));
  }

  /** Once the body has ended: throws if its size or the option `rule` refuses it. */
  acceptSize(type: FileTypeResult | undefined): void {
    const {judge} = this.acceptance.guard;
    const verdict = this.judge(type);
    const ceiling = judge.ceilingOf(type, this.claims);
    if (!verdict.ok && this.delivered > ceiling) throw new GuardError(tooLarge(ceiling, this.delivered, type));
    const final = verdict.ok && !this.isGuarded && judge.withSize(verdict, this.claims, this.delivered);
    if (final && !final.ok) throw this.incoming.unpacking.explained(new GuardError(final));
  }

  /** With `read-on`, the final type once the body has ended. */
  async settled(): Promise<FileTypeResult | undefined> {
    return (await this.readingOn?.final)?.type;
  }

  /** The name to store the body under, once it is in this file. */
  async safeNameOf(type: FileTypeResult | undefined, file: OpenedSource): Promise<string> {
    const claims = {...this.claims, signal: this.lifetime.signal};
    const {verdict} = await this.acceptance.guard.judge.withOpening(type, claims, file);
    return verdict.ok ? verdict.safeName : safeName(claims.name);
  }

  private judge(type: FileTypeResult | undefined): TypedVerdict {
    const {judge} = this.acceptance.guard;
    return type ? judge.byType(type, this.claims) : judge.settings.refusals.unknown(this.isText);
  }

  /** The body, up to the limit of its type. */
  private limited(type: FileTypeResult | undefined): Chunks {
    const {source, total = 0} = this.incoming;
    const {judge} = this.acceptance.guard;
    const limit = type || !source.isOutgrown ? judge.ceilingOf(type, this.claims) : judge.limits.largest;
    const verdict = this.judge(type);
    // If the rules refuse the format, that takes precedence, and `accept` reports it.
    if (!verdict.ok && verdict.code !== 'inconclusive' && this.isSettled && this.acceptance.isJudged(type))
      return source.replay();
    if (total > limit) throw new GuardError(tooLarge(limit, total, type));
    return sizeLimited(source.replay(), limit, type);
  }

  private async readStart(maxLookahead: number | undefined): Promise<void> {
    const {acceptance, options} = this;
    const {source, sent, unpacking} = this.incoming;
    const {signal} = this.lifetime;
    let type = await source.detect(options.fileType, {signal, maxLookahead});
    // The claims depend on whether the start is still compressed.
    this.claims = unpacking.claimsLeftOf(sent);
    if (!type && acceptance.isJudged(type)) this.isText = (await readOpening(source, {readsText: true}, signal)).isText;
    const readsOn = acceptance.isJudged(type) && options.onInconclusive === 'read-on';
    const guarded = readsOn && (await acceptance.guard.stream(asSource(source), {...this.claims, signal}));
    this.isGuarded = !!guarded;
    if (guarded) type = guarded.fileType;
    this.detected = type;
    this.isSettled = type ? !type.incomplete && !this.lacksTraits(type) : !source.isOutgrown;
    if (guarded && !this.isSettled)
      this.readingOn = {
        assumed: {ok: true, type: guarded.fileType, safeName: guarded.safeName},
        final: guarded.verdict,
      };
    this.chunks = guarded ? openChunks(guarded) : this.limited(type);
    this.first = await this.readFirst(options.filter ? source.extent.length : 0);
  }

  /** Reads at least one chunk, and at least `length` bytes unless the body ends. */
  private async readFirst(length: number): Promise<Buffer> {
    const parts: Uint8Array[] = [];
    for (let total = 0; parts.length === 0 || total < length; ) {
      const chunk = await this.chunks.read();
      if (!chunk) break;
      parts.push(chunk);
      total += chunk.length;
    }
    return Buffer.concat(parts);
  }

  private lacksTraits(type: FileTypeResult): boolean {
    const verdict = this.acceptance.asksTraits && this.judge(type);
    return verdict && !verdict.ok && verdict.code === 'inconclusive';
  }

  private explaining<T>(work: Promise<T>): Promise<T> {
    return work.catch(error => Promise.reject(this.incoming.unpacking.explained(error)));
  }
}
