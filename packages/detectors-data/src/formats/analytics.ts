import {hasBinaryHeader} from '@filepeek/containers/header';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';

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

/** Three letters prove little, so the postscript at the end must repeat them, or be one of Hive 0.11, which does not. */
export const orc = defineFormat({
  ext: 'orc',
  mime: 'application/vnd.apache.orc',
  name: 'ORC table',
  kind: 'data',
  magic: 'ORC',
  *check(head, probe) {
    if (!hasBinaryHeader(head)) return false;
    const tail = yield* probe.tail(256);
    if (tail.length === 0) return true;
    const last = tail.length - 1;
    if (tail.offset + last > 3 && tail.has(last - 3, 'ORC')) return true;
    // The last byte is the postscript's length. Its first fields are the footer's length and the compression.
    const length = tail.u8(last);
    return length < 32 && /^\x08[\x80-\xff]{0,4}[\0-\x7f]\x10[\0-\x03]/.test(tail.text(last - length, length));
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

/** The layout code, after the product's name, is 2 or 3 in either byte order. Mainframes write EBCDIC. */
export const sav = defineFormat({
  ext: 'sav',
  mime: 'application/x-spss-sav',
  name: 'SPSS data',
  kind: 'data',
  aliases: ['zsav'],
  magic: ['$FL2', '$FL3', '\x5b\xc6\xd3\xf2'],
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

/** Where the types of the variables start: after the counts, a label and, from format 105 on, a time stamp. */
const stataHeaderSize = (format: number): number => (format > 105 ? 109 : format === 105 ? 60 : format > 102 ? 42 : 40);

/** The format, the byte order (0 in the oldest), the file type, an unused byte, and the number of variables. */
function* isUntaggedStata(head: View, probe: Probe): Task<boolean> {
  const [format, byteOrder] = [head.u8(0), head.u8(1)];
  const count = head.u16(4, byteOrder !== 1);
  if (!(format >= 102 && format <= 115 && count > 0)) return false;
  if (byteOrder > 0 && head.u8(3) === 0) return true;
  // Old releases leave anything in the unused byte. A type for each variable and the first name must then follow.
  const variables = yield* probe.view(stataHeaderSize(format), count + 9);
  const types = format < 111 ? /^[bdfil\x80-\xff]+$/ : /^[^\0]+$/;
  return types.test(variables.text(0, count)) && /^[a-z_](?:\w{8}|\w*\0)/i.test(variables.text(count, 9));
}

/** Since Stata 13 it has tags. */
export const stata = defineFormat({
  ext: 'dta',
  mime: 'application/x-stata-dta',
  name: 'Stata data',
  kind: 'data',
  magic: [
    '<stata_dta><header><release>',
    ...['`\0\x01', '`\x01\x01', '`\x02\x01'].map(bytes => ({bytes, mask: '\xe0'})),
  ],
  check: (head, probe) => (head.has(0, '<') ? head.has(31, '</release>') : isUntaggedStata(head, probe)),
});
