import type {Language} from './language.js';
import type {Test} from './mark-index.js';

/** What a mark is worth the first, second and third time. One kind of line cannot outweigh all others. */
const REPEATS = [1, 0.5, 0.25];
const LEAST_POINTS = 4;
/** Braces and semicolons alone name no language: one mark must be worth this much. */
const TELLING_POINTS = 1.5;
const LEAST_MARGIN = 1;
/** A language must be this far ahead of the one that it extends. */
const EXTENSION_MARGIN = 2;

/** The points that each language has earned, and the lines that fit it. */
export class Tally {
  lines = 0;
  /** A bit for each language that has had a mark worth `TELLING_POINTS`. */
  private told = 0;
  private readonly points: number[];
  private readonly fitting: number[];
  private readonly found: number[] = [];

  constructor(private readonly languages: readonly Language[]) {
    this.points = languages.map(() => 0);
    this.fitting = languages.map(() => 0);
  }

  addMark({id, points, languages}: Test): void {
    const times = this.found[id] ?? 0;
    this.found[id] = times + 1;
    if (points >= TELLING_POINTS) this.told |= languages;
    if (times < REPEATS.length) addToEach(this.points, languages, points * (REPEATS[times] as number));
  }

  addLine(fittingLanguages: number): void {
    this.lines++;
    addToEach(this.fitting, fittingLanguages, 1);
  }

  /** The language that is ahead of all others by the margin. */
  leader(margin: number = LEAST_MARGIN): Language | undefined {
    let best: Language | undefined;
    let most = 0;
    let second = 0;
    this.languages.forEach((language, place) => {
      const points = this.points[place] as number;
      if (points <= second || (this.fitting[place] as number) < language.share * this.lines) return;
      if (!(this.told & (1 << place)) || this.isOutdone(language)) return;
      second = Math.min(points, most);
      if (points > most) [best, most] = [language, points];
    });
    return most >= LEAST_POINTS && most - second >= margin ? best : undefined;
  }

  /** Of a language and one that extends it, only one can win. */
  private isOutdone(language: Language): boolean {
    if (language.extends) return !this.passesBase(language);
    return this.languages.some(other => other.extends === language && this.passesBase(other));
  }

  private passesBase(language: Language): boolean {
    const pointsOf = (each?: Language) => this.points[this.languages.indexOf(each as Language)] as number;
    return pointsOf(language) >= pointsOf(language.extends) + EXTENSION_MARGIN;
  }
}

function addToEach(sums: number[], bits: number, amount: number): void {
  for (let rest = bits; rest !== 0; rest &= rest - 1) (sums[31 - Math.clz32(rest & -rest)] as number) += amount;
}
