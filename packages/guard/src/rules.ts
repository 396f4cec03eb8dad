import {type FileTypeResult, matches} from '@filepeek/core';
import {lineageOf} from './lineage.js';
import {lists} from './names/extension.js';
import {SHARED} from './names/extension-lists.js';
import type {Meaning} from './names/meanings.js';
import {meaningsOfRule} from './names/named-by-rule.js';
import {isMarkedText, isMarkupGuess} from './names/text-types.js';

/** Extensions, MIME types or wildcards such as `image/*`. */
export type Rules = string | readonly string[];

export interface Policy {
  /** Completes "expected …". */
  readonly expectation: string;
  admits(type: FileTypeResult): boolean;
  denies(type: FileTypeResult): boolean;
  /** The formats with this extension that go by a file's name, and that an `allow` rule names. */
  allowedMeanings(extension: string | undefined): Meaning[];
  deniedMeanings(extension: string | undefined): Meaning[];
  /** Whether an `allow` rule is this very extension. */
  spellsOut(extension: string): boolean;
}

const isWildcard = (rule: string): boolean => /^(?:[^/]+\/)?\*$/.test(rule.trim());

function toList(option: string, rules: Rules): readonly string[] {
  const list = typeof rules === 'string' ? [rules] : rules;
  if (Array.isArray(list) && list.every(rule => typeof rule === 'string')) return list;
  throw new TypeError(
    `Expected ${option} to be a list of extensions, MIME types or wildcards, got ${JSON.stringify(rules)}`,
  );
}

