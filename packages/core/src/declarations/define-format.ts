import {wrongArgument} from '../bytes/arguments.js';
import {isFinished, type Probe, type Reader, type Task} from '../bytes/probe-types.js';
import type {View} from '../bytes/view.js';
import {FACTS, type FileTypeResult, KINDS, type Kind, sharedResult} from './result.js';
import {type Magic, type Signature, toSignatures} from './signature.js';

/** Whether the file is of the format. A text format may return `{charset}` in place of `true`. */
export type Verdict = boolean | undefined | {readonly charset: string};

/** Tests a file whose magic matched. To read beyond the head, write it as a generator and use the probe. */
export type Check = (head: View, probe: Probe) => Verdict | Task<Verdict>;

export interface FormatDeclaration<Ext extends string, Mime extends string, Parent> {
  /** Needed only where two formats share an extension. */
  readonly id?: string;
  readonly ext: Ext;
  readonly mime: Mime;
  readonly name: string;
  readonly kind: Kind;
  /** Other extensions and MIME types. */
  readonly aliases?: readonly string[];
  /** Such a file can run code when opened or served. Inherited from the parent. */
  readonly active?: boolean;
  /** The format that this one is built on. This one is tried only if the parent matched, and then wins over it. */
  readonly parent?: Parent;
  /**
   * Marks a special case of the parent: the parent's extension becomes an alias, and a guard's rule for the parent
   * admits this format too.
   */
  readonly variety?: boolean;
  /** Marks a generic container, such as zip. A guard's wildcard that admits it also admits its varieties. */
  readonly container?: boolean;
  /** A vector image, to which a guard's `maxPixels` does not apply. */
  readonly drawing?: boolean;
  /** Other text can look like it by chance, so a guard lets a name such as `a.log` overrule it. */
  readonly guess?: boolean;
  /** A guess that never affects a guard's verdict: the file is judged as this format's parent. */
  readonly advisory?: boolean;
  /** Its files are text, though neither its kind nor its MIME type says so. */
  readonly writtenAsText?: boolean;
  readonly magic?: Magic;
  readonly check?: Check;
  /** Tried only after all formats that are not weak. */
  readonly weak?: boolean;
  /** A second check that needs no magic, tried along with the weak formats. */
  readonly fallback?: Check;
}

/** What `defineFormat` returns. */
export interface Format<Ext extends string = string, Mime extends string = string, Parent = unknown> {
  readonly id: string;
  readonly ext: Ext;
  readonly mime: Mime;
  readonly parent: (Parent & Format) | undefined;
  /** What an engine reports for it. */
  readonly result: FileTypeResult<Ext, Mime>;
  readonly signatures: readonly Signature[];
  readonly check: Check | undefined;
  readonly weak: boolean;
  readonly fallback: Check | undefined;
}

/** Duck-typed, because a format may come from another copy of this package. */
export function isFormat(value: unknown): value is Format {
  return Array.isArray((value as Format | undefined)?.signatures);
}

const EXTENSION = /^[^./\\][^/\\]*$/;

function validate(declaration: FormatDeclaration<string, string, unknown>): void {
  const {ext, mime, name, kind, aliases, parent, magic} = declaration;
  if (!EXTENSION.test(ext ?? '')) throw wrongField('an ext without a leading dot', ext, ext);
  if (!`${mime}`.includes('/')) throw wrongField('a mime', ext, mime);
  if (!name) throw wrongField('a name', ext, name);
  if (!KINDS.includes(kind)) throw wrongField(`a kind (${KINDS})`, ext, kind);
  if (aliases !== undefined && !Array.isArray(aliases)) throw wrongField('a list of aliases', ext, aliases);
  if ((parent || declaration.variety) && !isFormat(parent)) throw wrongField('a format as parent', ext, parent);
  if (!(magic || declaration.check || declaration.fallback)) throw wrongField('magic or a check', ext, magic);
}

const wrongField = (expected: string, ext: string, got: unknown): TypeError =>
  wrongArgument(`${expected} for ${ext}`, got);

const NO_ALIASES: readonly string[] = Object.freeze([]);

/** The guard recognizes a variety by the parent's extension in `aliases`, which survives copying a result. */
function aliasesOf({ext, aliases, parent, variety}: FormatDeclaration<string, string, Format>): readonly string[] {
  if (variety && parent && parent.ext !== ext && !aliases?.includes(parent.ext))
    return Object.freeze([parent.ext, ...(aliases ?? [])]);
  return aliases ? Object.freeze(aliases.slice()) : NO_ALIASES;
}

/**
 * Declares a format: its facts, its magic bytes and, where those are not enough, a check.
 * @__NO_SIDE_EFFECTS__
 */
export function defineFormat<const Ext extends string, const Mime extends string, Parent extends Format = never>(
  declaration: FormatDeclaration<Ext, Mime, Parent>,
): Format<Ext, Mime, Parent> {
  validate(declaration);
  const {ext, id = ext, mime, name, kind, parent, check, fallback} = declaration;
  const active = declaration.active ?? parent?.result.active ?? false;
  const aliases = aliasesOf(declaration);
  const result = sharedResult(
    parent
      ? {id, ext, mime, name, kind, aliases, active, parent: parent.result}
      : {id, ext, mime, name, kind, aliases, active},
    FACTS.filter(fact => declaration[fact]),
  );
  const signatures = toSignatures(declaration.magic);
  return Object.freeze({id, ext, mime, parent, result, signatures, check, weak: !!declaration.weak, fallback});
}

/**
 * Makes a check that tests a reader's value. The reader runs once per detection, however many formats use it.
 * @__NO_SIDE_EFFECTS__
 */
export function sharedCheck<T>(reader: Reader<T>, test: (value: T) => Verdict): Check {
  function* testLater(reading: Task<T>): Task<Verdict> {
    return test(yield* reading);
  }
  return (_head, probe) => {
    const reading = probe.once(reader);
    return isFinished(reading) ? test(reading.value) : testLater(reading);
  };
}
