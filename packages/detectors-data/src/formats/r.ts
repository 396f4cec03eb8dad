import {isOnlyText} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';

// A serialized object opens with its encoding, the format's version, and that of R ("R Internals", 1.8).
// `save` puts a line of its own before that.
const BINARY = /^(?:X\n\0\0\0[\x02\x03]\0[\x01-\x09]|B\n[\x02\x03]\0\0\0[\s\S]{2}[\x01-\x09]\0)/;
const ASCII = /^A\r?\n[23]\r?\n\d{5,6}\r?\n\d{5,6}\r?\n/;

export const rData = defineFormat({
  ext: 'rdata',
  mime: 'application/x-r-data',
  name: 'R workspace',
  kind: 'data',
  aliases: ['rda'],
  magic: ['RDX', 'RDB'],
  check: head => /^[23]\n/.test(head.text(3, 2)) && BINARY.test(head.text(5, 10)),
});

export const rDataText = defineFormat({
  id: 'rdata-text',
  ext: 'rdata',
  mime: 'application/x-r-data',
  name: 'R workspace as text',
  kind: 'data',
  aliases: ['rda', 'txt'],
  magic: ['RDA2', 'RDA3'],
  check: head => ASCII.test(head.text(4, 24).replace(/^\r?\n/, '')) && isOnlyText(head.text(0, head.length)),
});

export const rds = defineFormat({
  ext: 'rds',
  mime: 'application/x-r-data',
  name: 'R object',
  kind: 'data',
  magic: ['X\n', 'B\n'],
  check: head => BINARY.test(head.text(0, 10)),
});

export const rdsText = defineFormat({
  id: 'rds-text',
  ext: 'rds',
  mime: 'application/x-r-data',
  name: 'R object as text',
  kind: 'data',
  aliases: ['txt'],
  magic: ['A\n', 'A\r\n'],
  check: head => ASCII.test(head.text(0, 22)) && isOnlyText(head.text(0, head.length)),
});
