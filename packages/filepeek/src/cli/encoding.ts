// The encoding under the names that file(1) prints. Unlike a result's `charset`, it exists for every file.
import {isUtf8} from 'node:buffer';
import type {DetectOptions} from '@filepeek/core';
import type {OpenedSource} from '@filepeek/core/internal';

const SAMPLE_LENGTH = 64 * 1024;

const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f\x7f]/;

function encodingOf(sample: Buffer): string {
  const text = sample.toString('latin1');
  const [, wide] = BYTE_ORDER_MARKS.find(([mark]) => text.startsWith(mark)) ?? [];
  const hasNulCharacter =
    wide?.startsWith('utf-16') &&
    sample
      .subarray(0, sample.length & ~1)
      .toString('utf16le')
      .includes('\0');
  if (wide && !hasNulCharacter) return wide;
  if (text === '' || CONTROL.test(text)) return 'binary';
  if (!/[\x80-\xff]/.test(text)) return 'us-ascii';
  // The sample may end inside a character.
  const cutLength =
    text.length < SAMPLE_LENGTH ? 0 : (/[\xc2-\xf4][\x80-\xbf]*$/.exec(text.slice(-3))?.[0].length ?? 0);
  if (isUtf8(sample.subarray(0, sample.length - cutLength))) return 'utf-8';
  return /[\x80-\x84\x86-\x9f]/.test(text) ? 'unknown-8bit' : 'iso-8859-1';
}

export async function readEncoding(source: OpenedSource, options: DetectOptions): Promise<string> {
  return encodingOf(Buffer.from(await source.peek(0, SAMPLE_LENGTH, options)));
}
