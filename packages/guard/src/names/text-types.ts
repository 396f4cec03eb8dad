import type {FileTypeResult} from '@filepeek/core';
import {lineageOf} from '../lineage.js';

/** Written as text, though their kind is another. */
const WRITTEN_AS_TEXT = ['eml', 'emlx', 'mbox', 'mhtml', 'xpm'];

/** Text with a marker of its own, such as a patch. It lists `txt` among its aliases, and is a variety of that. */
export function isMarkedText(type: FileTypeResult): boolean {
  return !type.parent && !type.active && type.aliases.includes('txt');
}

export function isText(type: FileTypeResult): boolean {
  const isWritten = ({id, kind, mime}: FileTypeResult): boolean =>
    kind === 'text' || mime.startsWith('text/') || WRITTEN_AS_TEXT.includes(id);
  return isMarkedText(type) || lineageOf(type).some(isWritten);
}

/** Whether it is an answer of `plainText`, or a variety of one. */
export function isPlainText(type: FileTypeResult): boolean {
  return type.charset !== undefined || isMarkedText(type) || lineageOf(type).some(({id}) => id === 'txt');
}

/** Plain text that looks like XML or HTML. Unless a rule admits that, it is plain text. */
export function isMarkupGuess(type: FileTypeResult): boolean {
  return type.parent?.id === 'txt' && (type.ext === 'html' || type.ext === 'xml');
}

/** Whether the text only looks like this format. A log can look like a table, and a memo like mail. */
export function isGuess(type: FileTypeResult): boolean {
  return ['csv', 'tsv', 'eml'].includes(type.id) || isMarkupGuess(type);
}

/** Whether plain text may be of this format, though it lacks the marker. Not so for what a browser would run. */
export function mayLackMarker(format: FileTypeResult): boolean {
  return isText(format) && (!format.active || format.kind === 'executable');
}
