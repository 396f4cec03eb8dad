import {defineFormat} from '@filepeek/core';

export const bai = defineFormat({
  ext: 'bai',
  mime: 'application/x-bai',
  name: 'BAM index',
  kind: 'data',
  magic: 'BAI\x01',
  check: head => head.u8(7) === 0,
});

export const cram = defineFormat({
  ext: 'cram',
  mime: 'application/x-cram',
  name: 'CRAM alignments',
  kind: 'data',
  magic: 'CRAM',
  check: head => [1, 2, 3, 4].includes(head.u8(4)) && head.u8(5) <= 1,
});

/** The edition is the eighth byte (WMO Manual on Codes, FM 92 and FM 94). */
export const grib = defineFormat({
  ext: 'grb',
  mime: 'application/x-grib',
  name: 'GRIB weather data',
  kind: 'data',
  aliases: ['grib', 'grb2', 'grib2'],
  magic: 'GRIB',
  check: head => [1, 2].includes(head.u8(7)),
});

export const bufr = defineFormat({
  ext: 'bufr',
  mime: 'application/x-bufr',
  name: 'BUFR observations',
  kind: 'data',
  magic: 'BUFR',
  check: head => [2, 3, 4].includes(head.u8(7)),
});

export const idlSave = defineFormat({
  id: 'idl-save',
  ext: 'sav',
  mime: 'application/x-idl-save-file',
  name: 'IDL save file',
  kind: 'data',
  magic: ['SR\0\x04\0\0\0', 'SR\0\x06\0\0\0'],
});

/** A leader of 24 characters, then a directory of digits that ends in a field terminator (ISO 2709). */
export const marc = defineFormat({
  id: 'marc',
  ext: 'mrc',
  mime: 'application/marc',
  name: 'MARC records',
  kind: 'data',
  aliases: ['marc'],
  magic: {offset: 20, bytes: '45'},
  check: head => /^\d{5}[a-z ]{2}.{3}22\d{5}.{7}(?:\w{3}\d{9})+\x1e/.test(head.text(0, head.length)),
});
