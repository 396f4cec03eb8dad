import {text} from '@filepeek/detectors-text';
import {expect, test} from 'vitest';
import {checkFamily} from '../../../test/support/conformance.js';

test('the text family conforms', async () => {
  expect(await checkFamily(text, 'text')).toEqual([]);
});
