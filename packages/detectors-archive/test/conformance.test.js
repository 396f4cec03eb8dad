import {archive} from '@filepeek/detectors-archive';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the archive family conforms', async () => {
  expect(await checkFamily(archive, 'archive')).toEqual([]);
});
