import {decodeText, textEncodingOf} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';

/** Plain text is judged by this many bytes. */
const SAMPLE_LENGTH = 32 * 1024;

/** Control characters, less the bell, backspace, white space and escape of logs, and DOS's end mark. */
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]|\x1a(?!$)|\xff{4}/;
const BROKEN_UTF16 = /[\ud800-\udbff](?![\udc00-\udfff]|$)|(?<![\ud800-\udbff])[\udc00-\udfff]|\ufffd{2}/;

export interface TextSample {
  /** For matching ASCII only: see `decodeText`. */
  readonly text: string;
  readonly charset: string;
  /** Whether the file ends within the sample. */
  readonly isWhole: boolean;
  readonly view: View;
}

function isUtf8(view: View, isWhole: boolean): boolean {
  try {
    new TextDecoder('utf-8', {fatal: true}).decode(view.bytes(), {stream: !isWhole});
    return true;
  } catch {
    return false;
  }
}

/** Code pages cannot be told apart by their bytes. Western text at least has its accents singly among ASCII letters. */
function legacyCharset(text: string): string {
  return /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/.test(text) ? 'unknown-8bit' : 'windows-1252';
}

export function* readTextSample(head: View, probe: Probe): Task<TextSample | undefined> {
  if (head.length === 0 || BINARY.test(decodeText(head, 64))) return undefined;
  const view = yield* probe.view(0, SAMPLE_LENGTH);
  const isWhole = view.length < SAMPLE_LENGTH;
  const text = decodeText(view);
  const {width, littleEndian} = textEncodingOf(head);
  if (view.length === 0 || BINARY.test(text) || (width > 1 && BROKEN_UTF16.test(text))) return undefined;
  const charset =
    width > 1 ? `utf-${width * 8}${littleEndian ? 'le' : 'be'}` : isUtf8(view, isWhole) ? 'utf-8' : legacyCharset(text);
  return {text, charset, isWhole, view};
}
