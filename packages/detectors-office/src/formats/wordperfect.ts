import {cfb, cfbHas, cfbNeeds, readCfbRoot} from '@filepeek/containers/cfb';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

// All of WordPerfect's products write this prefix. Byte 8 names the product, and byte 9 the type of file.
const PREFIX = '\xffWPC';
const WORDPERFECT = 1;
const PLANPERFECT = 9;
/** Each product gives this type to its own main kind of file: a notebook, a calendar, a mailbox. */
const MAIN_TYPE = 10;
const PRESENTATION = 15;
const GRAPHIC = 22;
const MACINTOSH_DOCUMENT = 44;
const VERSION_4_DOCUMENT = 45;

function isDocument(prefix: View): boolean {
  const type = prefix.u8(9);
  if (type === MACINTOSH_DOCUMENT) return true;
  return prefix.u8(8) === WORDPERFECT && (type === MAIN_TYPE || type === VERSION_4_DOCUMENT);
}

export const wpd = defineFormat({
  ext: 'wpd',
  mime: 'application/vnd.wordperfect',
  name: 'WordPerfect document',
  kind: 'document',
  aliases: ['wp', 'wp5', 'wp6', 'application/wordperfect5.1'],
  magic: PREFIX,
  check: isDocument,
});

export const planPerfect = defineFormat({
  ext: 'pln',
  mime: 'application/x-planperfect',
  name: 'PlanPerfect worksheet',
  kind: 'document',
  magic: PREFIX,
  check: head => head.u8(8) === PLANPERFECT && head.u8(9) === MAIN_TYPE,
});

type Program = 'wpd' | 'shw' | 'wpg' | 'wb3';

/** The suite's programs all use the same name for their main stream. It holds a file in their older format. */
function* readProgram(_head: View, probe: Probe): Task<Program | undefined> {
  const root = yield* probe.once(readCfbRoot);
  if (!root.has('PerfectOffice_MAIN') || root.has('EncryptedPackage')) return undefined;
  if (root.has('SlideShow')) return 'shw';
  const start = yield* root.peek('PerfectOffice_MAIN');
  if (start?.has(0, '\0\0\x02\0')) return 'wb3';
  const type = start?.has(0, PREFIX) ? start.u8(9) : undefined;
  if (type === GRAPHIC) return 'wpg';
  return type === PRESENTATION ? 'shw' : 'wpd';
}

function madeBy(program: Program): Check {
  return cfbNeeds(
    ['PerfectOffice_MAIN'],
    sharedCheck(readProgram, found => found === program),
  );
}

export const wpdCompound = defineFormat({
  id: 'wpd-compound',
  ext: 'wpd',
  mime: 'application/vnd.wordperfect',
  name: 'WordPerfect document',
  kind: 'document',
  parent: cfb,
  check: madeBy('wpd'),
});

export const wpgCompound = defineFormat({
  id: 'wpg-compound',
  ext: 'wpg',
  mime: 'image/x-wpg',
  name: 'WordPerfect graphic',
  kind: 'image',
  drawing: true,
  parent: cfb,
  variety: true,
  check: madeBy('wpg'),
});

export const corelPresentations = defineFormat({
  ext: 'shw',
  mime: 'application/x-corelpresentations',
  name: 'Corel Presentations show',
  kind: 'document',
  parent: cfb,
  variety: true,
  check: madeBy('shw'),
});

export const wb3 = defineFormat({
  ext: 'wb3',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro 7 or 8 notebook',
  kind: 'document',
  parent: cfb,
  variety: true,
  check: madeBy('wb3'),
});

export const qpw = defineFormat({
  ext: 'qpw',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro notebook',
  kind: 'document',
  parent: cfb,
  variety: true,
  check: cfbHas('NativeContent_MAIN'),
});
