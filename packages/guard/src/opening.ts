// What a file's first bytes say beyond its type: whether a browser would take it for markup, and why it was refused.
import {type JsonError, readJsonError} from '@filepeek/containers/json';
import {readTextSample} from '@filepeek/containers/plain-text';
import {decodeText} from '@filepeek/containers/text';
import type {FileType, Probe, Task, View} from '@filepeek/core';
import type {OpenedSource} from '@filepeek/core/internal';
import {catalogueOf} from './facts/catalogue.js';

export interface Opening {
  readonly bytes: Uint8Array;
  /** The same bytes, decoded from whichever Unicode encoding they are in. */
  readonly text: string;
  /** Whether the file is plain text, if that was asked. */
  readonly isText: boolean;
  readonly jsonError: JsonError | undefined;
}

const LENGTH = 2048;

export function readOpening(
  source: OpenedSource,
  {readsJson, readsText}: {readonly readsJson?: boolean; readonly readsText: boolean},
  signal: AbortSignal | undefined,
): Promise<Opening> {
  function* read(head: View, probe: Probe): Task<Opening> {
    const jsonError = readsJson ? yield* probe.once(readJsonError) : undefined;
    const isText = readsText && (yield* probe.once(readTextSample)) !== undefined;
    return {bytes: head.bytes(), text: decodeText(head), isText, jsonError};
  }
  return source.read(read, {headLength: LENGTH, signal});
}

/** Browsers sniff different tags as HTML (MIME Sniffing, 7.1), so any tag counts, but not an IRI in angle brackets. */
export const opensWithMarkup = ({text}: Opening): boolean => /^\s*<(?!https?:)[!?a-z]/i.test(text);

/** Each description completes the message "Found …". */
const ACCIDENTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*"?data:[\w/+.-]*[;,]/i, 'a data URL in place of the bytes (decode its base64 part first)'],
  [/^\s*--.+\r?\ncontent-\w+:/i, 'a multipart envelope around the file (parse the form, and check the part)'],
  [
    // A JPEG, PNG or compound file read as Latin-1 or Windows-1252 and written as UTF-8; or any file read as UTF-8.
    /^(?:\xc3\xbf\xc3\x98|(?:\xc2\x89|\xe2\x80\xb0)PNG|\xc3\x90\xc3\x8f\x11|\x1f?\xef\xbf\xbd)/,
    'a binary file that went through a text encoding such as UTF-8 (send and read it as bytes, not as a string)',
  ],
  [/^"?[\w+/-]{24}[\w+/\r\n-]*={0,2}"?\s*$/, 'base64 text in place of the bytes (decode it first)'],
];

const STRAY = /^(?:\xef\xbb\xbf|[\t\n\r ])*/;

/** The usual reasons why an upload is of no known type. The answer completes "Found …". */
export async function findAccident({bytes}: Opening, engine: FileType): Promise<string | undefined> {
  const start = String.fromCharCode.apply(undefined, bytes.subarray(0, 256) as unknown as number[]);
  const stray = STRAY.exec(start)?.[0].length ?? 0;
  const behind = stray > 0 ? await engine.fromBuffer(bytes.subarray(stray)) : undefined;
  if (!behind || catalogueOf(engine.formats).isText(behind))
    return ACCIDENTS.find(([pattern]) => pattern.test(start))?.[1];
  const count = stray === 1 ? '1 stray byte' : `${stray} stray bytes`;
  return `${behind.name} behind ${count} of white space (the program that sent it printed them first)`;
}