function unknownRule(rule: string, formats: readonly FileTypeResult[], isAboutText: boolean): TypeError {
  const last = rule.toLowerCase().split(/[/.]/).pop() as string;
  const similar = formats.find(format => matches(format, [last, last.slice(0, -1), `${last}/*`]));
  let hint = "Use an extension, a MIME type or a wildcard from the engine's `formats`.";
  if (isAboutText || /(?:^|[/.-])(?:plain|json|text\/\*)$/i.test(rule)) {
    hint = 'It needs plainText: pass `fileType: engine.append(plainText)`.';
  } else if (similar) {
    hint = `Did you mean "${matches(similar, `${last}/*`) ? `${last}/*` : similar.mime}"?`;
  } else if (/^[a-z\d]+$/i.test(rule) && meaningsOfRule(`.${rule}`, formats).length > 0) {
    hint += ` For a text format of your own, write ".${rule}".`;
  }
  return new TypeError(`The rule "${rule}" matches no format that the engine knows. ${hint}`);
}

/** The formats that a rule names. An extension that is some format's own does not reach all that borrow it. */
function formatsOfRule(rule: string, formats: readonly FileTypeResult[]): FileTypeResult[] {
  const named = formats.filter(format => matches(format, rule) || format.id === rule);
  const owners = named.filter(({ext}) => matches({ext, mime: ''}, rule));
  // Without `plainText`, a few formats go by `txt`, but that is not what the rule means.
  if (owners.length === 0 && matches({ext: 'txt', mime: ''}, rule)) return [];
  const reachesAll = owners.length === 0 || owners.some(({ext}) => lists(SHARED, ext));
  const meant = reachesAll ? named : named.filter(format => owners.some(({mime}) => matches(format, mime)));
  // "xml" is also the extension of Word's XML, which can hold macros and has to be named for itself.
  const isStowaway = (format: FileTypeResult): boolean =>
    format.active && meant.some(other => other.id === format.parent?.id && !other.active);
  // Nor does a rule about text ask for markup to be reported as such.
  const isGuessedFromText = (format: FileTypeResult): boolean =>
    isMarkupGuess(format) && meant.some(other => other.id === 'txt');
  return meant.filter(format => !isStowaway(format) && !isGuessedFromText(format));
}

/** A child that goes by its parent's extension is just a variety of it, unless it adds the power to run code. */
function isVariety(type: FileTypeResult): boolean {
  return !!type.parent && matches(type, type.parent.ext) && type.active === type.parent.active && !isMarkupGuess(type);
}

/** Formats that say nothing of what they hold. */
const CONTAINERS = 'xml json zip cfb gz tar tif';

/** The formats that a type is just a variety of. */
function basesOf(type: FileTypeResult, formats: readonly FileTypeResult[]): FileTypeResult[] {
  if (isMarkedText(type)) return formats.filter(({id}) => id === 'txt' || (id === 'xml' && matches(type, id)));
  return isVariety(type) ? [type.parent as FileTypeResult] : [];
}

interface CompiledRules {
  readonly ids: Set<string>;
  readonly wildcards: string[];
  readonly meanings: Meaning[];
}

function compile(
  option: 'allow' | 'deny',
  rules: readonly string[],
  formats: readonly FileTypeResult[],
): CompiledRules {
  const compiled: CompiledRules = {ids: new Set(), wildcards: [], meanings: []};
  const isDetected = ({base}: Meaning): boolean => formats.some(({id}) => id === base);
  for (const rule of rules) {
    const named = formatsOfRule(rule, formats);
    const meanings = isWildcard(rule) ? [] : meaningsOfRule(rule, formats);
    // Text that the engine does not detect is refused anyway, so a rule that denies it holds.
    const usable = option === 'deny' ? meanings : meanings.filter(isDetected);
    if (named.length === 0 && usable.length === 0) throw unknownRule(rule, formats, meanings.length > 0);
    if (isWildcard(rule)) compiled.wildcards.push(rule);
    else for (const {id} of named) compiled.ids.add(id);
    compiled.meanings.push(...usable);
  }
  return compiled;
}

function withExtension(rules: CompiledRules | undefined, extension: string | undefined): Meaning[] {
  return rules && extension ? rules.meanings.filter(({extensions}) => extensions.includes(extension)) : [];
}

export function createPolicy(allow: Rules | undefined, deny: Rules, formats: readonly FileTypeResult[]): Policy {
  const allowList = allow === undefined ? undefined : toList('allow', allow);
  const denyList = toList('deny', deny);
  const allowed = allowList && compile('allow', allowList, formats);
  const denied = compile('deny', denyList, formats);

  const isNamed = (type: FileTypeResult): boolean =>
    !!allowed?.ids.has(type.id) || basesOf(type, formats).some(isNamed);
  // `application/*` admits any XML, and so a dialect of it whose own type is `model/x3d+xml`.
  const isInWildcard = (type: FileTypeResult, wildcards: string[]): boolean =>
    matches(type, wildcards) ||
    basesOf(type, formats).some(base => (isMarkedText(type) || lists(CONTAINERS, base.id)) && matches(base, wildcards));
  const isAllowed = (type: FileTypeResult): boolean =>
    !allowed || isNamed(type) || (!type.active && isInWildcard(type, allowed.wildcards));
  const denies = (type: FileTypeResult): boolean =>
    [...lineageOf(type), ...basesOf(type, formats)].some(
      each => denied.ids.has(each.id) || matches(each, denied.wildcards),
    );

  const wanted = allowList ? allowList.join(', ') || 'nothing' : 'any known format';
  return {
    expectation: denyList.length > 0 ? `${wanted}, but not ${denyList.join(', ')}` : wanted,
    admits: type => isAllowed(type) && !denies(type),
    denies,
    allowedMeanings: extension => withExtension(allowed, extension),
    deniedMeanings: extension => withExtension(denied, extension),
    spellsOut: extension => !!allowList?.some(rule => !isWildcard(rule) && matches({ext: extension, mime: ''}, rule)),
  };
}

/** Whether these `allow` rules name text that goes by its name, such as `yaml`. An engine needs `plainText` for them. */
export function needsPlainText(allow: Rules | undefined, formats: readonly FileTypeResult[]): boolean {
  return toList('allow', allow ?? []).some(rule => !isWildcard(rule) && meaningsOfRule(rule, formats).length > 0);
}
