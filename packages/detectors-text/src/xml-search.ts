import {decodeCharacterReferences} from '@filepeek/containers/internal';
import {decodeText, textEncodingOf} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';

const CHUNK_LENGTH = 262_144;

/** Characters kept from the chunk before. No match is longer. */
const OVERLAP = 256;

/** A reference may have any number of leading zeros. They are dropped, so that a split one fits in the overlap. */
function withoutReferences(text: string): string {
  return text.includes('&#') ? decodeCharacterReferences(text.replace(/(&#x?)0+/g, '$10')) : text;
}

/**
 * Whether a pattern matches anywhere in an XML document. If it does not, and a limit or truncation hides the root's end
 * tag, the result is `incomplete`.
 */
export function* searchXml(head: View, probe: Probe, pattern: RegExp, endTag: RegExp): Task<boolean> {
  const encoding = {...textEncodingOf(head), start: 0};
  let text = '';
  for (let offset = 0; ; offset += CHUNK_LENGTH) {
    const view = yield* probe.view(offset, CHUNK_LENGTH);
    text = withoutReferences(text.slice(-OVERLAP) + decodeText(view, view.length, encoding));
    if (pattern.test(text)) return true;
    if (view.length === CHUNK_LENGTH) continue;
    // The end tag proves nothing if the stream's look-ahead ends right there. Asking for the tail records that limit.
    if (endTag.test(text.trimEnd().slice(-OVERLAP))) yield* probe.tail(1);
    else view.lacks(view.length + 1);
    return false;
  }
}
