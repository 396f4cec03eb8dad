// The encoding under the names that file(1) prints. Unlike a result's `charset`, it exists for every file.
import {isUtf8} from '@filepeek/containers/internal';
import {decodeText, textEncodingOf} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';

const SAMPLE_LENGTH = 64 * 1024;

const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f\x7f]/;

export function* readEncoding(_head: View, probe: Probe): Task<string> {
  const sample = yield* probe.view(0, SAMPLE_LENGTH);
  const {start, width, littleEndian} = textEncodingOf(sample);
  if (start > 0 && (width === 4 || (width === 2 && !decodeText(sample).includes('\0'))))
    return `utf-${width * 8}${littleEndian ? 'le' : 'be'}`;
  const text = sample.text(0, sample.length);
  if (text === '' || CONTROL.test(text)) return 'binary';
  if (!/[\x80-\xff]/.test(text)) return 'us-ascii';
  if (isUtf8(sample.bytes(), sample.length < SAMPLE_LENGTH)) return 'utf-8';
  return /[\x80-\x84\x86-\x9f]/.test(text) ? 'unknown-8bit' : 'iso-8859-1';
}
