import {readLeadingText, textMagic} from '@filepeek/containers/text';
import {defineFormat, type Probe, sharedCheck, type View} from '@filepeek/core';
import {leadingTextOf} from '../marked-text.js';

/** Fields that mail software writes, unlike a memo that starts with "To:". */
const TRANSPORT_FIELD = /^(?:received|return-path|delivered-to|message-id|dkim-signature):/im;
const MESSAGE_FIELD =
  /^(?:from|to|subject|date|received|return-path|delivered-to|message-id|mime-version|content-type):/gim;

/** A mailbox's separator, escaped. Some programs leave it on a message that they save. */
const ESCAPED_SEPARATOR = /^>From .*(?:\r\n?|\n)/i;

/** Apple Mail puts the length of the message on a line before it. */
const BYTE_COUNT = /^\d{1,10} *(?:\r\n?|\n)/;

/** The lines at the start that are fields, or continue one (RFC 5322, 2.2). vCard and iCalendar only look alike. */
function headerOf(text: string): string {
  return /^(?!BEGIN:V)[\w-]+:.*(?:(?:\r\n?|\n)(?:[ \t]|[!-9;-~]+:).*)*/.exec(text)?.[0] ?? '';
}

function readHeader(head: View, probe: Probe): string {
  return headerOf(leadingTextOf(head, probe).replace(ESCAPED_SEPARATOR, ''));
}

/** A saved page is a related multipart that was not sent to anyone (RFC 2557). */
function isSavedPage(header: string): boolean {
  return (
    /^content-type:\s*multipart\/related/im.test(header) &&
    /^mime-version:/im.test(header) &&
    !/^(?:to|received):/im.test(header)
  );
}

function isMessage(header: string): boolean {
  const hasFields = (header.match(MESSAGE_FIELD)?.length ?? 0) >= 2;
  return (
    hasFields && (TRANSPORT_FIELD.test(header) || /^from:.*(?:[\r\n]+[ \t].*)?@/im.test(header)) && !isSavedPage(header)
  );
}

const FIELD_START = textMagic('>abcdefilmnorstux');

export const eml = defineFormat({
  ext: 'eml',
  mime: 'message/rfc822',
  name: 'Email message',
  kind: 'document',
  writtenAsText: true,
  guess: true,
  magic: FIELD_START,
  check: sharedCheck(readHeader, header => header !== '' && isMessage(header)),
});

export const emlx = defineFormat({
  ext: 'emlx',
  mime: 'message/x-emlx',
  name: 'Apple Mail message',
  kind: 'document',
  writtenAsText: true,
  magic: textMagic('123456789'),
  check: sharedCheck(
    readLeadingText,
    text => BYTE_COUNT.test(text) && isMessage(headerOf(text.replace(BYTE_COUNT, ''))),
  ),
});

export const mhtml = defineFormat({
  ext: 'mhtml',
  mime: 'multipart/related',
  name: 'Saved web page',
  kind: 'document',
  writtenAsText: true,
  aliases: ['mht', 'application/x-mimearchive'],
  active: true,
  magic: textMagic('cdfmsx'),
  check: sharedCheck(readHeader, header => header !== '' && isSavedPage(header)),
});

/** A separator line with a sender and a time, then a header field (RFC 4155). */
const DATED_SEPARATOR = /^From \S.* \d\d?:\d\d.*(?:\r\n?|\n)>?[\w-]+:/i;

/** With only an address or one word, the line could be prose, so a whole mail header must follow. */
const UNDATED_SEPARATOR = /^From (?:[^\s@]+@.*|\S* *)(?:\r\n?|\n)/;

function opensMailbox(text: string): boolean {
  if (DATED_SEPARATOR.test(text)) return true;
  const separator = UNDATED_SEPARATOR.exec(text)?.[0];
  return separator !== undefined && isMessage(headerOf(text.slice(separator.length)));
}

export const mbox = defineFormat({
  ext: 'mbox',
  mime: 'application/mbox',
  name: 'Mailbox',
  kind: 'document',
  writtenAsText: true,
  aliases: ['mbx', 'patch'],
  magic: textMagic('f'),
  check: sharedCheck(readLeadingText, opensMailbox),
});
