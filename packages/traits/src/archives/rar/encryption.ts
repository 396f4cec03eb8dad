import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {paddingAfter} from '../padding.js';
import {SHORTEST_HEADER} from './block-format.js';
import {rar4} from './rar4.js';
import {rar5} from './rar5.js';
import {Window} from './window.js';

/** Whether the headers, or any file or service data in this volume, are encrypted. */
export function* readRarEncryption(head: View, probe: Probe): Task<boolean | null> {
  const format = head.has(0, rar4.signature) ? rar4 : rar5;
  if (!head.has(0, format.signature)) return null;
  const window = new Window(head, probe);
  let offset = format.signature.length;
  let blockCount = 0;
  let isRegular = true;
  for (; ; blockCount++) {
    if (offset + SHORTEST_HEADER > window.end && !(yield* window.moveTo(offset, SHORTEST_HEADER))) break;
    const length = format.headerLength(window.bytes, offset - window.offset);
    if (!(length >= SHORTEST_HEADER)) break;
    if (offset + length > window.end && !(yield* window.moveTo(offset, length))) {
      noteCutShort(probe, offset + length);
      return null;
    }

    const start = offset - window.offset;
    const block = format.readBlock(window.bytes, start, start + length, probe);
    if (block === 'encrypted') return true;
    isRegular &&= format.isRegular(window.bytes, start, start + length, blockCount === 0);
    if (block === 'end') return isRegular && (yield* paddingAfter(probe, offset + length)) !== undefined ? false : null;
    if (block === 'damaged' || !probe.spend('maxEntries', 1)) return null;
    offset += length + block;
    if (offset > Number.MAX_SAFE_INTEGER) return null;
  }
  // The first block is the archive's own header. With nothing after it, the file is truncated.
  const mayEnd = !format.needsEndBlock && blockCount > 1;
  const padding = isRegular && mayEnd ? yield* paddingAfter(probe, offset) : undefined;
  noteCutShort(probe, mayEnd && !isRegular ? offset : offset + SHORTEST_HEADER);
  // Fewer zeros than a header may be the start of one.
  return padding === 0 || (padding ?? 0) >= SHORTEST_HEADER ? false : null;
}
