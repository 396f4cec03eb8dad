// Tests mock an upload with little more than a signature, and callers pass only the start of a file. Where the engine
// has no answer, these formats give file-type's, unless prose could start in the same way.
import {
  type Check,
  defineFormat,
  type Format,
  type Magic,
  type Probe,
  type Signature,
  type Task,
  type View,
} from '@filepeek/core';
import {ar} from '@filepeek/detectors-archive';
import {tif} from '@filepeek/detectors-image';
import {aac, mp1, mp2, mp3, ogx} from '@filepeek/detectors-media';
import {javaClass, macho} from '@filepeek/detectors-system';
import {factsOf} from './facts.js';
import {reported} from './formats.js';
import {magicOf} from './signatures.js';

function lastResort(format: Format, magic: Magic, check?: Check): Format {
  return defineFormat({...factsOf(format), id: `unchecked-${format.id}`, weak: true, magic, ...(check && {check})});
}

/** Such as `BM` and `MZ`. */
const TWO_CHARACTERS = /^[ -~]{1,2}$/;

/** Three characters, a number or a short word: `CWS`, `070707`, `BLENDER`, `solid `, the start of `SQLite`. */
const WORD = /^(?:[ -~]{3}|\d+|(?=.{4,7}$)(?=.*[AEIOUaeiou])(?:[A-Z]+[a-z]?|[a-z]+) ?|[A-Z]{3} )$/;

const CONTROL_CHARACTER = /[\0-\b\x0e-\x1a]/;

const startOf = (head: View): string => head.text(0, Math.min(head.length, 512));

/** A word counts if it is the whole file, or if the file is not text. */
function unlessProse(word: string): Check {
  return head => (head.length === word.length && head.has(0, word)) || CONTROL_CHARACTER.test(startOf(head));
}

/** file-type takes what lies beyond the end of a file for zeros, so a signature's last zeros may be missing. */
function withoutLastZeros(format: Format, {offset, bytes, mask}: Signature): Format[] {
  const start = bytes.replace(/\0+$/, '');
  if (start === bytes || offset > 0 || mask) return [];
  return [lastResort(format, start, head => head.length < bytes.length && bytes.startsWith(startOf(head)))];
}

function bySignatures(format: Format): Format[] {
  const magic = magicOf(format);
  if (Array.isArray(magic) && magic.length === 0) return [];
  return lastResort(format, magic)
    .signatures.filter(({bytes}) => !TWO_CHARACTERS.test(bytes))
    .flatMap(each => [
      lastResort(format, each, WORD.test(each.bytes) ? unlessProse(each.bytes) : undefined),
      ...withoutLastZeros(format, each),
    ]);
}

/** A frame header of ADTS, or of MPEG audio with a defined version, bit rate and sample rate (ISO/IEC 11172-3, 2.4.2.3). */
function audioFormatOf(header: View): Format | undefined {
  const [first, second = 0, third = 0] = header.bytes().subarray(0, 3);
  const isUtf16 = second === 0xfe;
  if (first !== 0xff || second < 0xe0 || isUtf16) return undefined;
  if ((second & 0x16) === 0x10) return aac;
  const [version, layer, bitRate, sampleRate] = [(second >> 3) & 3, (second >> 1) & 3, third >> 4, (third >> 2) & 3];
  return version !== 1 && bitRate < 15 && sampleRate < 3 ? [undefined, mp3, mp2, mp1][layer] : undefined;
}

const ID3_HEADER_LENGTH = 10;

/** To file-type, a file that ends within its ID3 tag is an MP3. */
function* audioFormatBehindTag(head: View, probe: Probe): Task<Format | undefined> {
  const start = startOf(head);
  const isProse = start.includes('\n') && !CONTROL_CHARACTER.test(start);
  if (head.length < ID3_HEADER_LENGTH || isProse) return undefined;
  const end = ID3_HEADER_LENGTH + [6, 7, 8, 9].reduce((size, at) => size * 128 + head.u8(at), 0);
  return (yield* probe.view(end - 1, 1)).length === 0 ? mp3 : audioFormatOf(yield* probe.view(end, 3));
}

function byFrameHeader(format: Format): Format[] {
  return [
    lastResort(format, '\xff', head => audioFormatOf(head) === format),
    lastResort(format, 'ID3', function* (_head, probe) {
      return (yield* probe.once(audioFormatBehindTag)) === format;
    }),
  ];
}

/** The engine takes any first page for Ogg, but looks for a codec only after a sound one. */
function byOggCodec(format: Format): Format {
  return defineFormat({
    ...factsOf(format),
    id: `unchecked-${format.id}`,
    parent: ogx,
    weak: true,
    magic: magicOf(format),
  });
}

/** The first directory must start within the file. */
function* hasTiffDirectory(head: View, probe: Probe): Task<boolean> {
  return head.length < 8 || (yield* probe.view(head.u32(4, head.has(0, 'II')), 2)).length === 2;
}

/** Behind `CAFEBABE`, a universal binary has its number of architectures, and a class file its version. */
const MAX_ARCHITECTURES = 30;

const reachOf = ({signatures: [first]}: Format): number => (first ? first.offset + first.bytes.length : 0);

export const bySignature: readonly Format[] = [
  // The longer signature first: `ftypM4A` before `ftyp`.
  ...reported.flatMap(bySignatures).sort((a, b) => reachOf(b) - reachOf(a)),
  ...reported.filter(({parent}) => parent === ogx).map(byOggCodec),
  ...[mp3, mp2, mp1, aac].flatMap(byFrameHeader),
  lastResort(tif, ['II*\0', 'MM\0*'], hasTiffDirectory),
  lastResort(tif, ['II+\0', 'MM\0+']),
  lastResort(ar, '!<arch>', head => head.length > 20),
  lastResort(macho, javaClass.signatures, head => head.u32(4) > 0 && head.u32(4) <= MAX_ARCHITECTURES),
  lastResort(javaClass, javaClass.signatures, head => head.length >= 8 && head.u16(6) > MAX_ARCHITECTURES),
];
