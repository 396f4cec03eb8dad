import {archive} from '@filepeek/detectors-archive';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the archive family conforms', async () => {
  // The first block of that image is a whole zlib stream, and nothing tells it from one.
  expect(await checkFamily(archive, 'archive')).toEqual([
    {kind: 'truncation', message: 'dmg_zlib.dmg: its first 14 bytes are settled as zz'},
  ]);
});
