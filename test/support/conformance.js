import {checkConformance} from '@filepeek/core/testing';
import {samples} from './samples.js';

/** What the conformance check finds wrong with a built-in family and its samples. */
export function checkFamily(detectors, family) {
  const own = samples.filter(each => each.family === family);
  return checkConformance(
    detectors,
    own.map(each => ({...each, needsSeeking: each.id === 'dmg-bzip2'})),
  );
}
