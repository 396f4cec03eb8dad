import {image} from '@filepeek/detectors-image';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the image family conforms', async () => {
  expect(await checkFamily(image, 'image')).toEqual([]);
});
