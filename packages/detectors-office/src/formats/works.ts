import {cfb, cfbNeeds, readCfbRoot} from '@filepeek/containers/cfb';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';

/** Works for DOS, and Works 2 for Windows. Two bytes prove little, so a constant further on in the header is checked. */
export const wpsDos = defineFormat({
  id: 'wps-dos',
  ext: 'wps',
  mime: 'application/vnd.ms-works',
  name: 'Works for DOS document',
  kind: 'document',
  magic: '\x01\xfe',
  check: head => head.has(112, '\x01\0'),
});

function* hasWorksContents(_head: View, probe: Probe): Task<boolean> {
  const root = yield* probe.once(readCfbRoot);
  if (!root.has('CONTENTS') || root.has('EncryptedPackage')) return false;
  const start = yield* root.peek('CONTENTS');
  return start !== undefined && (start.has(0, 'CHNKWKS') || start.has(0, 'CHNKINK'));
}

/** Works 2000 and later, where neither a spelling stream nor the class id identifies the program. */
export const wpsContents = defineFormat({
  id: 'wps-contents',
  ext: 'wps',
  mime: 'application/vnd.ms-works',
  name: 'Works document',
  kind: 'document',
  parent: cfb,
  variety: true,
  weak: true,
  check: cfbNeeds(['CONTENTS'], hasWorksContents),
});
