import {defineFormat} from '@filepeek/core';

// Each starts with a BOF record: its type, its length and a version.

export const lotusWks = defineFormat({
  ext: 'wks',
  mime: 'application/vnd.lotus-1-2-3',
  name: 'Lotus 1-2-3 release 1 worksheet',
  kind: 'document',
  aliases: ['wrk'],
  magic: ['\0\0\x02\0\x04\x04', '\0\0\x02\0\x05\x04'],
});

export const wk1 = defineFormat({
  ext: 'wk1',
  mime: 'application/vnd.lotus-1-2-3',
  name: 'Lotus 1-2-3 release 2 worksheet',
  kind: 'document',
  aliases: ['wks'],
  magic: '\0\0\x02\0\x06\x04',
});

export const wk3 = defineFormat({
  ext: 'wk3',
  mime: 'application/vnd.lotus-1-2-3',
  name: 'Lotus 1-2-3 release 3 worksheet',
  kind: 'document',
  magic: '\0\0\x1a\0\0\x10\x04\0',
});

export const wk4 = defineFormat({
  ext: 'wk4',
  mime: 'application/vnd.lotus-1-2-3',
  name: 'Lotus 1-2-3 release 4 workbook',
  kind: 'document',
  magic: '\0\0\x1a\0\x02\x10\x04\0',
});

export const lotus123 = defineFormat({
  ext: '123',
  mime: 'application/vnd.lotus-1-2-3',
  name: 'Lotus 1-2-3 97 workbook',
  kind: 'document',
  magic: ['\0\0\x1a\0\x03\x10', '\0\0\x1a\0\x04\x10', '\0\0\x1a\0\x05\x10'],
});

export const wq1 = defineFormat({
  ext: 'wq1',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro for DOS spreadsheet',
  kind: 'document',
  aliases: ['wq2'],
  magic: ['\0\0\x02\0 Q', '\0\0\x02\0!Q'],
});

export const wb1 = defineFormat({
  ext: 'wb1',
  mime: 'application/x-quattropro',
  name: 'Quattro Pro 1 to 6 notebook',
  kind: 'document',
  aliases: ['wb2'],
  magic: ['\0\0\x02\0\x01\x10', '\0\0\x02\0\x02\x10'],
});

export const worksSheet = defineFormat({
  id: 'works-sheet',
  ext: 'wks',
  mime: 'application/vnd.ms-works',
  name: 'Works spreadsheet',
  kind: 'document',
  magic: '\xff\0\x02\0\x04\x04',
});
