import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

export const evtx = defineFormat({
  ext: 'evtx',
  mime: 'application/x-ms-evtx',
  name: 'Windows event log',
  kind: 'data',
  magic: 'ElfFile\0',
  check: hasBinaryHeader,
});

/** Since Windows 10 it is compressed, and starts with the size that it inflates to. */
export const prefetch = defineFormat({
  ext: 'pf',
  mime: 'application/x-ms-prefetch',
  name: 'Windows prefetch file',
  kind: 'data',
  magic: [{offset: 1, bytes: '\0\0\0SCCA'}, 'MAM\x04', 'MAM\x84'],
  check: head => head.has(4, 'SCCA') || head.u8(7) === 0,
});

export const minidump = defineFormat({
  ext: 'dmp',
  mime: 'application/x-dmp',
  name: 'Minidump',
  kind: 'data',
  aliases: ['mdmp'],
  magic: 'MDMP\x93\xa7',
});

/** Microsoft's two containers, and the portable format of .NET. */
export const programDatabase = defineFormat({
  ext: 'pdb',
  mime: 'application/x-ms-pdb',
  name: 'Program database',
  kind: 'data',
  magic: [
    'Microsoft C/C++ MSF 7.00\r\n\x1a',
    'Microsoft C/C++ program database 2.00\r\n\x1a',
    'BSJB\x01\0\x01\0\0\0\0\0\x0c\0\0\0PDB ',
  ],
});

export const hprof = defineFormat({
  ext: 'hprof',
  mime: 'application/x-java-hprof',
  name: 'Java heap dump',
  kind: 'data',
  magic: 'JAVA PROFILE 1.0.',
  check: head => head.u8(18) === 0 && hasBinaryHeader(head),
});
