import type {FileTypeResult as Type} from '@filepeek/core';
import {type Catalogue, catalogueOf} from '../facts/catalogue.js';
import {alsoHolds, usualExtension} from '../facts/extensions.js';
import {goesBy, isMarkedText, isMarkupGuess, lineageOf} from '../facts/formats.js';
import type {Knowledge} from '../facts/mime-types.js';
import {type Rules, readRules} from './read-rules.js';
import type {Rule} from './rule.js';

const names = (rules: readonly Rule[], type: Type): boolean =>
  rules.some(({formats}) => formats.some(({id}) => id === type.id));

const covers = (rules: readonly Rule[], {mime}: Type): boolean =>
  rules.some(({prefix}) => prefix !== undefined && mime.toLowerCase().startsWith(prefix));

/** Whether a rule names a format with this extension, and the extension's `alsoHolds` lists the type. */
const namesHolder = (rules: readonly Rule[], extension: string, type: Type): boolean =>
  alsoHolds(extension, type) && rules.some(({formats}) => formats.some(format => goesBy(format, extension)));

/** `log` is an alias of plain text, but denying it must not deny all text. Such a rule matches by file name only. */
function byNameAlone(rule: Rule): Rule {
  const isAliasOfText =
    rule.formats.some(({id}) => id === 'txt') && rule.byName.some(named => named.extension !== 'txt');
  return isAliasOfText ? {...rule, formats: []} : rule;
}

/** What a guard's rules say about formats and extensions. */
export class Policy {
  readonly catalogue: Catalogue;
  readonly knowledge: Knowledge;
  readonly allow: readonly Rule[];
  private readonly deny: readonly Rule[];
  private readonly allowsAll: boolean;

  constructor(allow: Rules | undefined, deny: Rules, formats: readonly Type[], knowledge: Knowledge) {
    this.knowledge = knowledge;
    this.catalogue = catalogueOf(formats);
    this.allowsAll = allow === undefined;
    this.allow = allow === undefined ? [] : readRules('allow', allow, formats, knowledge);
    this.deny = readRules('deny', deny, formats, knowledge).map(byNameAlone);
  }

  /** Whether a rule names the type, or a wildcard covers it and it is not `active`. `deny` wins. */
  admits(type: Type): boolean {
    return (this.allowsAll || this.isNamed(type) || (!type.active && this.isInWildcard(type))) && !this.denies(type);
  }

  /** Denying a format denies all that is built on it. */
  denies(type: Type): boolean {
    const isDenied = (each: Type): boolean => names(this.deny, each) || covers(this.deny, each);
    return this.deny.length > 0 && [...lineageOf(type), ...this.variedBy(type)].some(isDenied);
  }

  /** Whether a `deny` rule names a format that has this extension, and that the bytes could be. */
  deniesName(extension: string, type: Type): boolean {
    const isHeld = !goesBy(type, extension) && namesHolder(this.deny, extension, type);
    return isHeld || this.basesIn(this.deny, extension, type).length > 0;
  }

  /** Whether an `allow` rule admits this type under this extension, as the rule `rda` admits bzip2. */
  admitsUnder(extension: string, type: Type): boolean {
    return namesHolder(this.allow, extension, type);
  }

  /** The bases (a container, or `text`) of allowed formats known only by this extension, and that `type` fits. */
  namedBases(extension: string, type?: Type): string[] {
    return this.basesIn(this.allow, extension, type);
  }

  /** Whether any file of this container or text format passes, whatever it is named. */
  admitsBase(base: string): boolean {
    const format = this.catalogue.withId(base === 'text' || base === 'plain' ? 'txt' : base);
    return format ? this.admits(format) : this.allowsAll;
  }

  /** Whether an `allow` rule means this exact extension. `xls` matches Excel's XML, but does not mean `.xml`. */
  asksFor(extension: string): boolean {
    const isMeant = ({word, formats}: Rule): boolean =>
      word === extension ||
      formats.some(({id, ext, aliases}) => ext === extension && (id === ext || !aliases.includes(word)));
    return this.allow.some(isMeant) || this.namedBases(extension).length > 0;
  }

  isUsersOwn(extension: string): boolean {
    return this.allow.some(({word, isUsersOwn}) => isUsersOwn && word === extension);
  }

  /** How specifically a rule matches a file: 0 if it does not, and 1 for `*`. */
  closeness(given: Rule, type: Type | undefined, extension: string): number {
    if (given.prefix === '' || !type) return given.prefix === '' ? 1 : 0;
    const rules = [byNameAlone(given)];
    const isOwnName = [type.ext, type.mime].some(name => name.toLowerCase() === given.word);
    const ways = [
      this.variedBy(type).some(base => covers(rules, base)),
      covers(rules, type),
      this.isNamed(type, rules),
      names(rules, type),
      names(rules, type) && isOwnName,
      this.basesIn(rules, extension, type).length > 0 || (namesHolder(rules, extension, type) && !this.admits(type)),
    ];
    return ways.includes(true) ? ways.lastIndexOf(true) + 2 : 0;
  }

  private basesIn(rules: readonly Rule[], extension: string, type?: Type): string[] {
    const usual = usualExtension(extension);
    const bases: string[] = [];
    for (const {byName} of rules) for (const named of byName) if (named.extension === usual) bases.push(named.base);
    return bases.filter(base => !type || this.catalogue.fitsBase(type, base));
  }

  /** The formats that a type is a variety of: it has their extension as an alias, and is equally `active`. */
  private variedBy(type: Type): Type[] {
    const bases = isMarkedText(type)
      ? [type.parent, this.catalogue.withId('txt'), this.catalogue.withId('xml')]
      : [type.parent];
    return bases.filter(
      (base): base is Type => !!base && goesBy(type, base.ext) && type.active === base.active && !isMarkupGuess(type),
    );
  }

  private isNamed(type: Type, rules: readonly Rule[] = this.allow): boolean {
    return names(rules, type) || this.variedBy(type).some(base => this.isNamed(base, rules));
  }

  /** `application/*` admits any XML, and so a dialect of it whose own type is `model/x3d+xml`. */
  private isInWildcard(type: Type): boolean {
    const standsIn = (base: Type): boolean =>
      isMarkedText(type) || this.catalogue.declares(base, 'container') || goesBy(type, base.mime);
    return covers(this.allow, type) || this.variedBy(type).some(base => standsIn(base) && covers(this.allow, base));
  }
}
