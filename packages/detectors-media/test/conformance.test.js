import {media} from '@filepeek/detectors-media';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the media family conforms', async () => {
  expect(await checkFamily(media, 'media')).toEqual([]);
});
