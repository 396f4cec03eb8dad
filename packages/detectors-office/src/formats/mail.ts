import {cfb, cfbHas} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const msg = defineFormat({
  ext: 'msg',
  mime: 'application/vnd.ms-outlook',
  name: 'Outlook message',
  kind: 'document',
  aliases: ['oft'],
  parent: cfb,
  check: cfbHas('__properties_version1.0', '__substg1.0_*'),
});

export const pst = defineFormat({
  ext: 'pst',
  mime: 'application/vnd.ms-outlook',
  name: 'Outlook mailbox',
  kind: 'data',
  aliases: ['ost', 'application/vnd.ms-outlook-pst'],
  magic: '!BDN',
  check: head => /^S[MO]|^AB/.test(head.text(8, 2)) && hasBinaryHeader(head),
});

export const tnef = defineFormat({
  ext: 'tnef',
  mime: 'application/vnd.ms-tnef',
  name: 'Outlook winmail.dat attachment',
  kind: 'document',
  aliases: ['dat', 'application/ms-tnef'],
  magic: 'x\x9f>"',
});
