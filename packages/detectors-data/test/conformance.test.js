import {data} from '@filepeek/detectors-data';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the data family conforms', async () => {
  expect(await checkFamily(data, 'data')).toEqual([]);
});
