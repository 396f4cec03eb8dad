export const KINDS = [
  'image',
  'audio',
  'video',
  'document',
  'archive',
  'font',
  'executable',
  'data',
  'model',
  'text',
] as const;

export type Kind = (typeof KINDS)[number];

/** What a file is. Frozen plain data. */
export interface FileTypeResult<Ext extends string = string, Mime extends string = string> {
  /** Tells apart formats that share an extension. Equal to `ext` for most. */
  readonly id: string;
  readonly ext: Ext;
  readonly mime: Mime;
  readonly name: string;
  readonly kind: Kind;
  /** Other valid extensions and MIME types for this format. */
  readonly aliases: readonly string[];
  /** The format it is built on: a docx is a zip. */
  readonly parent?: FileTypeResult;
  /** Whether it can run code when opened or served. */
  readonly active: boolean;
  /** The encoding of plain text, by its IANA name. */
  readonly charset?: string;
  /** The values of the engine's traits, by name. Absent if the engine has no traits. */
  readonly traits?: object;
  /** The data ended, was damaged or reached a limit before the answer was certain. */
  readonly incomplete?: true;
  /** Retry with at least this many bytes to get either a definite answer or a larger number. */
  readonly minimumRequiredBytes?: number;
}

type Writable<T> = {-readonly [Key in keyof T]: T[Key]};

/** A mutable copy of a declared result. A spread takes more than three times as long. */
export function copyOf({id, ext, mime, name, kind, aliases, active, parent}: FileTypeResult): Writable<FileTypeResult> {
  return parent ? {id, ext, mime, name, kind, aliases, active, parent} : {id, ext, mime, name, kind, aliases, active};
}

/** What a format may declare for the guard. */
export const FACTS = ['advisory', 'container', 'drawing', 'guess', 'writtenAsText'] as const;

export type Fact = (typeof FACTS)[number];

/** One of an engine's `formats`. Its facts are not enumerable, so it prints and compares like a plain result. */
export interface DeclaredResult extends FileTypeResult {
  readonly facts?: readonly Fact[];
}

const declaredById = new Map<string, DeclaredResult[]>();

/**
 * Freezes and interns a format's result. `filepeek` bundles its own copy of the detector packages, and its results must
 * be identical (`===`) to theirs.
 */
export function sharedResult<Result extends FileTypeResult>(result: Result, facts: readonly Fact[]): Result {
  if (facts.length > 0) Object.defineProperty(result, 'facts', {value: facts});
  const declared = declaredById.get(result.id) ?? [];
  const same = declared.find(each => JSON.stringify([each, each.facts ?? []]) === JSON.stringify([result, facts]));
  if (!same) declaredById.set(result.id, [...declared, result]);
  return (same as Result | undefined) ?? Object.freeze(result);
}
