// Basic modules in the XML of an OpenDocument file. LibreOffice accepts `office:scripts` anywhere, so all of the text
// is searched. That needs no parse: only an encoding or an entity can spell an element's name in another way.
import {PIECE_LENGTH} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {MarkupDecoder} from './markup.js';
import type {Part} from './parts.js';

const MODULE_NAME = /source-code[\s/>]/g;
const TAG_START = /<(?:[^\s<>]*:)?$/;
/** How much of the text before a name is looked at, and so kept from one piece to the next. */
const LOOK_BACK = 128;
const MATCH_COST = 10;
const ROOT_END_TAG = /<\/(?:[^\s<>]*:)?document[\w-]*\s*>/;
const DOCUMENT_END = /<\/(?:[^\s<>]*:)?document[\w-]*\s*>\s*(?:<!--[^<]*-->\s*)?$/;

class ModuleSearch {
  isFound = false;
  /** The end of the text so far. */
  rest = '';
  private readonly decoder: MarkupDecoder;

  constructor(private readonly probe: Probe) {
    this.decoder = new MarkupDecoder(probe);
  }

  /** Returns whether to keep searching. */
  take(piece: Uint8Array): boolean {
    const text = this.rest + this.decoder.decode(piece);
    this.rest = text.slice(-2 * LOOK_BACK);
    if (text.includes('<!ENTITY')) this.probe.giveUp();
    for (const {index} of text.matchAll(MODULE_NAME)) {
      const before = text.slice(Math.max(0, index - LOOK_BACK), index);
      this.isFound = TAG_START.test(before);
      if (this.isFound || !this.probe.spend('maxEntries', MATCH_COST)) return false;
      const mayBeLongPrefix = before.endsWith(':') && !/[\s<>]/.test(before);
      if (mayBeLongPrefix) this.probe.giveUp();
    }
    return true;
  }
}

export function* partHasModule(probe: Probe, part: Part): Task<boolean> {
  const search = new ModuleSearch(probe);
  yield* part.readPieces(probe, piece => search.take(piece));
  return search.isFound;
}

export function* flatDocumentHasMacros(_head: View, probe: Probe): Task<boolean | null> {
  const search = new ModuleSearch(probe);
  for (let offset = 0; ; offset += PIECE_LENGTH) {
    const piece = yield* probe.view(offset, PIECE_LENGTH);
    if (!search.take(piece.bytes())) return search.isFound || null;
    if (piece.length < PIECE_LENGTH) break;
  }
  if (!ROOT_END_TAG.test(search.rest)) noteCutShort(probe);
  // A stream has no tail if it continues beyond the look-ahead.
  return (yield* probe.tail(1)).length > 0 && DOCUMENT_END.test(search.rest) ? false : null;
}
