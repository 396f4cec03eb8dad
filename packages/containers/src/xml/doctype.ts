// The document type declaration (XML 1.0, 2.8). Its internal subset can supply a namespace in two ways: through an
// entity, as Illustrator does, and as an attribute's default. External subsets are not read, nor do browsers read them.
import {decodeCharacterReferences} from './references.js';
import {Scanner} from './scanner.js';

/** Bounds on entities that refer to each other, for one document. */
const MAX_EXPANDED_LENGTH = 64 * 1024;
const MAX_DEPTH = 40;

const REFERENCE = /&([^&;]*);/g;
const PREDEFINED: Readonly<Record<string, string>> = {lt: '<', gt: '>', amp: '&', apos: "'", quot: '"'};

/** What a DOCTYPE declares. The first declaration of a name counts (3.3, 4.2). */
export class Doctype {
  name: string | undefined;
  publicId: string | undefined;
  hasInternalSubset = false;
  /** Whether part of the internal subset could not be read. */
  isDamaged = false;
  /** By `%name` or `name`. An external entity has no text. */
  private entities: Map<string, string | undefined> | undefined = undefined;
  /** By the element's name, and then the attribute's. */
  private defaults: Map<string, Map<string, string | undefined>> | undefined = undefined;
  private expandedLength = 0;

  /** Reads from just after the keyword to just after the closing `>`. */
  read(scanner: Scanner): void {
    this.name = scanner.name();
    if (scanner.name() === 'PUBLIC') this.publicId = scanner.literal();
    while (!scanner.hasEnded && !scanner.take('>')) {
      if (scanner.take('[')) {
        this.hasInternalSubset = true;
        this.readDeclarations(scanner, 0);
      } else skipToken(scanner);
    }
  }

  defaultsOf(element: string): ReadonlyMap<string, string | undefined> | undefined {
    return this.defaults?.get(element);
  }

  /** An attribute's value with its references expanded (3.3.3), or `undefined` if one of them cannot be resolved. */
  expand(value: string, depth = 0): string | undefined {
    if (!value.includes('&')) return value;
    let isResolved = true;
    const expanded = value.replace(REFERENCE, (reference, name: string) => {
      if (!isResolved) return '';
      const character = decodeCharacterReferences(reference);
      if (character !== reference) return character;
      if (typeof PREDEFINED[name] === 'string') return PREDEFINED[name];
      const text = this.textOf(name, depth);
      const inner = text === undefined ? undefined : this.expand(text, depth + 1);
      isResolved = inner !== undefined;
      return inner ?? '';
    });
    return isResolved ? expanded : undefined;
  }

  private textOf(entity: string, depth: number): string | undefined {
    const text = this.entities?.get(entity);
    this.expandedLength += (text?.length ?? 0) + 1;
    return depth < MAX_DEPTH && this.expandedLength <= MAX_EXPANDED_LENGTH ? text : undefined;
  }

  private readDeclarations(scanner: Scanner, depth: number): void {
    for (scanner.skipSpace(); !scanner.hasEnded && !scanner.take(']'); scanner.skipSpace()) {
      if (scanner.skipRemark()) continue;
      if (scanner.take('%')) {
        this.includeParameterEntity(`%${scanner.name()}`, depth);
        scanner.take(';');
        continue;
      }
      if (scanner.take('<!ENTITY')) this.readEntity(scanner);
      else if (scanner.take('<!ATTLIST')) this.readAttributeList(scanner);
      else if (!scanner.take('<!ELEMENT') && !scanner.take('<!NOTATION')) this.isDamaged = true;
      while (!scanner.hasEnded && !scanner.take('>') && scanner.text[scanner.at] !== ']') skipToken(scanner);
    }
  }

  private includeParameterEntity(entity: string, depth: number): void {
    if (this.entities?.get(entity) === undefined) return;
    const text = this.textOf(entity, depth);
    if (text === undefined) this.isDamaged = true;
    else this.readDeclarations(new Scanner(text), depth + 1);
  }

  private readEntity(scanner: Scanner): void {
    scanner.skipSpace();
    const name = `${scanner.take('%') ? '%' : ''}${scanner.name()}`;
    // Character references are replaced now, and entity references when the entity is used (4.5).
    const text = scanner.literal();
    this.entities ??= new Map();
    if (!this.entities.has(name)) this.entities.set(name, text && decodeCharacterReferences(text));
  }

  private readAttributeList(scanner: Scanner): void {
    const element = scanner.name() ?? '';
    this.defaults ??= new Map();
    const defaults = this.defaults.get(element) ?? new Map();
    this.defaults.set(element, defaults);
    for (let attribute = scanner.name(); attribute; attribute = scanner.name()) {
      scanner.name();
      scanner.skipSpace();
      if (scanner.take('(')) scanner.upTo(')');
      const keyword = scanner.name();
      const value = keyword === undefined || keyword === '#FIXED' ? scanner.literal() : undefined;
      if (!defaults.has(attribute)) defaults.set(attribute, value);
    }
    scanner.skipSpace();
    if (!scanner.hasEnded && scanner.text[scanner.at] !== '>') this.isDamaged = true;
  }
}

/** Moves past a literal, a name, white space or else one character. */
function skipToken(scanner: Scanner): void {
  const start = scanner.at;
  if (scanner.literal() === undefined) scanner.name();
  if (scanner.at === start) scanner.at++;
}
