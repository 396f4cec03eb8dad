/** Whether a document is encrypted, and whether it needs a password to open. */
export interface Protection {
  readonly encrypted: boolean | null;
  readonly needsPassword: boolean | null;
}

export interface Findings extends Protection {
  readonly hasMacros: boolean | null;
}

export const PLAIN: Protection = {encrypted: false, needsPassword: false};
export const LOCKED: Protection = {encrypted: true, needsPassword: true};
/** Encrypted, but it opens without asking. */
export const UNLOCKED: Protection = {encrypted: true, needsPassword: false};
/** Encrypted for a certificate or a licence, or in a way that we cannot read. */
export const SEALED: Protection = {encrypted: true, needsPassword: null};
export const UNKNOWN: Findings = {encrypted: null, needsPassword: null, hasMacros: null};

/** Merges findings: each is `true` if any is, and `false` only if all are. */
export function combined(all: readonly Findings[]): Findings {
  const any = (trait: keyof Findings): boolean | null =>
    all.some(each => each[trait]) || (all.some(each => each[trait] === null) ? null : false);
  return {encrypted: any('encrypted'), needsPassword: any('needsPassword'), hasMacros: any('hasMacros')};
}
