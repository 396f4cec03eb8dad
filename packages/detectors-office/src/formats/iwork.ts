import {findZipEntry, readDeclaredType, zip} from '@filepeek/containers/zip';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

type Application = 'key' | 'numbers' | 'pages' | undefined;

/** Protocol Buffers varint at the start of `bytes`, with its length. */
function varintAt(bytes: Uint8Array, at: number): [value: number, end: number] {
  let value = 0;
  let end = at;
  for (let scale = 1; end < at + 5; scale *= 128) {
    const byte = bytes[end++] ?? 0;
    value += (byte & 127) * scale;
    if (byte < 128) break;
  }
  return [value, end];
}

/**
 * Since 2013, Document.iwa is a Snappy block that opens with a literal: the description of the root object.
 * Its message type is 10000 in Pages, and 1 in Numbers and Keynote.
 */
function rootMessageType(iwa: Uint8Array): number {
  const [, literal] = varintAt(iwa, 4);
  const extraLengthBytes = Math.max(0, ((iwa[literal] ?? 0) >> 2) - 59);
  const [, info] = varintAt(iwa, literal + 1 + extraLengthBytes);
  const [, afterIdentifier] = varintAt(iwa, info + 1);
  const [, message] = varintAt(iwa, afterIdentifier + 1);
  return iwa[info] === 8 && iwa[message] === 8 ? varintAt(iwa, message + 1)[0] : NaN;
}

function* readApplication(_head: View, probe: Probe): Task<Application> {
  if (yield* probe.once(readDeclaredType)) return undefined;
  const index = yield* findZipEntry(probe, ['Index/Document.iwa', 'index.xml', 'index.apxl']);
  if (!index) return undefined;
  if (index.is('index.apxl')) return 'key';
  const start = yield* index.read(probe, 256);
  if (index.is('index.xml')) {
    const text = String.fromCharCode(...start);
    return text.includes('<sl:document') ? 'pages' : text.includes('<ls:document') ? 'numbers' : undefined;
  }
  const type = rootMessageType(start);
  if (type === 10_000) return 'pages';
  if (yield* findZipEntry(probe, ['Index/Slide*', 'Index/MasterSlide*'])) return 'key';
  return type === 1 ? 'numbers' : undefined;
}

/** @__NO_SIDE_EFFECTS__ */
function madeBy(application: Application): Check {
  return sharedCheck(readApplication, found => found === application);
}

export const key = defineFormat({
  ext: 'key',
  mime: 'application/vnd.apple.keynote',
  name: 'Keynote presentation',
  kind: 'document',
  aliases: ['application/x-iwork-keynote-sffkey'],
  parent: zip,
  check: madeBy('key'),
});

export const numbers = defineFormat({
  ext: 'numbers',
  mime: 'application/vnd.apple.numbers',
  name: 'Numbers spreadsheet',
  kind: 'document',
  aliases: ['application/x-iwork-numbers-sffnumbers'],
  parent: zip,
  check: madeBy('numbers'),
});

export const pages = defineFormat({
  ext: 'pages',
  mime: 'application/vnd.apple.pages',
  name: 'Pages document',
  kind: 'document',
  aliases: ['application/x-iwork-pages-sffpages'],
  parent: zip,
  check: madeBy('pages'),
});
