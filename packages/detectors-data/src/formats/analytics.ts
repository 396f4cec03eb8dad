import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';

/** A Thrift structure follows, whose first field is a 32-bit integer. An encrypted file has no such mark. */
export const parquet = defineFormat({
  ext: 'parquet',
  mime: 'application/vnd.apache.parquet',
  name: 'Parquet table',
  kind: 'data',
  aliases: ['application/x-parquet'],
  magic: ['PAR1', 'PARE'],
  check: head => hasBinaryHeader(head) && (head.u8(4) < 32 || head.u8(7) === 0),
});

/** Three letters prove little, so the postscript at the end must repeat them. */
export const orc = defineFormat({
  ext: 'orc',
  mime: 'application/vnd.apache.orc',
  name: 'ORC table',
  kind: 'data',
  magic: 'ORC',
  *check(head, probe) {
    if (!hasBinaryHeader(head)) return false;
    const tail = yield* probe.tail(4);
    return tail.length === 0 || (tail.offset > 0 && tail.has(0, 'ORC'));
  },
});

export const arrow = defineFormat({
  ext: 'arrow',
  mime: 'application/vnd.apache.arrow.file',
  name: 'Arrow table',
  kind: 'data',
  aliases: ['feather'],
  magic: 'ARROW1\0\0',
  check: hasBinaryHeader,
});

export const avro = defineFormat({
  ext: 'avro',
  mime: 'application/avro',
  name: 'Avro data',
  kind: 'data',
  magic: 'Obj\x01',
});

/** The layout code, behind the product's name, is 2 or 3 in either byte order. */
export const sav = defineFormat({
  ext: 'sav',
  mime: 'application/x-spss-sav',
  name: 'SPSS data',
  kind: 'data',
  aliases: ['zsav'],
  magic: ['$FL2', '$FL3'],
  check: head => [2, 3].includes(head.u8(64) + head.u8(67)),
});

export const sas7bdat = defineFormat({
  ext: 'sas7bdat',
  mime: 'application/x-sas-data',
  name: 'SAS data',
  kind: 'data',
  magic: '\0\0\0\0\0\0\0\0\0\0\0\0\xc2\xea\x81`\xb3\x14\x11\xcf',
});

export const jmp = defineFormat({
  ext: 'jmp',
  mime: 'application/x-jmp-data',
  name: 'JMP data',
  kind: 'data',
  magic: ['\xff\xff\0\0\x07\0\0\0\x04\0\0\0\x01\0\x01\0', '\0\0\xff\xff\0\0\0\x07\0\0\0\x04\0\x01\0\x01'],
});

export const sas7bcat = defineFormat({
  ext: 'sas7bcat',
  mime: 'application/x-sas-catalog',
  name: 'SAS catalogue',
  kind: 'data',
  magic: '\0\0\0\0\0\0\0\0\0\0\0\0\xc2\xea\x81c\xb3\x14\x11\xcf',
});

export const sasTransport = defineFormat({
  ext: 'xpt',
  mime: 'application/x-sas-xport',
  name: 'SAS transport file',
  kind: 'data',
  magic: 'HEADER RECORD*******LIB',
  check: head => head.has(28, 'HEADER RECORD!!!!!!!'),
});

/** Since release 13 it has tags. Before, a version from 102 to 115, the byte order and the file type come first. */
export const stata = defineFormat({
  ext: 'dta',
  mime: 'application/x-stata-dta',
  name: 'Stata data',
  kind: 'data',
  magic: ['<stata_dta><header><release>', {bytes: '`\x01\x01\0', mask: '\xe0'}, {bytes: '`\x02\x01\0', mask: '\xe0'}],
  check: head =>
    head.has(0, '<') ? head.has(31, '</release>') : head.u8(0) >= 102 && head.u8(0) <= 115 && head.u16(4) > 0,
});
