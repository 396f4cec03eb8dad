// How a download applies the guard's rules and its own filter.
import type {FileTypeResult} from '@filepeek/core';
import {GuardError, type MaxSize, type Verdict} from '@filepeek/guard';
import {createParts, FULL_KNOWLEDGE, type GuardParts} from '@filepeek/guard/internal';
import {DownloadError} from './errors.js';
import type {Incoming} from './incoming.js';
import type {AcceptOptions, DownloadOptions, DownloadType} from './types.js';

export type TransferOptions = AcceptOptions<MaxSize> & Pick<DownloadOptions, 'onInconclusive'>;

export class Acceptance {
  readonly guard: GuardParts;
  readonly asksTraits: boolean;
  private readonly hasRules: boolean;
  private readonly filter: NonNullable<AcceptOptions['filter']>;

  /** Throws if a rule or a size is wrong. */
  constructor({onMismatch = 'rename', filter = () => true, ...options}: TransferOptions) {
    const {fileType, allow, deny, denyTraits, maxPixels, maxSize, onInconclusive, rule} = options;
    this.guard = createParts(
      {
        ...(rule !== undefined && {rule}),
        fileType,
        allow,
        deny,
        denyTraits,
        maxSize,
        maxPixels,
        onMismatch,
        onInconclusive,
      },
      FULL_KNOWLEDGE,
    );
    this.asksTraits = denyTraits !== undefined || maxPixels !== undefined;
    this.hasRules = allow !== undefined || deny !== undefined || rule !== undefined;
    this.filter = filter;
  }

  /** Whether the guard's verdict counts. Unlike rules, trait options alone do not refuse unknown bytes. */
  isJudged(type: FileTypeResult | undefined): boolean {
    return this.hasRules || (this.asksTraits && type !== undefined);
  }

  /**
   * Throws if the verdict or the filter refuses the body.
   * @param start The body's first bytes.
   */
  async accept(
    detected: FileTypeResult | undefined,
    verdict: Verdict,
    start: Buffer,
    {sent, statusCode, unpacking}: Incoming,
  ): Promise<DownloadType> {
    const {hasRules, filter} = this;
    if (hasRules && start.length === 0)
      throw new GuardError({code: 'empty', message: 'Found no bytes, expected a file.'});
    if (!verdict.ok && (this.isJudged(detected) || verdict.code === 'mismatch'))
      throw unpacking.explained(new GuardError(verdict));
    const type = {...(hasRules ? verdict.type : detected), contentType: sent.mime};
    if (await filter(type, start, statusCode)) return type;
    const found = type.mime ?? (type.contentType.replace(/[^ -~]/g, '?') || 'unknown');
    const error = new DownloadError('invalid-type', `Invalid type: ${found} - Status Code: ${statusCode}`, {
      statusCode,
    });
    // Programs compare this message, so it is extended only if the server announced a compressed file.
    const claims = unpacking.claimsLeftOf(sent);
    throw claims.name === sent.name && claims.mime === sent.mime ? error : unpacking.explained(error);
  }
}
