import {Walk} from '../images/walk.js';
import type {Extent} from './exif.js';

/** An orientation, the EXIF data that has it, or `null` if the file cannot be read. */
export type Finding = number | Extent | null;

/** A walk that ends where the orientation is stated, or where it no longer can be. */
export abstract class Search extends Walk {
  /** `undefined` while the search goes on. */
  finding: Finding | undefined = undefined;

  override finish(): number {
    this.finding ??= null;
    return super.finish();
  }

  protected settle(finding: Finding): number {
    this.finding = finding;
    return this.finish();
  }
}
