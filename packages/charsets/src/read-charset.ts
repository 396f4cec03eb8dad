import {readTextSample} from '@filepeek/containers/plain-text';
import type {Probe, Task, View} from '@filepeek/core';
import {legacyCharsetOf} from './legacy.js';

export function* readCharset(_head: View, probe: Probe): Task<string | undefined> {
  const sample = yield* probe.once(readTextSample);
  if (!sample || sample.charset.startsWith('utf')) return sample?.charset;
  return legacyCharsetOf(sample.view.bytes());
}
