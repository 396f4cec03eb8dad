// The text is bytes as Latin-1, or UTF-16 code units. So any character above ASCII may be part of a name, and `\s`,
// which matches some of them, must not stand for white space (XML 1.0, 2.3).
const NAME = /[^\0- <>/="'[\]()|;%&]+/y;

/** A position in markup. It moves to `Infinity` when the text ends before what is looked for. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get hasEnded(): boolean {
    return this.at >= this.text.length;
  }

  skipSpace(): void {
    const {text} = this;
    while (this.at < text.length && text.charCodeAt(this.at) <= 32) this.at++;
  }

  /** Moves past these characters, if they come next. */
  take(characters: string): boolean {
    const isNext = this.text.startsWith(characters, this.at);
    if (isNext) this.at += characters.length;
    return isNext;
  }

  /** Moves past what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    if (this.hasEnded) return undefined;
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Moves past the next terminator, and returns the text before it. */
  upTo(terminator: string): string | undefined {
    const start = this.at;
    const end = this.text.indexOf(terminator, start);
    this.at = end < 0 ? Infinity : end + terminator.length;
    return end < 0 ? undefined : this.text.slice(start, end);
  }

  /** Moves to the next occurrence of these characters, if there is one. */
  skipTo(characters: string): boolean {
    const at = this.text.indexOf(characters, this.at);
    this.at = at < 0 ? Infinity : at;
    return at >= 0;
  }

  name(): string | undefined {
    this.skipSpace();
    return this.match(NAME);
  }

  /** Reads a string in single or double quotes. */
  literal(): string | undefined {
    this.skipSpace();
    const quote = this.text[this.at];
    return (quote === '"' || quote === "'") && this.take(quote) ? this.upTo(quote) : undefined;
  }

  /** Moves past one comment or processing instruction (2.5, 2.6). Quotes mean nothing in either. */
  skipRemark(): boolean {
    const terminator = this.take('<!--') ? '-->' : this.take('<?') ? '?>' : undefined;
    if (terminator) this.upTo(terminator);
    return terminator !== undefined;
  }
}
