// Reads the options `allow` and `deny`, and says what is wrong with them.
import {matches, type FileTypeResult as Type} from '@filepeek/core';
import {type Catalogue, catalogueOf} from '../facts/catalogue.js';
import {FULL_KNOWLEDGE, type Knowledge} from '../facts/mime-types.js';
import {isTextual, type Rule, readRule} from './rule.js';

/** Extensions, MIME types or wildcards such as `image/*`. */
export type Rules = string | readonly string[];

export function toList(option: string, rules: Rules): readonly string[] {
  const list = typeof rules === 'string' ? [rules] : rules;
  if (Array.isArray(list) && list.every(rule => typeof rule === 'string')) return list;
  throw new TypeError(
    `Expected ${option} to be a list of extensions, MIME types or wildcards, got ${JSON.stringify(rules)}`,
  );
}

function hintFor(rule: string, formats: readonly Type[], knowledge: Knowledge): string {
  const catalogue = catalogueOf(formats);
  if (readRule(rule, catalogue, knowledge).byName.some(isTextual) || /(?:^|[/.-])(?:plain|json|text\/\*)$/i.test(rule))
    return 'It needs plainText: pass `fileType: engine.append(plainText)`.';
  const last = rule.toLowerCase().split(/[/.]/).pop() as string;
  const similar = formats.find(format => matches(format, [last, last.slice(0, -1), `${last}/*`]));
  if (similar) return `Did you mean "${matches(similar, `${last}/*`) ? `${last}/*` : similar.mime}"?`;
  const own = readRule(`.${rule}`, catalogue, knowledge).isUsersOwn
    ? ` For an extension of your own, write ".${rule}".`
    : '';
  return `Use an extension, a MIME type or a wildcard from the engine's \`formats\`.${own}`;
}

function hasEffect({word, prefix, formats, byName, isUsersOwn}: Rule, option: string, catalogue: Catalogue): boolean {
  if (prefix !== undefined) return prefix === '' || catalogue.named(word).length > 0;
  // Text that the engine does not detect is refused anyway, so a `deny` or `maxSize` rule for it is valid.
  const isUsable = (base: string): boolean => option !== 'allow' || !!catalogue.withId(base === 'text' ? 'txt' : base);
  return formats.length > 0 || !!isUsersOwn || byName.some(({base}) => isUsable(base));
}

export function readRules(
  option: 'allow' | 'deny' | 'maxSize',
  rules: Rules,
  formats: readonly Type[],
  knowledge: Knowledge,
): Rule[] {
  const catalogue = catalogueOf(formats);
  return toList(option, rules).map(text => {
    const rule = readRule(text, catalogue, knowledge);
    if (hasEffect(rule, option, catalogue)) return rule;
    throw new TypeError(
      `The rule "${text}" matches no format that the engine knows. ${hintFor(text, formats, knowledge)}`,
    );
  });
}

/** Whether these `allow` rules need `plainText`: they name text known only by its extension, such as `yaml`. */
export function needsPlainText(allow: Rules | undefined, formats: readonly Type[]): boolean {
  return toList('allow', allow ?? []).some(rule =>
    readRule(rule, catalogueOf(formats), FULL_KNOWLEDGE).byName.some(isTextual),
  );
}
