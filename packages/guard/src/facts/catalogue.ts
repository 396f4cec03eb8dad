import type {FileTypeResult as Type} from '@filepeek/core';
import type {DeclaredResult, Fact} from '@filepeek/core/internal';
import {usualExtension} from './extensions.js';
import {
  goesBy,
  isBuiltOn,
  isMarkedText,
  isMarkupGuess,
  isPlainText,
  lineageOf,
  namesOf,
  withFindingsOf,
} from './formats.js';
import {isImpliedByName} from './undeclared.js';

const rootOf = ({id, parent}: Type): string => (parent ? rootOf(parent) : id);

/** An engine's formats, indexed. The advisory ones are kept apart, so that no rule and no verdict depends on them. */
export class Catalogue {
  private readonly index = new Map<string, Type[]>();
  private readonly formats: Type[] = [];
  private readonly advisory: Type[] = [];

  constructor(formats: readonly DeclaredResult[]) {
    for (const format of formats) {
      if (format.parent && format.facts?.includes('advisory')) {
        this.advisory.push(format);
        continue;
      }
      const wildcard = format.mime.toLowerCase().replace(/\/.*/s, '/*');
      this.formats.push(format);
      for (const key of new Set([...namesOf(format), wildcard, `id ${format.id}`]))
        this.index.get(key)?.push(format) ?? this.index.set(key, [format]);
    }
  }

  /** The formats that match an extension, a MIME type or a wildcard. */
  named(name: string): readonly Type[] {
    return this.index.get(name) ?? [];
  }

  withId(id: string): Type | undefined {
    return this.named(`id ${id}`)[0];
  }

  get hasAdvice(): boolean {
    return this.advisory.length > 0;
  }

  /** The answer that the engine would have given without its advisory formats. */
  withoutAdvice(type: Type): Type {
    const advised = this.advisory.find(({id, mime}) => id === type.id && mime === type.mime);
    return advised ? this.withoutAdvice(withFindingsOf(type, advised.parent as Type)) : type;
  }

  /** The advisory child of this type that has this extension, if there is one; else the type itself. */
  advisedBy(extension: string, type: Type): Type {
    const isNamed = (format: Type): boolean => goesBy(format, extension) || goesBy(format, usualExtension(extension));
    const advised = this.advisory.find(format => format.parent?.id === type.id && isNamed(format));
    return advised && extension !== type.ext ? withFindingsOf(type, advised) : type;
  }

  /** Looks up the engine's own format, since a result may be a copy of it, or have come through JSON. */
  declares(type: Type, fact: Fact): boolean {
    const format: DeclaredResult = this.named(`id ${type.id}`).find(({mime}) => mime === type.mime) ?? type;
    return !!format.facts?.includes(fact) || isImpliedByName(fact, type);
  }

  isText(type: Type): boolean {
    const saysSo = (each: Type): boolean =>
      each.kind === 'text' || each.mime.startsWith('text/') || this.declares(each, 'writtenAsText');
    return isMarkedText(type) || lineageOf(type).some(saysSo);
  }

  /** Whether the format is only a guess: a log can look like CSV, and a memo like mail. */
  isGuess(type: Type): boolean {
    return this.declares(type, 'guess') || isMarkupGuess(type);
  }

  /** Whether plain text may be of this format, though it lacks the marker. Not so for what a browser would run. */
  mayLackMarker(format: Type): boolean {
    return this.isText(format) && (!format.active || format.kind === 'executable');
  }

  /** Whether bytes of this type fit this base: a container, `text` or `plain`. See `ExtensionFacts.bases`. */
  fitsBase(type: Type, base: string): boolean {
    if (base === 'text') return this.isText(type);
    return base === 'plain' ? isPlainText(type) : !type.active && isBuiltOn(type, base);
  }

  /** What an incomplete answer may yet turn out to be: anything built on the same container. */
  outcomesOf(type: Type): Type[] {
    const family = this.formats.filter(format => rootOf(format) === rootOf(type));
    // With no related formats, the format itself is in doubt, as with audio after a truncated ID3 tag.
    return [type, ...(family.length > 1 ? family : this.formats.filter(({kind}) => kind === type.kind))];
  }

  /**
   * Every format that the file counts as: its own, its ancestors and, if incomplete, whatever it may turn out to be.
   */
  identitiesOf(type: Type): Type[] {
    return type.incomplete ? [...lineageOf(type), ...this.outcomesOf(type)] : lineageOf(type);
  }
}

const catalogues = new WeakMap<readonly Type[], Catalogue>();

/** Made once for each engine. */
export function catalogueOf(formats: readonly Type[]): Catalogue {
  if (!catalogues.has(formats)) catalogues.set(formats, new Catalogue(formats));
  return catalogues.get(formats) as Catalogue;
}
