// One mail that kept its `From ` line is detected as a mailbox.
import {decodeText} from '@filepeek/containers/text';
import type {Task, View} from '@filepeek/core';
import type {OpenedSource} from '@filepeek/core/internal';
import {withFindingsOf} from './facts/formats.js';
import type {SecondLook} from './judge.js';

/** A mailbox's separator: a line with an address or a time, before a header field (RFC 4155). */
const NEXT_MESSAGE = /[\r\n]From (?=\S*@|.*\d:\d\d).*(?:\r\n?|\n)>?[\w-]+:/;
const MAILBOX_LENGTH = 1_048_576;

/** Whether a second message starts in a mailbox's first megabyte. */
function hasSecondMessage(source: OpenedSource, signal: AbortSignal | undefined): Promise<boolean> {
  // biome-ignore lint/correctness/useYield: the head is all that it reads
  function* read(head: View): Task<boolean> {
    return NEXT_MESSAGE.test(decodeText(head));
  }
  return source.read(read, {headLength: MAILBOX_LENGTH, signal});
}

export const asOneMail: SecondLook = async (type, policy, source, signal) => {
  const mail = type.id === 'mbox' && !policy.denies(type) && policy.catalogue.withId('eml');
  const isMail = mail && policy.admits(mail) && !(await hasSecondMessage(source, signal));
  return isMail ? withFindingsOf(type, mail) : undefined;
};
