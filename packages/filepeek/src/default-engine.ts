import {type FileType, matches} from '@filepeek/core';
import {type GuardOptions, needsPlainText, type Rules} from '@filepeek/guard';
import {fileType, plainText} from 'filepeek';
import {appendLazyTraits, loadTraits, TRAIT_NAMES} from './lazy-traits.js';

/** Options in which the engine may be left out. */
export type WithDefaultEngine<Options> = Omit<Options, 'fileType'> & {readonly fileType?: FileType | undefined};

type Needs = WithDefaultEngine<Pick<GuardOptions, 'allow' | 'deny' | 'denyTraits' | 'maxPixels'>> & {
  readonly rule?: unknown;
};

let withPlainText: FileType | undefined;

const stringsOf = (rules: Rules | undefined): string[] => [rules].flat().filter(rule => typeof rule === 'string');

/** Denying `html` or `xml`, which `plainText` reports too, must not let other text in. */
function isAboutPlainText(allow: string[], deny: string[]): boolean {
  const isBuiltIn = (ext: string): boolean => fileType.formats.some(format => format.ext === ext);
  return (
    needsPlainText(allow, fileType.formats) ||
    plainText.some(({result}) => matches(result, allow) || (matches(result, deny) && !isBuiltIn(result.ext)))
  );
}

/** The full engine, with `plainText` if a rule is about plain text. Otherwise such text stays unknown. */
function engineFor({allow, deny}: Needs): FileType {
  if (!isAboutPlainText(stringsOf(allow), stringsOf(deny))) return fileType;
  withPlainText ??= fileType.append(plainText);
  return withPlainText;
}

/** Making an engine takes far longer than making a guard, and every download makes a guard. */
const withTraits = new WeakMap<FileType, Map<string, FileType>>();

function addTraits(engine: FileType, {denyTraits, maxPixels, rule}: Needs): FileType {
  const needed = [denyTraits, maxPixels === undefined ? [] : ['width', 'height']].flat();
  // A `rule` may read any trait.
  const missing = TRAIT_NAMES.filter(id => (rule || needed.includes(id)) && !engine.traits.some(own => own.id === id));
  if (missing.length === 0) return engine;
  // Now rather than at the first file: Node does not try an import again that failed for lack of descriptors.
  void loadTraits();
  const engines = withTraits.get(engine) ?? new Map<string, FileType>();
  const key = missing.join();
  withTraits.set(engine, engines.set(key, engines.get(key) ?? appendLazyTraits(engine, missing)));
  return engines.get(key) as FileType;
}

/** The options with an engine that has what they need. */
export function withDefaultEngine<Options extends Needs>(given: Options | undefined): Options & {fileType: FileType} {
  const options = (given ?? {}) as Options;
  return {...options, fileType: addTraits(options.fileType ?? engineFor(options), options)};
}
