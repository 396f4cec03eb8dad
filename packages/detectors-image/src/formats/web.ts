import {hasBinaryHeader} from '@filepeek/containers/header';
import {FTYP_MAGIC, readBrands} from '@filepeek/containers/isobmff';
import {riffMagic} from '@filepeek/containers/riff';
import {readXmlRoot, xml} from '@filepeek/containers/xml';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

export const png = defineFormat({
  ext: 'png',
  mime: 'image/png',
  name: 'PNG image',
  kind: 'image',
  aliases: ['image/x-png'],
  magic: '\x89PNG\r\n\x1a\n',
});

const IDAT = 0x49444154;
const ACTL = 0x6163544c;

/** Walks the chunks that start in a view. Gives the answer, or the offset in the file of the next chunk. */
function findAnimationControl(view: View, from: number): boolean | number {
  let at = from;
  do {
    const type = view.u32(at + 4);
    // A chunk's type is four letters, so anything else is the end of the data or damage.
    if (type === ACTL || type === IDAT || (type & 0xc0c0c0c0) !== 0x40404040) return type === ACTL;
    at += 12 + view.u32(at);
  } while (at + 8 <= view.length);
  return view.offset + at;
}

function* findAnimationControlFrom(probe: Probe, offset: number): Task<boolean> {
  let outcome: boolean | number = offset;
  while (typeof outcome === 'number') outcome = findAnimationControl(yield* probe.view(outcome, 8), 0);
  return outcome;
}

/** A PNG is animated if `acTL` comes before the first `IDAT` (PNG, third edition). */
export const apng = defineFormat({
  ext: 'apng',
  mime: 'image/apng',
  name: 'Animated PNG image',
  kind: 'image',
  aliases: ['image/vnd.mozilla.apng'],
  parent: png,
  variety: true,
  check(head, probe) {
    const outcome = findAnimationControl(head, 8);
    return typeof outcome === 'number' ? findAnimationControlFrom(probe, outcome) : outcome;
  },
});

export const gif = defineFormat({
  ext: 'gif',
  mime: 'image/gif',
  name: 'GIF image',
  kind: 'image',
  magic: ['GIF89a', 'GIF87a'],
  check: hasBinaryHeader,
});

export const webp = defineFormat({
  ext: 'webp',
  mime: 'image/webp',
  name: 'WebP image',
  kind: 'image',
  magic: riffMagic('WEBP'),
  check: head => (head.has(12, 'VP8') || head.has(12, 'ALPH') || head.lacks(16)) && hasBinaryHeader(head),
});

export const avif = defineFormat({
  ext: 'avif',
  mime: 'image/avif',
  name: 'AVIF image',
  kind: 'image',
  aliases: ['avifs', 'image/avif-sequence'],
  magic: FTYP_MAGIC,
  check: sharedCheck(readBrands, brands => brands?.image === 'avif'),
});

export const svg = defineFormat({
  ext: 'svg',
  mime: 'image/svg+xml',
  name: 'SVG image',
  kind: 'image',
  drawing: true,
  active: true,
  parent: xml,
  // A browser runs the scripts of any document whose root is in this namespace.
  check: sharedCheck(readXmlRoot, ({name, namespace = ''}) =>
    name === 'svg' ? namespace === '' || /\/svg/i.test(namespace) : namespace === 'http://www.w3.org/2000/svg',
  ),
});
