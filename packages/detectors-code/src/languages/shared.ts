// Marks that several languages have. Each is tested once for all of them.
import type {Mark} from '../language.js';

export const SENTENCE: Mark = [-2, '…', /[A-Za-z][a-z]*,? (?:[a-z']+[,.]? ){5}/];
export const PARAGRAPH: Mark = [-3, '…', /^[A-Z][a-z]*,? (?:[a-z']+[,.]? ){3}/];
export const LONG_STRING: Mark = [0, '…', /[\w.]+(?: = |\()[\w.(]*"""/, '"""'];
export const HASH_COMMENT: Mark = [0.5, '#', /(?: |$)/];
export const BLOCK_COMMENT: Mark = [1, '/', /\*(?![\w.]*\/?$(?<!\*))/, '*/'];
export const ASSIGNMENT: Mark = [0.5, '…', /[\w.]+ [-+|]?= /];
export const CALL: Mark = [0.5, '…', /[\w.]+\(/];
export const CLOSING: Mark = [0.5, '} ) ]'];
export const ITEM: Mark = [0, '…,'];
export const SEMICOLON: Mark = [1, '…;'];
export const NO_SEMICOLON: Mark = [-1.5, '…;'];
export const OPENING: Mark = [0.5, '…{'];
export const RETURN: Mark = [0.5, 'return'];
export const CONDITION: Mark = [0.5, 'if for while switch', / ?\(/];
export const BARE_CONDITION: Mark = [1, 'if for switch', / [^(\n].* \{$/];
export const ANNOTATION: Mark = [1, '@', /[A-Z]\w+(?:\(|$)/];

/** Protocol Buffers and Gradle, which we do not detect. */
const FOREIGN: Mark = [-9, 'syntax message apply dependencies', / (?:= "proto|[A-Z]\w+ \{|plugin:|\{$)/];

export const PROGRAM: readonly Mark[] = [
  FOREIGN,
  SENTENCE,
  PARAGRAPH,
  LONG_STRING,
  ASSIGNMENT,
  CALL,
  CLOSING,
  ITEM,
  RETURN,
];

export const BRACES: readonly Mark[] = [
  ...PROGRAM,
  BLOCK_COMMENT,
  OPENING,
  [1, '/', /\//],
  [-2, '#', / (?!if|el|endif|def|undef|include|pragma|error)/],
];

export const MODIFIERS = 'public private protected internal static final abstract override open sealed';
