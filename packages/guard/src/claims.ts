import {type FileTypeResult, matches} from '@filepeek/core';
import {lists} from './names/extension.js';
import {RESPELLED} from './names/extension-lists.js';
import {mimeFits} from './names/judge-mime.js';
import {isNearRelative, judgeExtension, keepsExtension} from './names/judge-name.js';
import {couldBe, listedMeanings} from './names/meanings.js';
import {typesOf} from './names/mime-types.js';
import type {Policy} from './rules.js';

/** What the sender says the file is. */
export interface Claims {
  readonly name?: string | null | undefined;
  readonly mime?: string | null | undefined;
}

/** Holds claims against a type that the rules have admitted. */
export class ClaimCheck {
  private readonly type: FileTypeResult;
  private readonly policy: Policy;
  private readonly formats: readonly FileTypeResult[];

  constructor(type: FileTypeResult, policy: Policy, formats: readonly FileTypeResult[]) {
    this.type = type;
    this.policy = policy;
    this.formats = formats;
  }

  extensionFits(extension: string): boolean {
    const standing = judgeExtension(extension, this.type, this.formats);
    if (standing === 'contradicted') return this.admitsRelative(extension);
    const isPage = standing === 'plausible' && listedMeanings(extension).some(({group}) => group === 'page');
    return !isPage || this.isNamedByRule(extension);
  }

  /** @param extension That of the name, if it fits: clients derive the MIME type from it. */
  mimeFits(essence: string, extension: string | undefined): boolean {
    if (extension && typesOf(extension).includes(essence)) return true;
    return mimeFits(essence, this.type, this.formats) || this.admitsRelative(essence);
  }

  /** Whether a file keeps an extension that fits. */
  keeps(extension: string): boolean {
    if (keepsExtension(extension, this.type)) return true;
    return matches(this.type, extension)
      ? !lists(RESPELLED, extension) && this.policy.spellsOut(extension)
      : this.isNamedByRule(extension);
  }

  private isNamedByRule(extension: string): boolean {
    return this.policy.allowedMeanings(extension).some(meaning => couldBe(this.type, meaning));
  }

  private admitsRelative(claim: string): boolean {
    const isOwner = (format: FileTypeResult): boolean =>
      claim.includes('/') ? matches(format, claim) : format.ext === claim || format.parent?.ext === claim;
    return this.formats.some(
      format => isOwner(format) && isNearRelative(format.ext, this.type) && this.policy.admits(format),
    );
  }
}
