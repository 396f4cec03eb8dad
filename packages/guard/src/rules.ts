import {type FileTypeResult, matches} from '@filepeek/core';
import {lineageOf} from './lineage.js';

/** Extensions, MIME types or wildcards such as `image/*`. */
export type Rules = string | readonly string[];

export interface Policy {
  /** Completes "expected …". */
  readonly expectation: string;
  admits(type: FileTypeResult): boolean;
}

const isWildcard = (rule: string): boolean => /^(?:[^/]+\/)?\*$/.test(rule.trim());

function toList(option: string, rules: Rules): readonly string[] {
  const list = typeof rules === 'string' ? [rules] : rules;
  if (Array.isArray(list) && list.every(rule => typeof rule === 'string')) return list;
  throw new TypeError(
    `Expected ${option} to be a list of extensions, MIME types or wildcards, got ${JSON.stringify(rules)}`,
  );
}

function unknownRule(rule: string, formats: readonly FileTypeResult[]): TypeError {
  const last = rule.toLowerCase().split(/[/.]/).at(-1) as string;
  const similar = formats.find(format => matches(format, [last, last.slice(0, -1), `${last}/*`]));
  let hint = "Use an extension, a MIME type or a wildcard from the engine's `formats`.";
  if (/(?:^|[/.-])(?:txt|plain|csv|tsv|tab-separated-values|(?:nd)?json|jsonl|text\/\*)$/i.test(rule)) {
    hint = 'It needs plainText: pass `fileType: engine.append(plainText)`.';
  } else if (similar) {
    hint = `Did you mean "${matches(similar, `${last}/*`) ? `${last}/*` : similar.mime}"?`;
  }
  return new TypeError(`The rule "${rule}" matches no format that the engine knows. ${hint}`);
}

/** The formats that a rule names. An extension that is some format's own does not reach all that borrow it. */
function resolve(rule: string, formats: readonly FileTypeResult[]): FileTypeResult[] {
  const named = formats.filter(format => matches(format, rule) || format.id === rule);
  if (named.length === 0) throw unknownRule(rule, formats);
  const owners = named.filter(({ext}) => matches({ext, mime: ''}, rule));
  if (owners.length === 0) return named;
  return named.filter(format => owners.some(owner => matches({ext: '', mime: format.mime}, owner.mime)));
}

/** A child that goes by its parent's extension is just a variety of it, unless it adds the power to run code. */
function isVariety(type: FileTypeResult): boolean {
  return !!type.parent && matches(type, type.parent.ext) && type.active === type.parent.active;
}

function compile(
  rules: readonly string[],
  formats: readonly FileTypeResult[],
): {ids: Set<string>; wildcards: string[]} {
  const ids = rules.flatMap(rule => {
    const named = resolve(rule, formats);
    // "xml" is also the extension of Word's XML, which can hold macros and has to be named for itself.
    const isStowaway = (format: FileTypeResult): boolean =>
      format.active && named.some(other => other.id === format.parent?.id && !other.active);
    return isWildcard(rule) ? [] : named.filter(format => !isStowaway(format)).map(format => format.id);
  });
  return {ids: new Set(ids), wildcards: rules.filter(isWildcard)};
}

export function createPolicy(allow: Rules | undefined, deny: Rules, formats: readonly FileTypeResult[]): Policy {
  const allowList = allow === undefined ? undefined : toList('allow', allow);
  const denyList = toList('deny', deny);
  const allowed = allowList && compile(allowList, formats);
  const denied = compile(denyList, formats);

  const isNamed = (type: FileTypeResult): boolean =>
    !!allowed?.ids.has(type.id) || (isVariety(type) && isNamed(type.parent as FileTypeResult));
  const isAllowed = (type: FileTypeResult): boolean =>
    !allowed || isNamed(type) || (!type.active && matches(type, allowed.wildcards));
  const isDenied = (type: FileTypeResult): boolean =>
    lineageOf(type).some(each => denied.ids.has(each.id) || matches(each, denied.wildcards));

  const wanted = allowList ? allowList.join(', ') || 'nothing' : 'any known format';
  return {
    expectation: denyList.length > 0 ? `${wanted}, but not ${denyList.join(', ')}` : wanted,
    admits: type => isAllowed(type) && !isDenied(type),
  };
}
