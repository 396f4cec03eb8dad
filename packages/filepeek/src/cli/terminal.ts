const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Spells out what could move the cursor, forge a line or reverse a name. The escapes are valid in JSON too. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function warn(message: string): void {
  process.stderr.write(`filepeek: ${escapeControls(message)}\n`);
}

const BATCH_LENGTH = 16 * 1024;

/** Standard output, in batches unless a person is watching. */
export class Output {
  /** The reader has gone, as `head` does. */
  isClosed = false;
  private pending = '';

  constructor() {
    // `flush` hears of a failed write. Unheard here, it would also end the process with a stack trace.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  }

  line(text: string): Promise<void> {
    return this.write(`${escapeControls(text)}\n`);
  }

  /** The caller escapes the text. */
  async write(text: string): Promise<void> {
    this.pending += text;
    if (process.stdout.isTTY || this.pending.length > BATCH_LENGTH) await this.flush();
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (this.isClosed || !text) return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>(resolve =>
      process.stdout.write(text, resolve),
    );
    this.isClosed = !!error;
    if (error && error.code !== 'EPIPE') throw error;
  }
}
