/**
 * A kind of line that is evidence for a language.
 *
 * - `points`: 6 if hardly any other text has such a line, down to 0 if it merely fits, and negative if it conflicts.
 * - `leads`: the words or signs, separated by spaces, that the line may start with after its indentation. `rest` must match
 *   right after them. `…` is any word, and `…;` any line that ends with `;`: then `rest` matches from the line's start.
 * - `rest`: `^` and `$` are the ends of the line. With the flag `i`, a lead may also be in capitals or start with one.
 * - `until`: the line opens a comment or a quotation, which is skipped up to this text, or to `DEDENT`.
 */
export type Mark = readonly [points: number, leads: string, rest?: RegExp, until?: string];

/** Ends a block at the next line that is indented no further than its first. */
export const DEDENT = 'dedent';

export interface Language<Ext extends string = string, Mime extends string = string> {
  /** Needed where a script with `#!` has the extension for its id. */
  readonly id?: string;
  readonly ext: Ext;
  readonly mime: Mime;
  readonly name: string;
  /** Inherits that language's marks, and wins over it only if some of its own are found. */
  readonly extends?: Language;
  /** The least share of lines, comments aside, that must have one of its marks. */
  readonly share: number;
  readonly marks: readonly Mark[];
}
