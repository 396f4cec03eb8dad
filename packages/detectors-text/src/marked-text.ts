import {decodeText, isOnlyText, readLeadingText} from '@filepeek/containers/text';
import {type Check, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

/** A check for a format that lists `txt` among its aliases. */
export function textOnlyMatches(pattern: RegExp): Check {
  return sharedCheck(readLeadingText, text => text !== '' && pattern.test(text) && isOnlyText(text));
}

export function leadingTextOf(head: View, probe: Probe): string {
  return probe.known(readLeadingText)?.value ?? readLeadingText(head);
}

export interface LongText {
  /** Without the white space before it, and with line feeds for all line ends. */
  readonly text: string;
  readonly isWhole: boolean;
}

export const LONG_TEXT_LENGTH = 65_536;

/** For a marker that may stand beyond the head. Use with `probe.once`, and only if the head gives a reason. */
export function* readLongText(_head: View, probe: Probe): Task<LongText> {
  const view = yield* probe.view(0, LONG_TEXT_LENGTH);
  return {text: decodeText(view).trimStart().replace(/\r\n?/g, '\n'), isWhole: view.length < LONG_TEXT_LENGTH};
}
