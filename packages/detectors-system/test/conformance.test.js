import {system} from '@filepeek/detectors-system';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the system family conforms', async () => {
  expect(await checkFamily(system, 'system')).toEqual([]);
});
