// The usual reasons why an upload is of no known type. They are formats, tried last, so that they see the head of any source.
import {defineFormat, type Format, type View} from '@filepeek/core';

export const ACCIDENT_MIME = 'application/x-filepeek-accident';

function accident(id: string, name: string, check: (start: string, head: View) => boolean): Format {
  return defineFormat({
    id,
    ext: id,
    mime: ACCIDENT_MIME,
    name,
    kind: 'data',
    weak: true,
    check: head => check(head.text(0, Math.min(head.length, 256)), head),
  });
}

/** A JPEG, PNG or compound file read as Latin-1 or Windows-1252 and written as UTF-8; or any file read as UTF-8. */
const RECODED = /^(?:\xc3\xbf\xc3\x98|(?:\xc2\x89|\xe2\x80\xb0)PNG|\xc3\x90\xc3\x8f\x11|\x1f?\xef\xbf\xbd)/;

/** Each name completes "Found …". */
export const accidents: readonly Format[] = [
  accident('empty', 'no bytes', (_, head) => head.length === 0),
  accident('data-url', 'a data URL in place of the bytes (decode its base64 part first)', start =>
    /^\s*"?data:[\w/+.-]*[;,]/i.test(start),
  ),
  accident('multipart', 'a multipart envelope around the file (parse the form, and check the part)', start =>
    /^\s*--.+\r?\ncontent-\w+:/i.test(start),
  ),
  accident(
    'recoded',
    'a binary file that went through a text encoding such as UTF-8 (send and read it as bytes, not as a string)',
    start => RECODED.test(start),
  ),
  accident('base64', 'base64 text in place of the bytes (decode it first)', start =>
    /^"?[\w+/-]{24}[\w+/\r\n-]*={0,2}"?\s*$/.test(start),
  ),
];
