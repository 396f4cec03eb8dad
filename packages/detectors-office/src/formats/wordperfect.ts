import {cfb, cfbHas, readCfbRoot} from '@filepeek/containers/cfb';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

/** The prefix is common to WordPerfect's products. Type 10 is a document, and 44 one from a Macintosh. */
export const wpd = defineFormat({
  ext: 'wpd',
  mime: 'application/vnd.wordperfect',
  name: 'WordPerfect document',
  kind: 'document',
  aliases: ['wp', 'wp5', 'wp6'],
  magic: '\xffWPC',
  check: head => head.u8(9) === 10 || head.u8(9) === 44,
});

const PRESENTATION = 15;

/** The suite's programs all name their main stream alike. It holds what their older files did. */
function* readProgram(_head: View, probe: Probe): Task<'wpd' | 'shw' | 'wb3' | undefined> {
  const root = yield* probe.once(readCfbRoot);
  if (!root.has('PerfectOffice_MAIN') || root.has('EncryptedPackage')) return undefined;
  if (root.has('SlideShow')) return 'shw';
  const start = yield* root.peek('PerfectOffice_MAIN');
  if (start?.has(0, '\0\0\x02\0')) return 'wb3';
  return start?.has(0, '\xffWPC') && start.u8(9) === PRESENTATION ? 'shw' : 'wpd';
}

export const wpdCompound = defineFormat({
  id: 'wpd-compound',
  ext: 'wpd',
  mime: 'application/vnd.wordperfect',
  name: 'WordPerfect document',
  kind: 'document',
  parent: cfb,
  check: sharedCheck(readProgram, program => program === 'wpd'),
});

export const corelPresentations = defineFormat({
  ext: 'shw',
  mime: 'application/x-corelpresentations',
  name: 'Corel Presentations show',
  kind: 'document',
  aliases: ['cfb'],
  parent: cfb,
  check: sharedCheck(readProgram, program => program === 'shw'),
});

export const wb3 = defineFormat({
  ext: 'wb3',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro 7 or 8 notebook',
  kind: 'document',
  aliases: ['cfb'],
  parent: cfb,
  check: sharedCheck(readProgram, program => program === 'wb3'),
});

export const qpw = defineFormat({
  ext: 'qpw',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro notebook',
  kind: 'document',
  aliases: ['cfb'],
  parent: cfb,
  check: cfbHas('NativeContent_MAIN'),
});
