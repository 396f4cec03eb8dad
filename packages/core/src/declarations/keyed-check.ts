import type {Probe} from '../bytes/probe-types.js';
import type {View} from '../bytes/view.js';
import type {Check} from './define-format.js';

/**
 * Called once per engine, with the keys of all its checks. The function it returns lists the keys that a file may have,
 * or gives `undefined` if that is not known yet. Extra keys are harmless. A missing key hides a format.
 *
 * If that function gives `undefined` or reads past the end of the data, every check runs. A finder that searches
 * `bytes()` must detect the end of the data itself.
 * @example () => head => [head.text(4, 3)]
 */
export type KeyFinder = (keys: readonly string[]) => (head: View, probe: Probe) => readonly string[] | undefined;

export interface KeyedCheck extends Check {
  readonly finder: KeyFinder;
  readonly keys: readonly string[];
}

/**
 * A check that can pass only if the file has one of these keys, such as the name of a zip's entry. An engine asks the
 * finder once for all formats, and skips those whose keys are not there. A skipped check makes no result `incomplete`.
 * A format with `magic` is indexed by that instead.
 * @__NO_SIDE_EFFECTS__
 */
export function keyedCheck(finder: KeyFinder, keys: readonly string[], check: Check): Check {
  const keyed: Check = (head, probe) => check(head, probe);
  return Object.assign(keyed, {finder, keys});
}
