export {
  assertConformance,
  type ConformanceOptions,
  checkConformance,
  type Problem,
  type Sample,
} from './testing/conformance.js';
