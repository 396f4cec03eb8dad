import {isTar} from '@filepeek/containers/header';
import {uintAt} from '@filepeek/containers/internal';
import {defineFormat, type Magic, sharedCheck, type View} from '@filepeek/core';

type Code = 'GRIB' | 'BUFR';

/** Section 1 is short, and has a length of three bytes. */
function hasSection1(view: View, at: number, shortest: number): boolean {
  const length = uintAt(view, at, 3);
  return length >= shortest && length < 4096;
}

/** The edition is the eighth byte (WMO Manual on Codes, FM 92 and FM 94). Section 1 follows the message's length. */
function codeAt(view: View, at: number): Code | undefined {
  if (view.has(at, 'BUFR'))
    return [2, 3, 4].includes(view.u8(at + 7)) && hasSection1(view, at + 8, 17) ? 'BUFR' : undefined;
  if (!view.has(at, 'GRIB')) return undefined;
  const edition = view.u8(at + 7);
  const isSound =
    edition === 1
      ? hasSection1(view, at + 8, 28)
      : edition === 2 && view.has(at + 16, '\0\0') && view.u8(at + 20) === 1;
  return isSound ? 'GRIB' : undefined;
}

const LONGEST_PREFIX = 1024;
const LETTER_B = 0x42;
/** NUL, SOH, ETX and line ends, or ASCII from the space to the capitals. */
const isPrefixByte = (byte: number): boolean =>
  byte < 32 ? byte < 2 || byte === 3 || byte === 10 || byte === 13 : byte <= 0x5a;

/** The code of a message after a bulletin's header (WMO Manual on the GTS), padding, or a Fortran record's length. */
function readWrappedCode(head: View): Code | undefined {
  let code = head.length > 32 ? (codeAt(head, 4) ?? codeAt(head, 8)) : undefined;
  const end = Math.min(head.length - 4, LONGEST_PREFIX);
  const bytes = head.bytes();
  for (let at = 0; !code && at < end && isPrefixByte(bytes[at] as number); at++)
    if ((bytes[at] as number) >= LETTER_B) code = codeAt(head, at);
  return code && !isTar(head) ? code : undefined;
}

function magicOf(code: Code): Magic {
  return [
    ...[0, 4, 8].map(offset => ({offset, bytes: code})),
    // A bulletin opens with SOH, with its length, as on a teleprinter, or with its heading, such as `ISMD10 EDZW `.
    '\x01\r',
    '\x01\n',
    {bytes: '000', mask: '\xf0\xf0\xf0'},
    '****',
    'ZCZC',
    {bytes: '@@@@00 @@@@ ', mask: '\xe0\xe0\xe0\xe0\xf0\xf0\xff\xe0\xe0\xe0\xe0'},
    '\r\r\n',
    '\0\0\0\0',
    '    ',
  ];
}

const isWrappedGrib = sharedCheck(readWrappedCode, code => code === 'GRIB');
const isWrappedBufr = sharedCheck(readWrappedCode, code => code === 'BUFR');

/** In edition 0, section 1 follows the signature at once. */
export const grib = defineFormat({
  ext: 'grb',
  mime: 'application/x-grib',
  name: 'GRIB weather data',
  kind: 'data',
  aliases: ['grib', 'grb2', 'grib2', 'grb1', 'grib1', 'application/grib', 'application/x-grib2'],
  magic: magicOf('GRIB'),
  check: (head, probe) =>
    head.has(0, 'GRIB')
      ? [1, 2].includes(head.u8(7)) || [0x1400, 0x1800].includes(head.u32(4))
      : isWrappedGrib(head, probe),
});

/** In editions 0 and 1, section 1 follows the signature at once. */
export const bufr = defineFormat({
  ext: 'bufr',
  mime: 'application/x-bufr',
  name: 'BUFR observations',
  kind: 'data',
  aliases: ['bfr', 'application/bufr'],
  magic: magicOf('BUFR'),
  check: (head, probe) =>
    head.has(0, 'BUFR') ? head.u8(7) <= 4 && (head.u8(7) >= 2 || hasSection1(head, 4, 17)) : isWrappedBufr(head, probe),
});
