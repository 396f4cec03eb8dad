// The prolog and the root's start tag (XML 1.0, 2.8 and 3.1; Namespaces in XML, 3). HTML is read as far as it is alike.
import {Doctype} from './doctype.js';
import {Scanner} from './scanner.js';

/** What precedes and opens the first element of a markup document. */
export interface XmlRoot {
  /** Whether it starts with an XML declaration, or has an XML DOCTYPE for its root that is not HTML's. */
  readonly isDeclared: boolean;
  /** The name in the DOCTYPE, in lower case. */
  readonly doctype: string | undefined;
  /** The DOCTYPE's public identifier, as it is written. */
  readonly publicId?: string | undefined;
  /** The element's name without its prefix, in lower case; `undefined` if no well-formed element comes first. */
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** By their names in lower case. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The text from the end of the prolog on, as far as it was read. */
  readonly body: string;
}

export interface ParsedRoot extends XmlRoot {
  /** The text ends before the start tag does. */
  readonly isCut: boolean;
  /** A parser might find another root, or another namespace. */
  readonly isDoubtful: boolean;
}

const DECLARATION = /^\s*<\?xml(?:-stylesheet\s|\s+(?:version|encoding)\s*=|\s*\?>)/i;
/** In these encodings, ASCII bytes can stand for other characters. */
const SHIFTING_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?:(?:cs)?iso-?2022|hz|[\w-]*utf-?7)/i;
const SHIFT = /[\x0e\x1b+~]/;
const DOCTYPE_KEYWORD = /<!doctype/iy;
const SERVER_SCRIPT = /<\?(?:php\s|=|\s)/iy;
const ELEMENT_NAME = /[a-z_:\x80-\uffff][^\0- <>/=]*/iy;
const ATTRIBUTE = /[\0- ]*([^\0- <>/="']+)[\0- ]*=[\0- ]*(?:"([^"<]*)"|'([^'<]*)')/y;
/** What is left of a cut tag is part of one attribute; without a tag, the start of a comment or DOCTYPE. */
const CUT_ATTRIBUTE = /^(?:\/|[^\0- <>="']*[\0- ]*(?:=[\0- ]*(?:"[^"<]*|'[^'<]*)?)?)$/;
const CUT_OPENING = /^(?:<\S{0,8})?$/;

function readProlog(scanner: Scanner, hasDeclaration: boolean): Doctype {
  const doctype = new Doctype();
  for (scanner.skipSpace(); !scanner.hasEnded; scanner.skipSpace()) {
    SERVER_SCRIPT.lastIndex = scanner.at;
    if (!hasDeclaration && SERVER_SCRIPT.test(scanner.text)) break;
    if (scanner.match(DOCTYPE_KEYWORD)) doctype.read(scanner);
    else if (!scanner.skipRemark()) break;
  }
  return doctype;
}

/** As they are written: by their exact names, and with their references. */
function readAttributes(scanner: Scanner): Map<string, string> {
  const written = new Map<string, string>();
  for (;;) {
    ATTRIBUTE.lastIndex = scanner.at;
    const [whole, name = '', doubleQuoted, singleQuoted] = ATTRIBUTE.exec(scanner.text) ?? [];
    if (!whole) return written;
    written.set(name, doubleQuoted ?? singleQuoted ?? '');
    scanner.at += whole.length;
  }
}

export function parseRoot(text: string): ParsedRoot {
  const scanner = new Scanner(text);
  const hasDeclaration = DECLARATION.test(text);
  const doctype = readProlog(scanner, hasDeclaration);
  const body = text.slice(scanner.at);
  const tag = scanner.take('<') ? scanner.match(ELEMENT_NAME) : undefined;
  const written = tag ? readAttributes(scanner) : new Map<string, string>();
  scanner.skipSpace();
  const isClosed = tag !== undefined && (scanner.take('>') || scanner.take('/>'));
  const isCut = !isClosed && (tag ? CUT_ATTRIBUTE.test(text.slice(scanner.at)) : CUT_OPENING.test(body));
  const element = isClosed || (isCut && written.size > 0) ? tag : undefined;

  for (const [name, value] of doctype.defaultsOf(element ?? '')) {
    if (value !== undefined && !written.has(name)) written.set(name, value);
  }
  const colon = element?.indexOf(':') ?? -1;
  const binding = colon > 0 ? `xmlns:${element?.slice(0, colon)}` : 'xmlns';
  // First, so that no other attribute can use up the bound on entities.
  const exact = written.get(binding);
  const resolved = exact === undefined ? undefined : doctype.expand(exact);
  const attributes = new Map<string, string>();
  for (const [name, value] of written) attributes.set(name.toLowerCase(), doctype.expand(value) ?? value);

  const name = element?.slice(colon + 1).toLowerCase();
  const doctypeName = doctype.name?.toLowerCase();
  // SGML and HTML may write the keyword in lower case, and XML may not.
  const hasXmlDoctype = name !== undefined && name !== 'html' && name === doctypeName && text.includes('<!DOCTYPE');
  const isUnresolved = exact === undefined ? colon > 0 && doctype.hasInternalSubset : resolved === undefined;
  const mayBeShifted = SHIFTING_ENCODING.test(text) && SHIFT.test(text.slice(0, scanner.at));
  return {
    isDeclared: hasDeclaration || hasXmlDoctype,
    doctype: doctypeName,
    publicId: doctype.publicId,
    name,
    namespace: element && (resolved ?? attributes.get(binding.toLowerCase()))?.trim(),
    attributes,
    body,
    isCut,
    isDoubtful: element ? isUnresolved || mayBeShifted || (doctype.isDamaged && hasDeclaration) : hasDeclaration,
  };
}
