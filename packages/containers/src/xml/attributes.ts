// The attributes of a start tag (XML 1.0, 3.1). A root may have dozens, of which one or two are asked for, so they are
// kept as positions in the text.
import type {Scanner} from './scanner.js';

const NAME_AND_QUOTE = /[^\0- <>/="']+[\0- ]*=[\0- ]*["']/y;
const EQUALS = 0x3d;

export class WrittenAttributes {
  private readonly text: string;
  /** For each attribute: where its name starts, and where its value starts and ends. */
  private readonly positions: number[] = [];

  /** Moves the scanner past the last whole attribute. */
  constructor(scanner: Scanner) {
    const {text} = scanner;
    this.text = text;
    // No value may hold a "<".
    const nextTag = text.indexOf('<', scanner.at);
    const limit = nextTag < 0 ? text.length : nextTag;
    for (scanner.skipSpace(); scanner.at < limit; scanner.skipSpace()) {
      NAME_AND_QUOTE.lastIndex = scanner.at;
      if (!NAME_AND_QUOTE.test(text)) break;
      const start = NAME_AND_QUOTE.lastIndex;
      const end = text.indexOf(text[start - 1] as string, start);
      if (end < 0 || end > limit) break;
      this.positions.push(scanner.at, start, end);
      scanner.at = end + 1;
    }
  }

  get isEmpty(): boolean {
    return this.positions.length === 0;
  }

  /** The value of the last attribute with this name, with its references. In any letter case if the name is in lower case. */
  find(name: string, ignoresCase: boolean): string | undefined {
    const {text, positions} = this;
    for (let i = positions.length - 3; i >= 0; i -= 3) {
      const start = positions[i] as number;
      const behind = text.charCodeAt(start + name.length);
      const hasSameLength = start + name.length < (positions[i + 1] as number) && (behind === EQUALS || behind <= 32);
      if (!hasSameLength || (text.charCodeAt(start + name.length - 1) | 32) !== (name.charCodeAt(name.length - 1) | 32))
        continue;
      const written = text.slice(start, start + name.length);
      if (written === name || (ignoresCase && written.toLowerCase() === name))
        return text.slice(positions[i + 1], positions[i + 2]);
    }
    return undefined;
  }

  *[Symbol.iterator](): Generator<[name: string, value: string]> {
    const {text, positions} = this;
    for (let i = 0; i < positions.length; i += 3) {
      const name = /^[^\0- =]+/.exec(text.slice(positions[i], positions[i + 1]))?.[0] as string;
      yield [name, text.slice(positions[i + 1], positions[i + 2])];
    }
  }
}
