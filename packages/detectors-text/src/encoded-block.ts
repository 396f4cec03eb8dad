// Uuencode and BinHex were made for mail and news, so their decoders skip the text around a block.
import {isOnlyText, onlyIf} from '@filepeek/containers/text';
import type {Check, Probe, Task} from '@filepeek/core';
import {leadingTextOf, readLongText} from './marked-text.js';
import {isPreamble} from './preamble.js';

interface Block {
  /** A word of its first line, which is quick to search for. */
  readonly trace: string;
  readonly start: RegExp;
  readonly end: RegExp;
}

/** Room for a signature. A text that goes on for longer only quotes the block. */
const MAX_LINES_BEHIND = 12;

function* standsAlone(probe: Probe, block: Block): Task<boolean> {
  const {text} = yield* probe.once(readLongText);
  const start = text.search(block.start);
  if (start < 0 || !isPreamble(text.slice(0, start))) return false;
  const end = text.slice(start).search(block.end);
  const rest = end < 0 ? '' : text.slice(start + end);
  return block.start.test(rest) || rest.split(/\n+/).length <= MAX_LINES_BEHIND;
}

export function blockBehindText(block: Block): Check {
  return onlyIf('text', (head, probe) => {
    const text = leadingTextOf(head, probe);
    return text.includes(block.trace) && block.start.test(text) && isOnlyText(text) && standsAlone(probe, block);
  });
}
