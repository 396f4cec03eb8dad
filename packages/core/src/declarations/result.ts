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
  /** Other extensions and MIME types that such a file rightly goes by. */
  readonly aliases: readonly string[];
  /** The format it is built on: a docx is a zip. */
  readonly parent?: FileTypeResult;
  /** Whether it can run code when opened or served. */
  readonly active: boolean;
  /** The encoding of plain text, by its IANA name. */
  readonly charset?: string;
  /** What the engine's traits have read, by their names. An engine without traits leaves it out. */
  readonly traits?: object;
  /** The data ended, was damaged or reached a limit before the answer was settled. */
  readonly incomplete?: true;
  /** Asking again with this many bytes settles the answer or gives a larger number. */
  readonly minimumRequiredBytes?: number;
}

type Writable<T> = {-readonly [Key in keyof T]: T[Key]};

/** A copy of a declared result, to add to. A spread takes more than three times as long. */
export function copyOf({id, ext, mime, name, kind, aliases, active, parent}: FileTypeResult): Writable<FileTypeResult> {
  return parent ? {id, ext, mime, name, kind, aliases, active, parent} : {id, ext, mime, name, kind, aliases, active};
}

/** What a format may declare for the guard. */
export const FACTS = ['advisory', 'container', 'drawing', 'guess', 'writtenAsText'] as const;

export type Fact = (typeof FACTS)[number];

/** One of an engine's `formats`. Its facts are not enumerable, so it prints and compares as its copies do. */
export interface DeclaredResult extends FileTypeResult {
  readonly facts?: readonly Fact[];
}

const declaredById = new Map<string, DeclaredResult[]>();

/**
 * Freezes a format's result. If another copy of its package has declared the same, that result is given instead, so
 * that the results of `filepeek`, which has a copy of the detector packages, are identical to theirs.
 */
export function sharedResult<Result extends FileTypeResult>(result: Result, facts: readonly Fact[]): Result {
  if (facts.length > 0) Object.defineProperty(result, 'facts', {value: facts});
  const declared = declaredById.get(result.id) ?? [];
  const same = declared.find(each => JSON.stringify([each, each.facts ?? []]) === JSON.stringify([result, facts]));
  if (!same) declaredById.set(result.id, [...declared, result]);
  return (same as Result | undefined) ?? Object.freeze(result);
}
