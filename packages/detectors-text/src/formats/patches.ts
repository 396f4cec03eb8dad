import {isOnlyText, onlyIf, readLeadingText, textMagic} from '@filepeek/containers/text';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {leadingTextOf} from '../marked-text.js';
import {hasChangesBehindText, opensWithChanges, readOnToChanges} from '../patch.js';
import {eml, mbox} from './mail.js';

export const diff = defineFormat({
  ext: 'diff',
  mime: 'text/x-diff',
  name: 'Patch',
  kind: 'text',
  aliases: ['txt', 'patch', 'text/x-patch'],
  magic: textMagic('di-*@0123456789'),
  check: sharedCheck(readLeadingText, opensWithChanges),
  fallback: onlyIf('text', hasChangesBehindText),
});

/** git writes a fixed date, so that its output can be told from a mailbox (git-format-patch(1), "Discussion"). */
const PATCH_SEPARATOR = /^From (?:\S+ Mon Sep 17 00:00:00 2001|patchwork )/;

/** A message that was delivered, or has parts, is mail whatever it quotes. */
const MAIL_FIELD = /^(?:received|return-path|delivered-to):|^content-type:(?!\s*text\/(?:plain|x-diff|x-patch))/im;

function isPatchAsMail(head: View, probe: Probe): Task<boolean> | boolean {
  const text = leadingTextOf(head, probe);
  if (PATCH_SEPARATOR.test(text)) return isOnlyText(text);
  const headerEnd = text.search(/\n\r?\n|\r\r/);
  return headerEnd > 0 && !MAIL_FIELD.test(text.slice(0, headerEnd)) && isOnlyText(text) && readOnToChanges(probe);
}

export const mboxPatch = defineFormat({
  id: 'mbox-patch',
  ext: 'diff',
  mime: 'text/x-diff',
  name: 'Patch as a mailbox',
  kind: 'text',
  aliases: ['mbx', 'patch', 'txt', 'text/x-patch', 'application/mbox'],
  parent: mbox,
  variety: true,
  check: isPatchAsMail,
});

/** Debian's DEP-3 allows the fields of a message, and `gbp pq` writes them. */
export const emlPatch = defineFormat({
  id: 'eml-patch',
  ext: 'diff',
  mime: 'text/x-diff',
  name: 'Patch with a mail header',
  kind: 'text',
  aliases: ['patch', 'txt', 'text/x-patch', 'message/rfc822'],
  parent: eml,
  variety: true,
  check: isPatchAsMail,
});
