import type {FileTypeResult} from '@filepeek/core';
import {lineageOf} from '../lineage.js';

/** Written as text, though their kind is another. */
const WRITTEN_AS_TEXT = ['eml', 'emlx', 'mbox', 'mhtml', 'xpm', 'xbm'];

export function isText(type: FileTypeResult): boolean {
  return lineageOf(type).some(
    ({id, kind, mime}) => kind === 'text' || mime.startsWith('text/') || WRITTEN_AS_TEXT.includes(id),
  );
}

/** Whether it is an answer of `plainText`: text without a marker. */
export function isPlainText(type: FileTypeResult): boolean {
  return type.charset !== undefined || lineageOf(type).some(({id}) => id === 'txt');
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
